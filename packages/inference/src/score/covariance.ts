import { dot } from '@riesz/core';
import type { Clusters, Partition } from '../prepare/observations';
import { twoWay } from './two-way';

/** Sums values within clusters. With one row in each, the result is the argument. */
export function clusterTotals(values: Float64Array, { ids, count }: Partition): Float64Array {
  if (count === values.length) return values;
  const totals = new Float64Array(count);
  for (let row = 0; row < values.length; row++) totals[ids[row]] += values[row];
  return totals;
}

function crossProducts(columns: readonly Float64Array[], scale: number): number[][] {
  const products = columns.map(() => new Array<number>(columns.length).fill(0));
  for (let j = 0; j < columns.length; j++) {
    for (let k = 0; k <= j; k++)
      products[j][k] = products[k][j] = scale * dot(columns[j], columns[k]);
  }
  return products;
}

/** G clusters bring the factor G / (G − 1). */
const oneWay = (influences: readonly Float64Array[], partition: Partition): number[][] =>
  crossProducts(
    influences.map((influence) => clusterTotals(influence, partition)),
    partition.count / (partition.count - 1),
  );

function intersect(first: Partition, second: Partition): Partition {
  const ids = new Int32Array(first.ids.length);
  const [owners, latest] = [new Int32Array(second.count).fill(-1), new Int32Array(second.count)];
  let count = 0;
  second.ids.forEach((id, row) => {
    if (owners[id] !== first.ids[row]) [owners[id], latest[id]] = [first.ids[row], count++];
    ids[row] = latest[id];
  });
  return { ids, count };
}

/** The two terms of a two-way covariance: the sum of the one-way ones, and what that counts twice. */
export function twoWayTerms(
  influences: readonly Float64Array[],
  [first, second]: Clusters,
): [sum: number[][], intersections: number[][]] {
  const other = oneWay(influences, second);
  return [
    oneWay(influences, first).map((row, j) => row.map((value, k) => value + other[j][k])),
    oneWay(influences, intersect(first, second)),
  ];
}

/** The covariance of estimates from their influence values. */
export function clusteredCovariance(
  influences: readonly Float64Array[],
  clusters: Clusters,
): number[][] {
  if (clusters.length === 0) return crossProducts(influences, 1);
  return clusters.length === 1
    ? oneWay(influences, clusters[0])
    : twoWay(...twoWayTerms(influences, clusters));
}

import { dots } from '@riesz/core/columns';
import {
  type Clusters,
  copiesOf,
  countClusters,
  type Partition,
  type SurveyStrata,
} from '../prepare/observations';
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
  columns.forEach((column, j) =>
    dots(column, columns.slice(0, j + 1)).forEach(
      (own, k) => (products[j][k] = products[k][j] = scale * own),
    ),
  );
  return products;
}

/** G clusters bring the factor G / (G − 1). Counted rows do not, as the rows that they stand for would not. */
export function clusterFactor(partition: Partition): number {
  const count = countClusters(partition);
  return copiesOf(partition) && !partition.strata ? 1 : count / (count - 1);
}

/**
 * Each cluster's distance from its stratum's mean, with that stratum's n / (n − 1) in place of the
 * overall factor; then, for each stratum, the same for all its clusters that have no rows here.
 */
function centreInStrata(
  totals: Float64Array,
  partition: Partition,
  { ids, drawn }: SurveyStrata,
): Float64Array {
  const [copies, factor] = [copiesOf(partition), clusterFactor(partition)];
  const [means, absent] = [new Float64Array(drawn.length), drawn.slice()];
  ids.forEach((h, g) => {
    means[h] += totals[g] / drawn[h];
    absent[h] -= copies?.[g] ?? 1;
  });
  const error = (h: number, total: number, size: number): number =>
    size && (total - size * means[h]) * Math.sqrt(drawn[h] / (drawn[h] - 1) / factor / size);
  const errors = new Float64Array(totals.length + drawn.length);
  ids.forEach((h, g) => (errors[g] = error(h, totals[g], copies?.[g] ?? 1)));
  absent.forEach((size, h) => (errors[totals.length + h] = error(h, 0, size)));
  return errors;
}

/** Independent parts of an error, first those of the clusters. Its variance is their squares times `clusterFactor`. */
export function clusterErrors(influence: Float64Array, partition: Partition): Float64Array {
  const [totals, copies] = [clusterTotals(influence, partition), copiesOf(partition)];
  if (partition.strata) return centreInStrata(totals, partition, partition.strata);
  return copies ? totals.map((total, g) => total / Math.sqrt(copies[g])) : totals;
}

const oneWay = (influences: readonly Float64Array[], partition: Partition): number[][] =>
  crossProducts(
    influences.map((influence) => clusterErrors(influence, partition)),
    clusterFactor(partition),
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

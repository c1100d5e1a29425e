import { dot } from '@riesz/core';

/** Sums values within clusters, which are numbered from 0 up to `count`. */
export function clusterTotals(
  values: Float64Array,
  clusters: Int32Array,
  count: number,
): Float64Array {
  const totals = new Float64Array(count);
  for (let row = 0; row < values.length; row++) totals[clusters[row]] += values[row];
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

/** The covariance of estimates from their influence values. G clusters bring the factor G / (G − 1). */
export function covarianceOf(
  influences: readonly Float64Array[],
  clusters?: Int32Array,
): number[][] {
  if (!clusters) return crossProducts(influences, 1);
  const count = clusters[clusters.length - 1] + 1;
  return crossProducts(
    influences.map((influence) => clusterTotals(influence, clusters, count)),
    count / (count - 1),
  );
}

import type { Clusters } from '../prepare/observations';
import type { Rows } from '../algebra/matrices';

export function fewestClusters(clusters: Clusters): number | undefined {
  const counts = clusters.flatMap(({ column, count }) => (column === undefined ? [] : count));
  return counts.length > 0 ? Math.min(...counts) : undefined;
}

/**
 * Satterthwaite's degrees of freedom for some restrictions on estimates whose own are known. An
 * estimate's `weight` is its part in them, and the weights sum to their number. Estimates with no
 * covariance at all rest on different units, and their degrees add up as Welch's do; any others are
 * taken to rest on the same units.
 */
export function poolDegrees(
  covariance: Rows,
  degrees: readonly number[],
  weights: readonly number[],
): number {
  const used = [...weights.keys()].filter((j) => weights[j] > 0);
  let [restrictions, own, shared] = [0, 0, 0];
  for (const j of used) {
    restrictions += weights[j];
    own += weights[j] ** 2 / degrees[j];
    for (const k of used) {
      if (j === k || covariance[j][k] !== 0)
        shared += (weights[j] * weights[k]) / Math.sqrt(degrees[j] * degrees[k]);
    }
  }
  if (used.length === 0) return Math.max(...degrees);
  return (restrictions * (restrictions + 1)) / (shared + Math.max(own, shared / restrictions));
}

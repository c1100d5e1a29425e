import type { Clusters } from '../prepare/observations';

export const fewestClusters = (clusters: Clusters): number | undefined =>
  clusters.length > 0 ? Math.min(...clusters.map(({ count }) => count)) : undefined;

/** With clusters, the degrees of freedom of each of some estimates. */
export function degreesOfFreedom(
  clusters: Clusters,
  names: readonly string[],
): number[] | undefined {
  const fewest = fewestClusters(clusters);
  return fewest === undefined ? undefined : names.map(() => fewest - 1);
}

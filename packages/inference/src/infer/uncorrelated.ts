import type { Study } from '../prepare/prepare';
import type { Joint } from './joint';

/** Influence values show chance correlations between means that a model knows to have none. */
export function dropChanceCorrelations({ prepared, settings }: Study, joint: Joint): Joint {
  const { uncorrelated } = prepared;
  const design = settings.weights ?? settings.cluster ?? settings.strata ?? prepared.cluster;
  if (!uncorrelated || design !== undefined) return joint;
  const owners = new Map(uncorrelated.flatMap((names, set) => names.map((name) => [name, set])));
  const sets = joint.names.map((name) => owners.get(name));
  const covariance = joint.covariance.map((row, j) =>
    row.map((value, k) => ((sets[j] ?? sets[k]) === (sets[k] ?? sets[j]) ? value : 0)),
  );
  return { ...joint, covariance };
}

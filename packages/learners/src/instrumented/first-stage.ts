import { dot, RieszError, sum } from '@riesz/core';
import { counted, listed } from '@riesz/core/messages';
import { symmetricEigen } from '@riesz/core/matrix';
import type { Basis } from '../design/basis';
import { singleGroup } from '../design/design';
import { predictor } from '../design/evaluate';
import { countUnits } from '../problem/pilot';
import type { Joint, Side } from './joint';
import { addTo, type Direction, times } from './spaces';
import { correlations, normalMatrix, type Spaces } from './system';

/** The combination of the regressors that the instruments predict worst, and the share that they do. */
function weakestDirection(
  spaces: Spaces,
  gram: Float64Array,
): { weights: Float64Array; share: number } {
  const { regressors } = spaces;
  const size = regressors.length;
  const matrix = normalMatrix(correlations(spaces, gram));
  const rows = regressors.map((_, j) => matrix.subarray(j * size, (j + 1) * size));
  const eigen = symmetricEigen(rows);
  const weights = new Float64Array(regressors[0].weights.length);
  regressors.forEach((one, j) => addTo(weights, eigen.vectors.get(j, 0), one.weights));
  return { weights, share: eigen.values[0] };
}

/** The summed clustered variances of a regressor's coefficients on orthonormal instruments. */
function clusteredNoise(
  joint: Joint,
  basis: Basis,
  regressor: Float64Array,
  instruments: readonly Direction[],
  gram: Float64Array,
): number {
  const { points, q, units } = joint;
  const valuesAt = (weights: Float64Array): Float64Array =>
    predictor(singleGroup(basis, 0), weights)(points);
  const [moments, unexplained] = [times(gram, regressor), regressor.slice()];
  for (const { weights } of instruments) addTo(unexplained, -dot(weights, moments), weights);
  const residuals = valuesAt(unexplained);
  let squares = 0;
  for (const { weights } of instruments) {
    const values = valuesAt(weights);
    for (let j = 0, total = 0; j < q.length; j++) {
      total += q[j] * values[j] * residuals[j];
      if (units[j] !== units[j + 1]) [squares, total] = [squares + total ** 2, 0];
    }
  }
  const clusters = countUnits(joint);
  return (squares / sum(q) ** 2) * (clusters / Math.max(1, clusters - 1));
}

/**
 * Refuses regressors that the instruments cannot identify, and otherwise gives the first-stage F of
 * the linear endogenous part, by the linear instruments or by all if that is more. It is Cragg and
 * Donald's, or with clusters or weights Montiel Olea and Pflueger's effective F. `linearity` is
 * the linear instruments' share in what all of them predict.
 */
export function firstStage(
  joint: Joint,
  basis: Basis,
  spaces: Spaces,
  gram: Float64Array,
): { strength?: number; linearity?: number } {
  const regressors = spaces.regressors.filter((one) => !one.exogenous && one.roughness === 0);
  if (joint.role !== 'regression' || regressors.length === 0) return {};
  const excluded = spaces.instruments.filter((one) => !one.exogenous);
  const lines = excluded.filter(({ roughness }) => roughness === 0);
  if (lines.length < regressors.length)
    throw underidentified(joint, regressors.length, lines.length);
  const { q } = joint;
  const exogenous = spaces.instruments.length - excluded.length;
  const independent = countUnits(joint) === q.length && q.every((weight) => weight === q[0]);
  const measure = (instruments: readonly Direction[]): { share: number; strength: number } => {
    const { weights, share } = weakestDirection({ regressors, instruments }, gram);
    if (share < 1e-14) return { share: 0, strength: 0 };
    const spare = Math.max(1, q.length - exogenous - instruments.length);
    const noise = independent
      ? (instruments.length * (1 - share)) / spare
      : clusteredNoise(joint, basis, weights, instruments, gram);
    return { share, strength: share / Math.max(noise, 1e-15) };
  };
  const linear = measure(lines);
  const all = lines.length < excluded.length ? measure(excluded) : linear;
  if (all.share === 0) throw underidentified(joint, regressors.length);
  return {
    strength: Math.max(linear.strength, all.strength),
    ...(all !== linear && { linearity: linear.share / all.share }),
  };
}

function underidentified({ points, sides }: Joint, needed: number, spanned?: number): RieszError {
  const names = (side: Side): string =>
    listed(points.inputs.filter((_, k) => sides[k] === side).map(({ name }) => name)) || 'none';
  return new RieszError(
    'underidentified',
    `The endogenous regressors (${names('regressor')}) need ${counted(needed, 'instrument')} beyond the covariates, ` +
      `but the excluded instruments (${names('instrument')}) ` +
      (spanned === undefined
        ? 'are uncorrelated with a combination of them. '
        : `span ${counted(spanned, 'dimension')}. `) +
      'Add an instrument, or list an exogenous regressor among the instruments too.',
  );
}

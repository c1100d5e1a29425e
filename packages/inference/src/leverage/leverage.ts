import { dot, sum } from '@riesz/core';
import { addScaled, product, quotient } from '@riesz/core/columns';
import { total } from '../algebra/matrices';
import { perUnit } from '../prepare/frequency';
import type { Members } from './members';
import { type Noise, workingCovariance } from './noise';

/** A sum `Σ loading · residual` over a subgroup, under a working model. */
export interface WeightedSum {
  readonly shares: Float64Array;
  readonly loadings: Float64Array;
  readonly members: Members;
  readonly noise: Noise;
  /** Each row's treatment cell, if there are several. */
  readonly cells?: Uint8Array;
}

/** What fitting does to each cluster's part of a weighted sum. */
export interface Leverage {
  /** The variance of that part, for residuals of unit variance. */
  readonly variances: Float64Array;
  /** The share of that variance which its fitted residuals still show. */
  readonly shown: Float64Array;
  /** The share of the whole sum's error that the fit hides in this cluster. */
  readonly hidden: Float64Array;
}

/** The sizes of the loadings in each arm of a contrast: its treatment cells, or else its two signs. */
export function splitArms({ loadings, cells }: WeightedSum): Float64Array[] {
  const arms: Float64Array[] = [];
  for (let i = 0; i < loadings.length; i++) {
    if (loadings[i] === 0) continue;
    const arm = (arms[cells ? cells[i] : +(loadings[i] < 0)] ??= new Float64Array(loadings.length));
    arm[i] = Math.abs(loadings[i]);
  }
  return Object.values(arms);
}

/** The share of each cluster's variance that is left once a mean with these weights is taken off. */
function shownAfterCentring(weights: Float64Array, variances: Float64Array): Float64Array {
  const [whole, shown] = [sum(variances), new Float64Array(weights.length)];
  for (let g = 0; g < weights.length; g++)
    shown[g] = 1 - 2 * weights[g] + (weights[g] * weights[g] * whole) / variances[g];
  return shown;
}

function addArm(
  hidden: Float64Array,
  armShares: Float64Array,
  totals: Float64Array,
  share: number,
): void {
  const scale = share / sum(totals);
  for (let g = 0; g < totals.length; g++) {
    hidden[g] += scale * totals[g];
    if (totals[g] > 0) armShares[g] += share;
  }
}

/**
 * The leverage in a mean, or in a regression that was held out. Only the centring shrinks such
 * residuals, but each arm's are still measured from that arm's other units. `armShares` is the share
 * of the variance that lies in a cluster's own arms.
 */
export function centredLeverage(term: WeightedSum): Leverage & { armShares: Float64Array } {
  const { shares, loadings, members, noise } = term;
  const variances = workingCovariance(loadings, loadings, members, noise);
  const [hidden, armShares] = [0, 1].map(() => new Float64Array(variances.length));
  const arms = splitArms(term);
  const parts = arms.map((arm) => sum(workingCovariance(arm, arm, members, noise)));
  arms.forEach((arm, a) => addArm(hidden, armShares, members.total(arm), parts[a] / total(parts)));
  return {
    variances,
    shown: shownAfterCentring(members.total(shares), variances),
    hidden,
    armShares,
  };
}

/**
 * The leverage in a least-squares fit to the rows themselves, on a basis that is orthonormal under
 * their shares. For independent rows of equal weight, `shown` is one less the hat value.
 */
export function fittedLeverage(
  { shares, loadings, members, noise }: WeightedSum,
  basis: readonly Float64Array[],
): Leverage {
  const covariance = (left: Float64Array, right: Float64Array): Float64Array =>
    workingCovariance(left, right, members, noise);
  const variances = covariance(loadings, loadings);
  const whole = sum(variances);
  // Coefficient k has the error Σ errors[k] · e, and takes reach[k] times it from each cluster.
  const errors = basis.map((column) => product(shares, column));
  const totals = errors.map(members.total);
  const reach = basis.map((column) => members.total(product(loadings, column)));
  const [left, hidden] = [variances.slice(), new Float64Array(variances.length)];
  errors.forEach((error, k) => {
    const own = covariance(error, loadings);
    const [share, each] = [sum(own) / whole, perUnit(members, error)];
    addScaled(left, -2, product(reach[k], own));
    addScaled(hidden, share, reach[k]);
    for (let l = 0; l <= k; l++) {
      const both =
        (l < k ? 2 : 1) *
        ((1 - noise.correlation) * dot(each, errors[l]) +
          noise.correlation * dot(totals[k], totals[l]));
      for (let g = 0; g < left.length; g++) left[g] += both * reach[k][g] * reach[l][g];
    }
  });
  return {
    variances,
    shown: quotient(left, variances),
    hidden: hidden.map(Math.abs),
  };
}

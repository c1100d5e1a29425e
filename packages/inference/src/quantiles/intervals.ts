import { total } from '../algebra/matrices';
import type { Inversion } from '../infer/joint';
import { type Distribution, quantileOf } from './distribution';

/** A quantile in a sum, with the standard error of its distribution function there. */
export interface Addend {
  readonly coefficient: number;
  readonly distribution: Distribution;
  readonly level: number;
  readonly se: number;
}

const ANGLES = 360;
/** No tail of the normal is left beyond this. */
const FARTHEST = 40;
const HALVINGS = 40;

/**
 * The interval of a constant plus one or two quantiles. At the true quantiles, the distribution
 * functions miss their levels by normal errors, so the interval holds the sum wherever those errors
 * lie in their ellipse. For one quantile this is Woodruff's interval; for two, it inverts the test of
 * least dispersion. It needs no density, and so it holds with ties.
 */
export function invertSum(
  constant: number,
  addends: readonly Addend[],
  correlation: number,
): Inversion {
  const turns = [0, Math.acos(Math.max(-1, Math.min(1, correlation)))];
  const interval: Inversion['interval'] = (critical) => {
    let [lower, upper] = [Infinity, -Infinity];
    for (let step = 0; step < ANGLES; step++) {
      const parts = addends.map(({ coefficient, distribution, level, se }, k) => {
        const error = critical * se * Math.cos((2 * Math.PI * step) / ANGLES - turns[k]);
        return coefficient * quantileOf(distribution, level + error);
      });
      const sum = constant + total(parts);
      // Between two masses the interval is a point, so it must hold the rounding of their difference.
      const slack = parts.length > 1 && sum !== 0 ? Number.EPSILON * total(parts.map(Math.abs)) : 0;
      [lower, upper] = [Math.min(lower, sum - slack), Math.max(upper, sum + slack)];
    }
    return { lower, upper };
  };
  const holdsZero = (critical: number): boolean => {
    const { lower, upper } = interval(critical);
    return lower <= 0 && upper >= 0;
  };
  let [rejects, accepts] = [0, holdsZero(0) ? 0 : FARTHEST];
  for (let halving = 0; halving < HALVINGS && accepts > 0; halving++) {
    const middle = (rejects + accepts) / 2;
    if (holdsZero(middle)) accepts = middle;
    else rejects = middle;
  }
  return { interval, statistic: accepts };
}

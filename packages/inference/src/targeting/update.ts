import { dot } from '@riesz/core';
import { product } from '@riesz/core/columns';
import type { Range } from '../infer/format';

/** A regression's values moved along a direction. */
export type Update = (fitted: Float64Array, direction: Float64Array) => Float64Array;

/** The rows on which an update is fitted. */
export interface Evidence {
  readonly target: Float64Array;
  readonly fitted: Float64Array;
  readonly representer: Float64Array;
  /** The representer again, if it is a function. */
  readonly direction: Float64Array;
  readonly weights: Float64Array;
}

/** f + ε h, with the ε at which the weighted residuals sum to zero. */
export function linearUpdate({
  target,
  fitted,
  representer,
  direction,
  weights,
}: Evidence): Update {
  const weighted = product(weights, representer);
  const size = dot(weighted, direction);
  const epsilon =
    size !== 0
      ? dot(
          weighted,
          target.map((value, i) => value - fitted[i]),
        ) / size
      : 0;
  return (values, along) => values.map((value, i) => value + epsilon * along[i]);
}

/** A first fit may leave the range; this close to its ends it still has a logit. */
const MARGIN = 1e-5;
const MOST_STEPS = 100;

const logistic = (value: number): number => 1 / (1 + Math.exp(-value));

/** The same for logit f + ε h, on the range's own scale. */
export function logisticUpdate(
  { target, fitted, representer, direction, weights }: Evidence,
  [lower, upper]: Range,
): Update {
  const width = upper - lower;
  const toLogit = (value: number): number => {
    const share = Math.min(1 - MARGIN, Math.max(MARGIN, (value - lower) / width));
    return Math.log(share / (1 - share));
  };
  const offsets = fitted.map(toLogit);
  const weighted = product(weights, representer);
  const mass = weighted.reduce((total, value) => total + Math.abs(value), 0);
  const stride = mass / dot(weighted, direction);

  // The score falls as ε grows, so Newton's steps are kept inside a bracket of its root.
  let [epsilon, below, above] = [0, -Infinity, Infinity];
  for (let step = 0; step < MOST_STEPS; step++) {
    let [score, slope] = [0, 0];
    for (let i = 0; i < offsets.length; i++) {
      const p = logistic(offsets[i] + epsilon * direction[i]);
      score += weighted[i] * ((target[i] - lower) / width - p);
      slope += weighted[i] * direction[i] * p * (1 - p);
    }
    if (Math.abs(score) <= 1e-13 * mass || slope < 0) break;
    if (score > 0) below = epsilon;
    else above = epsilon;
    const next =
      epsilon + Math.sign(score) * Math.min(Math.abs(score) / slope, stride + Math.abs(epsilon));
    if (next === epsilon) break;
    epsilon = next > below && next < above ? next : (below + above) / 2;
  }
  return (values, along) =>
    values.map((value, i) => lower + width * logistic(toLogit(value) + epsilon * along[i]));
}

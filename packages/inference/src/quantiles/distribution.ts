import { gather } from '@riesz/core';
import { countBelow } from '@riesz/core/columns';

/** An estimated distribution function: a step at each outcome that an arm has. */
export interface Distribution {
  /** The distinct outcomes, ascending. */
  readonly outcomes: Float64Array;
  /** The share of the population at or below each, ascending. */
  readonly shares: Float64Array;
}

/** A share this near to a level has reached it: the rest is the weights' rounding. */
const ROUNDING = 1e-7;

/**
 * Starts from `base` and adds each row's weight at its outcome; `order` sorts the rows by outcome.
 * Negative weights make it dip, so it is rearranged, which can only bring it nearer to the truth
 * (Chernozhukov, Fernández-Val and Galichon).
 */
export function accumulate(
  values: Float64Array,
  weights: Float64Array,
  order: Int32Array,
  base: number,
): Distribution {
  const sorted = gather(values, order);
  const [outcomes, shares] = [new Float64Array(order.length), new Float64Array(order.length)];
  let [count, share] = [0, base];
  for (let i = 0; i < order.length; i++) {
    share += weights[order[i]];
    if (sorted[i] === sorted[i + 1]) continue;
    outcomes[count] = sorted[i];
    shares[count++] = share;
  }
  return { outcomes: outcomes.subarray(0, count), shares: shares.subarray(0, count).sort() };
}

/** The first step that reaches a level, or else the last. */
const stepAt = ({ shares }: Distribution, level: number): number =>
  Math.min(countBelow(shares, level - ROUNDING), shares.length - 1);

export const quantileOf = (distribution: Distribution, level: number): number =>
  distribution.outcomes[stepAt(distribution, level)];

/**
 * The step at which to measure a quantile's error: its own or the one before, whichever has the more
 * even split. With ties these are far apart, and one may have all the rows on one side.
 */
export function cutAt(distribution: Distribution, level: number): number {
  const [{ shares }, step] = [distribution, stepAt(distribution, level)];
  return step > 0 && shares[step - 1] + shares[step] > 1 ? step - 1 : step;
}

import { dot, sum } from '@riesz/core';
import { total } from '../algebra/matrices';
import { splitArms, type WeightedSum } from './leverage';
import { workingCovariance } from './noise';

/** Agresti and Coull's two events and two non-events. */
const ADDED = 2;
/** A term with this many times the estimate's variance is largely cancelled by others. */
const CANCELLED = 10;

/** The rows on which an outcome leaves its usual value, and the mean square of such a departure. */
export interface Events {
  readonly flags: Float64Array;
  readonly square: number;
}

/** Boyer and Moore's vote: the value that more than half hold, if there is one. */
function vote(lists: readonly Float64Array[]): number {
  let [leader, lead] = [0, 0];
  for (const values of lists) {
    for (let i = 0; i < values.length; i++) {
      if (lead === 0) leader = values[i];
      lead += values[i] === leader ? 1 : -1;
    }
  }
  return leader;
}

/**
 * The events in an outcome that has one value on half the rows or more, as any of 0 and 1 has.
 * `others` is the same outcome on other rows.
 */
export function findEvents(
  outcomes: Float64Array,
  others: Float64Array = new Float64Array(),
): Events | undefined {
  const usual = vote([outcomes, others]);
  let [count, squares] = [0, 0];
  for (const values of [outcomes, others]) {
    for (let i = 0; i < values.length; i++) {
      count += +(values[i] !== usual);
      squares += (values[i] - usual) * (values[i] - usual);
    }
  }
  if (2 * count > outcomes.length + others.length) return undefined;
  return {
    flags: outcomes.map((value) => +(value !== usual)),
    square: count > 0 ? squares / count : usual ** 2 || 1,
  };
}

/** A term's variance from its events: as they occurred, and what an arm with few of them adds. */
export interface EventVariance {
  readonly seen: number;
  readonly unseen: number;
}

export function measureEvents(term: WeightedSum, { flags, square }: Events): EventVariance {
  let [seen, unseen] = [0, 0];
  for (const arm of splitArms(term)) {
    const variance = sum(workingCovariance(arm, arm, term.members, term.noise));
    const size = sum(arm) ** 2 / variance;
    const rate = dot(arm, flags) / sum(arm);
    const smoothed = (rate * size + ADDED) / (size + 2 * ADDED);
    seen += square * variance * rate * (1 - rate);
    unseen += square * variance * Math.max(0, smoothed * (1 - smoothed) - rate * (1 - rate));
  }
  return { seen, unseen };
}

/**
 * The variance of events that did not occur. Price and Bonett add them once to a sum of many rates,
 * not to each, so the terms of one sign share them by how far they would move the estimate.
 */
export function rareVariance(
  rates: readonly (EventVariance & { slope: number })[],
  observed: number,
): number {
  const sides = [1, -1].map((sign) => {
    const sizes = rates.map(({ slope, unseen }) => Math.max(0, sign * slope) * Math.sqrt(unseen));
    const whole = total(sizes);
    return whole > 0 ? total(sizes.map((size) => (size / whole) * size ** 2)) : 0;
  });
  // Where other terms cancel most of the events that did occur, they would cancel these too.
  const seen = Math.max(0, ...rates.map((rate) => rate.slope ** 2 * rate.seen));
  return total(sides) * (seen > CANCELLED * observed ? (CANCELLED * observed) / seen : 1);
}

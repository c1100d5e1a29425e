import type { Random } from '@riesz/core';
import { between, dot, repeat, sign, sparseWeights } from './choices';

/**
 * A variable that treatment moves: a time-varying covariate, a mediator or a surrogate. Given the
 * past it is normal, and independent of the other states.
 */
export interface State {
  /** The share of its last value that it keeps. */
  readonly carry: number;
  /** The standard deviation of each period's shock. */
  readonly spread: number;
  /** Its mean, from the baseline terms, its last value and the last treatment. */
  next(terms: readonly number[], last: number, treatment: number): number;
}

/** Together the states move by about one standard deviation at most, so that the arms overlap. */
export function drawStates(random: Random, count: number, size: number, lasting: boolean): State[] {
  return repeat(count, () => {
    const carry = lasting ? between(random, 0.2, 0.6) : 0;
    const spread = between(random, 0.7, 0.9);
    const drift = sparseWeights(random, size, 2 + random.below(3), between(random, 0.3, 0.6));
    const shift = (sign(random) * between(random, 0.5, 0.9) * spread) / Math.sqrt(count);
    const modifier = random.below(size);
    return {
      carry,
      spread,
      next: (terms, last, treatment) =>
        carry * last +
        dot(drift, terms) +
        (treatment && shift * (1 + 0.3 * Math.tanh(terms[modifier]))),
    };
  });
}

/** The normal law of one period's states, given the past. A state that is known has no spread. */
export interface Forecast {
  readonly centres: readonly number[];
  readonly spreads: readonly number[];
}

export const known = (values: readonly number[]): Forecast => ({
  centres: values,
  spreads: values.map(() => 0),
});

/** The law of the next period's states. */
export const advance = (
  states: readonly State[],
  terms: readonly number[],
  { centres, spreads }: Forecast,
  treatment: number,
): Forecast => ({
  centres: states.map((state, j) => state.next(terms, centres[j], treatment)),
  spreads: states.map(({ carry, spread }, j) => Math.sqrt((carry * spreads[j]) ** 2 + spread ** 2)),
});

/** The density of the states after treatment over that after none, when they keep no past value. */
export function densityRatio(
  states: readonly State[],
  terms: readonly number[],
  values: readonly number[],
): number {
  const logDensity = (treatment: number): number =>
    states.reduce(
      (total, state, j) =>
        total - ((values[j] - state.next(terms, 0, treatment)) / state.spread) ** 2 / 2,
      0,
    );
  return Math.exp(logDensity(1) - logDensity(0));
}

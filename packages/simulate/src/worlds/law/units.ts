import type { Random } from '@riesz/core';
import { normalCdf } from '../../data/draw';
import { repeat } from './choices';
import { recordCovariates, type Value } from './covariates';
import type { History, Law } from './law';

export interface Unit extends History {
  readonly covariates: readonly Value[];
  readonly outcome: number;
}

const nextStates = (
  { states }: Law,
  { terms, states: past, treatments }: History,
  normal: () => number,
): number[] =>
  states.map(
    (state, j) =>
      state.next(terms, past.at(-1)?.[j] ?? 0, treatments.at(-1) ?? 0) + state.spread * normal(),
  );

/** The share of a shock's variance that is common to a cluster. */
const SHARED = 0.3;

/**
 * A source of one cluster's units. They share part of the covariates' factor, of each treatment's
 * shock and of the outcome's, which leaves the law of a single unit as it is.
 */
export function drawCluster(law: Law, random: Random): () => Unit {
  const correlated = (): (() => number) => {
    const common = Math.sqrt(SHARED) * random.normal();
    return () => common + Math.sqrt(1 - SHARED) * random.normal();
  };
  const [factor, noise, ...choices] = repeat(2 + law.timeline.treatments, correlated);
  return () => {
    const covariates = recordCovariates(law.baseline.covariates, factor(), random.normal);
    const [states, treatments]: [number[][], number[]] = [[], []];
    const history = { terms: law.baseline.terms(covariates), states, treatments };
    for (let period = 0; period < law.periods; period++) {
      states.push(nextStates(law, history, random.normal));
      if (period < choices.length)
        treatments.push(Number(normalCdf(choices[period]()) < law.propensity(history, period)));
    }
    return { ...history, covariates, outcome: law.outcome(history, noise()) };
  };
}

/** A Korobov lattice: coordinate `j` of point `i` is `i × MULTIPLIER^j` modulo the prime `POINTS`. */
const POINTS = 8191;
const MULTIPLIER = 1716;

/** Evenly spaced quantiles of the standard normal law, each by Newton's steps from the last. */
const normalScores = (): number[] => {
  let z = 0;
  const upper = repeat((POINTS - 1) / 2, (k) => {
    for (let step = 0; step < 3; step++)
      z += (0.5 + (k + 1) / POINTS - normalCdf(z)) * Math.sqrt(2 * Math.PI) * Math.exp(z ** 2 / 2);
    return z;
  });
  return [...upper.map((z) => -z).reverse(), 0, ...upper];
};

/** Units before their first treatment, spread so evenly that a mean over them is nearly exact. */
export function quadrature(law: Law): History[] {
  const scores = normalScores();
  const active = law.baseline.covariates.slice(0, law.baseline.active);
  return repeat(POINTS, (point) => {
    let [place, dimension] = [point, 0];
    const normal = (): number => {
      place = (place * MULTIPLIER) % POINTS;
      // Unshifted, the first point would lie in the far tail of every coordinate.
      return scores[(place + 997 * (++dimension) ** 2) % POINTS];
    };
    const terms = law.baseline.terms(recordCovariates(active, normal(), normal));
    const start = { terms, states: [], treatments: [] };
    return { ...start, states: [nextStates(law, start, normal)] };
  });
}

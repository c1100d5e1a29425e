import type { Random } from '@riesz/core';
import { logistic } from '../../data/draw';
import { type Baseline, drawBaseline } from './baseline';
import { between, dot, pick, repeat, resize, sparseWeights } from './choices';
import { additiveNoise, type Link, probit } from './outcome';
import { advance, drawStates, known, type State } from './states';
import { curvedSurface, linearSurface, type Surface } from './surface';

/** What a model needs of its worlds. In each period the states come first, and then a treatment. */
export interface Timeline {
  readonly treatments: number;
  /** `lasting` states are seen in every period; `later` ones only after the one treatment. */
  readonly states: 'none' | 'lasting' | 'later';
  /** The treatment reaches the outcome only through the states. */
  readonly indirect?: boolean;
  /** The outcome is never 0/1. */
  readonly continuous?: boolean;
}

/** A unit's baseline terms, and its states and treatments so far, by period. */
export interface History {
  readonly terms: readonly number[];
  readonly states: readonly (readonly number[])[];
  readonly treatments: readonly number[];
}

/** A population: how covariates, treatments, states and the outcome depend on each other. */
export interface Law {
  readonly timeline: Timeline;
  readonly baseline: Baseline;
  readonly states: readonly State[];
  readonly periods: number;
  readonly binary: boolean;
  /** Units in a cluster; 1 without clusters. */
  readonly clusterSize: number;
  /** The chance of treatment in a period. */
  propensity(history: History, period: number): number;
  /** The chance of being in an experiment, for models of two samples. */
  enrolment(terms: readonly number[]): number;
  /**
   * The true nested regression: the mean outcome under the treatments, given the states so far.
   * Later states respond to `moving`, which differs only for the effects of a mediator.
   */
  regression(history: History, moving?: readonly number[]): number;
  /** The outcome of a whole history, from a standard normal shock. */
  outcome(history: History, shock: number): number;
}

function drawSurfaces(
  random: Random,
  { states, treatments }: Timeline,
  { count, size, binary }: { count: number; size: number; binary: boolean },
): Surface[] {
  if (states === 'none') return [linearSurface([])];
  return repeat(Math.max(2, treatments), (period) => {
    if (period === 0 && states === 'later') return linearSurface([]);
    const scale = between(random, 0.5, 1) * (period === 0 ? 0.5 : 1);
    return binary
      ? linearSurface(sparseWeights(random, count, count, scale))
      : curvedSurface(random, count, size, scale);
  });
}

/** A treatment rule. It leans on the terms that raise the outcome, so that their biases add up. */
function drawRule(
  random: Random,
  prognosis: readonly number[],
  surface: Surface,
  periods: number,
): (history: History, period: number) => number {
  // Followers thin out with each period, so longer sequences select less in each.
  const floor = between(random, 0.05, 0.1) + 0.04 * (periods - 1);
  const leanings = prognosis.map((weight) => weight * between(random, -0.5, 1.5));
  const weights = resize(leanings, between(random, 0.7, 1.4) / periods);
  const [offset, response] = [between(random, -0.5, 0.5), between(random, 0.4, 1)];
  const habit = between(random, 0, 0.8);
  return ({ terms, states, treatments }, period) => {
    const past = period > 0 ? habit * (2 * treatments[period - 1] - 1) : 0;
    const present = response * surface.mean(terms, known(states[period]));
    return floor + (1 - 2 * floor) * logistic(offset + dot(weights, terms) + past + present);
  };
}

/** What one period's treatment adds to the index. In one world of four no baseline term modifies it. */
function drawEffect(
  random: Random,
  size: number,
): (terms: readonly number[], last: number) => number {
  const [typical, synergy] = [between(random, -0.5, 1.5), between(random, -0.4, 0.4)];
  const modifiers = sparseWeights(random, size, random.below(4), between(random, 0.3, 0.9));
  return (terms, last) => typical + dot(modifiers, terms) + synergy * last;
}

export function drawLaw(random: Random, timeline: Timeline): Law {
  const baseline = drawBaseline(random);
  const { size } = baseline;
  const binary = random.uniform() < 0.2 && !timeline.continuous;
  const clusterSize = random.uniform() < 0.2 ? 2 + random.below(7) : 1;
  const count = timeline.states === 'none' ? 0 : 1 + random.below(3);
  const states = drawStates(random, count, size, timeline.states === 'lasting');
  const surfaces = drawSurfaces(random, timeline, { count, size, binary });
  const prognosis = sparseWeights(random, size, size, between(random, 0.9, 1.8));
  const rules = repeat(timeline.treatments, (t) =>
    drawRule(random, prognosis, surfaces[t], timeline.treatments),
  );
  const effects = repeat(timeline.indirect ? 0 : timeline.treatments, () =>
    drawEffect(random, size),
  );
  // How much a period's treatment, or the last one, amplifies the surface of that period's states.
  const gains = surfaces.map(() =>
    binary || timeline.indirect ? 0 : pick(random, [0, between(random, -0.5, 0.5)]),
  );
  const enrolling = sparseWeights(random, size, 3, between(random, 0.3, 0.8));
  const link: Link = binary ? probit(random, states, surfaces) : additiveNoise(random, size);
  const start = known(states.map(() => 0));

  function index({ terms, states: seen, treatments }: History, moving = treatments): number {
    let total = dot(prognosis, terms);
    effects.forEach((effect, t) => {
      if (treatments[t]) total += effect(terms, t > 0 ? treatments[t - 1] : 0);
    });
    let forecast = start;
    surfaces.forEach((surface, t) => {
      const last = t > 0 ? moving[t - 1] : 0;
      forecast = t < seen.length ? known(seen[t]) : advance(states, terms, forecast, last);
      const gain = gains[t] * treatments[Math.min(t, treatments.length - 1)];
      total += (1 + gain) * surface.mean(terms, forecast);
    });
    return total;
  }

  return {
    timeline,
    baseline,
    states,
    periods: surfaces.length,
    binary,
    clusterSize,
    propensity: (history, period) => rules[period](history, period),
    enrolment: (terms) => 0.2 + 0.6 * logistic(dot(enrolling, terms)),
    regression: (history, moving) => link.mean(index(history, moving), history.states.length),
    outcome: (history, shock) => link.draw(index(history), history.terms, shock),
  };
}

/** The true regression of a history that is cut after the states of `period`, under some treatments. */
export const regressionAt = (
  law: Law,
  { terms, states }: History,
  period: number,
  treatments: readonly number[],
  moving?: readonly number[],
): number => law.regression({ terms, states: states.slice(0, period + 1), treatments }, moving);

import type { Random } from '@riesz/core';
import type { Design } from '../../data/design';
import { bernoulli, drawUnits, normals } from '../../data/draw';
import { positive } from '../links';
import {
  background,
  covariates,
  expectation,
  meanSize,
  propensity,
  rawDifference,
  rawSlope,
} from './population';

const gain = (a: number): number => 0.5 + Math.abs(a);

/** One unit; `forced` is an intervention on its treatment, which leaves its other draws alone. */
export function effectUnit(random: Random, forced?: number): { x: number[]; d: number; y: number } {
  const x = normals(random, 3);
  const chosen = bernoulli(random, propensity(x));
  const d = forced ?? chosen;
  return { x, d, y: background(x) + d * gain(x[0]) + random.normal() };
}

export const effect: Design = {
  name: 'effect',
  description: 'A binary treatment whose confounders act through a kink, a jump and a square',
  generate: (n, seed) => drawUnits(n, seed, (random) => effectUnit(random)),
  study: { model: 'effect', outcome: 'y', treatment: 'd', covariates },
  truth: { effect: 0.5 + meanSize },
  naive: (data) => ({ effect: rawDifference(data, 'y') }),
};

const treatedShare = (a: number): number => (propensity([a, -1]) + propensity([a, 1])) / 2;

export const effectOnTreated: Design = {
  ...effect,
  name: 'effect-treated',
  description: 'The effect on the treated, who gain more than the rest',
  study: { ...effect.study, target: 'treated' },
  truth: { effect: expectation((a) => gain(a) * treatedShare(a)) / expectation(treatedShare) },
};

/** Unseen reluctance decides who takes the treatment, and lowers the outcome. */
export function complierUnit(
  random: Random,
  forced?: number,
): { x: number[]; z: number; d: number; y: number } {
  const x = normals(random, 3);
  const offered = bernoulli(random, propensity(x));
  const z = forced ?? offered;
  const reluctance = random.uniform();
  const d = Number(reluctance < 0.15 + z * (0.4 + 0.3 * positive(x[1])));
  return {
    x,
    z,
    d,
    y: background(x) - 2 * reluctance + d * (1 + positive(x[1])) + random.normal(),
  };
}

export const compliers: Design = {
  name: 'compliers',
  description:
    'A self-selected treatment, with an instrument that is random only given the covariates',
  generate: (n, seed) => drawUnits(n, seed, (random) => complierUnit(random)),
  study: { ...effect.study, instrument: 'z' },
  truth: { effect: (0.4 * 1 + 0.7 * 2) / (0.4 + 0.7) },
  naive: (data) => ({ effect: rawDifference(data, 'y', 'z') / rawDifference(data, 'd', 'z') }),
};

export function doseUnit(random: Random, shift = 0): { x: number[]; d: number; y: number } {
  const x = normals(random, 3);
  const d = Math.abs(x[0]) + 0.5 * x[1] + random.normal() + shift;
  return { x, d, y: background(x) + Math.sin(d) + 0.5 * d * positive(x[2]) + random.normal() };
}

export const slope: Design = {
  name: 'slope',
  description: 'A confounded dose with a curved response',
  generate: (n, seed) => drawUnits(n, seed, (random) => doseUnit(random)),
  study: { model: 'slope', outcome: 'y', treatment: 'd', covariates },
  // E cos(D) is the product of three normal characteristic functions.
  truth: { slope: Math.exp(-9 / 8) + 0.25 },
  naive: (data) => ({ slope: rawSlope(data, 'y', 'd') }),
};

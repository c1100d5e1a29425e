import type { Random } from '@riesz/core';
import type { Design } from '../../data/design';
import { bernoulli, drawUnits, normals } from '../../data/draw';
import { positive, squeezed } from '../links';
import {
  background,
  covariates,
  meanSize,
  propensity,
  rawDifference,
  rawSlope,
} from './population';

type Unit = { site: string; x: number[]; d: number; s: number; y: number };

/** One unit, with the values that its sample does not record. */
export function surrogateUnit(random: Random, forced?: number): Unit {
  const x = normals(random, 3);
  const site = bernoulli(random, squeezed(0.7 * x[2])) ? 'trial' : 'survey';
  const chosen = bernoulli(random, propensity(x));
  const d = forced ?? chosen;
  const s = Math.abs(x[0]) + 0.8 * d + random.normal();
  return { site, x, d, s, y: background(x) + 0.5 * s + 0.15 * s * s + random.normal() };
}

export const surrogate: Design = {
  name: 'surrogate',
  description: 'A trial with no outcome and a survey with no treatment, which share a surrogate',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const unit = surrogateUnit(random);
      return unit.site === 'trial' ? { ...unit, y: NaN } : { ...unit, d: NaN };
    }),
  study: {
    model: 'surrogate',
    outcome: 'y',
    treatment: 'd',
    surrogates: ['s'],
    covariates,
    experimental: "site == 'trial'",
  },
  truth: { effect: 0.5 * 0.8 + 0.15 * (2 * 0.8 * meanSize + 0.8 ** 2) },
  naive: (data) => ({ effect: rawDifference(data, 's') * rawSlope(data, 'y', 's') }),
};

export const varyingSurrogate: Design = {
  ...surrogate,
  name: 'surrogate-varying',
  description: 'The samples of "surrogate", with a long-term effect that grows with x_2',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const { site, x, d } = surrogateUnit(random);
      const s = Math.abs(x[0]) + d * (0.6 + 0.6 * Math.tanh(x[1])) + random.normal();
      const y = background(x) + s + random.normal();
      return site === 'trial' ? { site, x, d, s, y: NaN } : { site, x, d: NaN, s, y };
    }),
  truth: { effect: 0.6 },
};

/** In the registry, unseen ability picks the treatment; it reaches the outcome only through `s`. */
export function selectionUnit(random: Random, forced?: number): Unit {
  const x = normals(random, 3);
  const site = bernoulli(random, 0.4) ? 'trial' : 'registry';
  const ability = random.normal();
  const chosen = bernoulli(
    random,
    site === 'trial' ? 0.5 : squeezed(ability + 1.5 * positive(x[1]) - 0.75),
  );
  const d = forced ?? chosen;
  const s = Math.abs(x[0]) + 0.5 * d + ability;
  return { site, x, d, s, y: background(x) + 0.4 * d + s + 0.1 * s * s + random.normal() };
}

export const experimentCorrectsSelection: Design = {
  name: 'experiment-corrects-selection',
  description:
    'A registry with a self-selected treatment, and a trial that sees only an early outcome',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const unit = selectionUnit(random);
      return unit.site === 'trial' ? { ...unit, y: NaN } : unit;
    }),
  study: {
    model: 'custom',
    regressions: {
      late: { of: 'y', given: [...covariates, 'd', 's'], among: "site == 'registry'" },
      response: { of: 'late()', given: [...covariates, 'd'], among: "site == 'trial'" },
    },
    means: { effect: { of: 'response(d = 1) - response(d = 0)', among: "site == 'registry'" } },
  },
  truth: { effect: 0.4 + 0.5 + 0.1 * (2 * 0.5 * meanSize + 0.5 ** 2) },
  naive: (data) => ({ effect: rawDifference(data, 'y') }),
};

import type { Random } from '@riesz/core';
import type { Design } from '../../data/design';
import { bernoulli, drawUnits, normals } from '../../data/draw';
import { squeezed } from '../links';
import {
  background,
  covariates,
  meanSize,
  propensity,
  rawDifference,
  rawSlope,
} from './population';

type Unit = { x: number[]; d: number; m: number; y: number };

/** One unit; under an intervention its outcome has treatment `forced`, and its mediator `mediated`. */
export function mediationUnit(random: Random, forced?: number, mediated = forced): Unit {
  const x = normals(random, 3);
  const chosen = bernoulli(random, propensity(x));
  const d = forced ?? chosen;
  const m = Math.abs(x[0]) + 0.6 * (mediated ?? d) + random.normal();
  return {
    x,
    d,
    m,
    y: background(x) + 0.5 * d + 0.5 * m + 0.3 * d * m + 0.15 * m * m + random.normal(),
  };
}

const indirect = 0.8 * 0.6 + 0.15 * (2 * 0.6 * meanSize + 0.6 ** 2);
const direct = 0.5 + 0.3 * meanSize;

export const mediation: Design = {
  name: 'mediation',
  description: 'A confounded treatment and mediator, which interact',
  generate: (n, seed) => drawUnits(n, seed, (random) => mediationUnit(random)),
  study: { model: 'mediation', outcome: 'y', treatment: 'd', mediators: ['m'], covariates },
  truth: { indirect, direct, total: indirect + direct },
  naive: (data) => ({
    indirect: rawDifference(data, 'm') * rawSlope(data, 'y', 'm'),
    total: rawDifference(data, 'y'),
  }),
};

/** An unseen confounder moves the treatment and the outcome, but not the mediator. */
export function frontDoorUnit(random: Random, forced?: number): Unit {
  const x = normals(random, 3);
  const unseen = random.normal();
  const chosen = bernoulli(random, squeezed(1.5 * unseen + 2 * Math.abs(x[0]) - 1.6));
  const d = forced ?? chosen;
  const m = Math.abs(x[0]) + 0.8 * d + random.normal();
  return { x, d, m, y: background(x) + m + 0.2 * m * m + unseen + random.normal() };
}

export const frontDoor: Design = {
  name: 'front-door',
  description: 'A treatment with an unseen confounder, which acts through one mediator',
  generate: (n, seed) => drawUnits(n, seed, (random) => frontDoorUnit(random)),
  study: { ...mediation.study, model: 'frontDoor' },
  truth: { effect: 0.8 + 0.2 * (2 * 0.8 * meanSize + 0.8 ** 2) },
  naive: (data) => ({ effect: rawDifference(data, 'y') }),
};

import type { Random } from '@riesz/core';
import type { Design } from '../../data/design';
import { bernoulli, drawUnits, logistic, normals } from '../../data/draw';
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

type Unit = Record<string, number | number[]> & { y: number };

const study = { model: 'mediation', treatment: 'd', mediators: ['m'], covariates } as const;
const naive: Design['naive'] = (data) => ({ total: rawDifference(data, 'y') });

/**
 * The treatment moves z, which moves both m and the outcome. An intervention gives the arms that the
 * outcome, z and m respond to; with `twin`, m is that of another unit with the same covariates in its arm.
 */
export function chainUnit(random: Random, arms: readonly number[] = [], twin = false): Unit {
  const x = normals(random, 3);
  const chosen = bernoulli(random, propensity(x));
  const [d = chosen, first = d, second = d] = arms;
  const [z, other] = [first, second].map((arm) => Math.abs(x[0]) + 0.7 * arm + random.normal());
  const m = 0.5 * (twin ? other : z) + 0.6 * second + random.normal();
  const y = background(x) + 0.5 * (d + z + m) + 0.2 * z * m + 0.1 * m * m + random.normal();
  return { x, d, z, m, y };
}

/** That outcome's mean, up to a constant. */
const chainMean = (d: number, first: number, second: number, twin = false): number =>
  expectation((x) => {
    const z = Math.abs(x) + 0.7 * first;
    const m = 0.5 * (Math.abs(x) + 0.7 * (twin ? second : first)) + 0.6 * second;
    return 0.5 * (d + z + m) + 0.2 * z * m + 0.1 * m * m;
  });

export const intermediate: Design = {
  name: 'intermediate',
  description: 'A mediator with a confounder that the treatment moves, and that interacts with it',
  generate: (n, seed) => drawUnits(n, seed, (random) => chainUnit(random)),
  study: { ...study, outcome: 'y', intermediate: ['z'] },
  truth: {
    indirect: chainMean(1, 1, 1, true) - chainMean(1, 1, 0, true),
    direct: chainMean(1, 1, 0, true) - chainMean(0, 0, 0, true),
    total: chainMean(1, 1, 1) - chainMean(0, 0, 0),
  },
  naive,
};

export const orderedMediators: Design = {
  ...intermediate,
  name: 'ordered-mediators',
  description: 'Two mediators, of which the first moves the second',
  study: { ...study, outcome: 'y', mediators: ['z', 'm'], ordered: true },
  truth: {
    'through z': chainMean(1, 1, 1) - chainMean(1, 0, 1),
    'through m': chainMean(1, 0, 1) - chainMean(1, 0, 0),
    total: intermediate.truth.total,
  },
};

/** An intervention raises the dose that the outcome responds to, and the one that the mediator does. */
export function mediatedDoseUnit(random: Random, direct = 0, mediated = direct): Unit {
  const x = normals(random, 3);
  const d = Math.abs(x[0]) + positive(x[1]) + random.normal();
  const m = Math.abs(x[0]) + 0.6 * (d + mediated) + random.normal();
  return { x, d, m, y: background(x) + 0.5 * m + (0.3 + 0.1 * m) * (d + direct) + random.normal() };
}

const [SHIFT, meanDose] = [0.5, meanSize + 0.5];
const byMediator = 0.6 * SHIFT * (0.5 + 0.1 * (meanDose + SHIFT));
const byItself = SHIFT * (0.3 + 0.1 * (meanSize + 0.6 * meanDose));

export const mediatedDose: Design = {
  name: 'mediated-dose',
  description: 'A confounded dose, which interacts with its mediator',
  generate: (n, seed) => drawUnits(n, seed, (random) => mediatedDoseUnit(random)),
  study: { ...study, outcome: 'y', shift: SHIFT },
  truth: { indirect: byMediator, direct: byItself, total: byMediator + byItself },
  naive: (data) => ({ total: SHIFT * rawSlope(data, 'y', 'd') }),
};

const HORIZON = 3;

const usualMediator = (a: number, d: number): number => 0.5 * Math.abs(a) + 0.8 * d;

const hazard = (a: number, high: number, d: number, m: number): number =>
  0.03 * Math.exp(0.7 * Math.abs(a) + 0.7 * high + 0.3 * d + 0.4 * m);

/** Units are lost at a rate that depends on the mediator. `y` is whether the event comes by the horizon. */
export function mediatedRiskUnit(random: Random, forced?: number, mediated = forced): Unit {
  const x = normals(random, 3);
  const chosen = bernoulli(random, propensity(x));
  const d = forced ?? chosen;
  const m = usualMediator(x[0], mediated ?? d) + random.normal();
  const [onset, lost] = [hazard(x[0], positive(x[1]), d, m), 0.3 * logistic(m - 1)].map(
    (rate) => -Math.log(random.uniform()) / rate,
  );
  const [time, event] = [Math.min(onset, lost), Number(onset < lost)];
  return { x, d, m, time, event, y: Number(onset <= HORIZON) };
}

/** The risk under treatment d, with the mediator as under e. The sum is over a coarser grid of its noise. */
function risk(d: number, e: number): number {
  const noises = Array.from({ length: 25 }, (_, k) => (k - 12) / 2);
  return expectation((a) => {
    let total = 0;
    for (const noise of noises)
      for (const high of [0, 1])
        total -=
          Math.exp(-0.5 * noise ** 2) *
          Math.expm1(-HORIZON * hazard(a, high, d, usualMediator(a, e) + noise));
    return total / (4 * Math.sqrt(2 * Math.PI));
  });
}

const [treated, crossed, untreated] = [risk(1, 1), risk(1, 0), risk(0, 0)];

export const mediatedRatio: Design = {
  name: 'mediated-ratio',
  description: 'A 0/1 outcome, whose risk a treatment multiplies directly and through a mediator',
  generate: (n, seed) => drawUnits(n, seed, (random) => mediatedRiskUnit(random)),
  study: { ...study, outcome: 'y' },
  truth: {
    'indirect ratio': treated / crossed,
    'direct ratio': crossed / untreated,
    total: treated - untreated,
  },
  naive,
};

export const mediatedRisk: Design = {
  ...mediatedRatio,
  name: 'mediated-risk',
  description:
    'The same risk from a time to the event, with censoring that depends on the mediator',
  study: { ...study, time: 'time', event: 'event', times: [HORIZON] },
  truth: {
    [`indirect,time=${HORIZON}`]: treated - crossed,
    [`direct,time=${HORIZON}`]: crossed - untreated,
    [`total,time=${HORIZON}`]: treated - untreated,
  },
  naive: (data) => ({ [`total,time=${HORIZON}`]: rawDifference(data, 'y') }),
};

import type { Random } from '@riesz/core';
import { didDoses } from './did-doses';
import { followUps } from './follow-up';
import { mediations } from './mediations';
import {
  type Cells,
  chance,
  flip,
  hidden,
  meanOver,
  mediate,
  type Planting,
  PUSH,
  SHIFT,
  usualDose,
} from './planting';
import type { Subject } from './pools';

const ownEffect = ({ early }: Subject): number => SHIFT + 0.2 * Math.tanh(early);

const columns = { outcome: 'y', treatment: 'd' };

const effect: Planting = {
  name: 'effect',
  description: 'a treatment whose effect grows with the prognosis',
  study: { model: 'effect', ...columns },
  plant(subject, random, { gain }) {
    const d = flip(random, chance(subject.late));
    return { d, y: subject.y + gain * d * ownEffect(subject) };
  },
  truth: (pool) => ({ effect: pool.gain * meanOver(pool, ownEffect) }),
};

const onTreated: Planting = {
  ...effect,
  name: 'treated',
  description: 'the same, on the treated',
  study: { ...effect.study, target: 'treated' },
  truth: (pool) => ({
    effect:
      (pool.gain * meanOver(pool, (subject) => chance(subject.late) * ownEffect(subject))) /
      meanOver(pool, ({ late }) => chance(late)),
  }),
};

const dosing =
  (response: (dose: number) => number): Planting['plant'] =>
  (subject, random, { gain }) => {
    const d = usualDose(subject) + random.normal();
    return { d, y: subject.y + gain * response(d) };
  };

const curved = (dose: number): number => 0.15 * (dose + Math.sin(dose));

const partiallyLinear: Planting = {
  name: 'partially-linear',
  description: 'a dose with a straight response',
  study: { model: 'partiallyLinear', ...columns },
  plant: dosing((dose) => SHIFT * dose),
  truth: ({ gain }) => ({ effect: gain * SHIFT }),
};

const slope: Planting = {
  name: 'slope',
  description: 'a dose with a curved response',
  study: { model: 'slope', ...columns },
  plant: dosing(curved),
  truth: (pool) => ({
    slope:
      pool.gain *
      meanOver(pool, (subject) => 0.15 * (1 + Math.cos(usualDose(subject)) * Math.exp(-0.5))),
  }),
};

const DOSES = [-1, 0, 1];

const curve: Planting = {
  name: 'curve',
  description: 'the same, at three doses',
  study: { model: 'curve', ...columns, at: DOSES },
  plant: dosing(curved),
  truth: (pool) =>
    Object.fromEntries(
      DOSES.map((at) => [`dose=${at}`, meanOver(pool, ({ y }) => y + pool.gain * curved(at))]),
    ),
};

const sequence: Planting = {
  name: 'sequence',
  description: 'two treatments, with half of the covariates seen between them',
  study: { model: 'sequence', outcome: 'y', policies: { never: 0, always: 1 } },
  keys(covariates) {
    const half = Math.ceil(covariates.length / 2);
    return {
      periods: [
        { covariates: covariates.slice(0, half), treatment: 'd1' },
        { covariates: covariates.slice(half), treatment: 'd2' },
      ],
    };
  },
  plant({ y, early, late }, random, { gain }) {
    const d1 = flip(random, chance(early));
    const d2 = flip(random, chance(late + 0.5 * (d1 - 0.5)));
    return { d1, d2, y: y + gain * SHIFT * (d1 + d2) };
  },
  truth: ({ gain }) => ({ 'always - never': 2 * gain * SHIFT }),
};

const did: Planting = {
  name: 'did',
  description: "two periods, with the outcome as the trend and another row's as the start",
  study: { model: 'did', unit: 'id', time: 'time', cohort: 'cohort', outcome: 'y' },
  plant({ y, late }, random, { subjects, gain }) {
    const d = flip(random, chance(late));
    const before = subjects[random.below(subjects.length)].y;
    const outcomes = [before, y + gain * (before + SHIFT * d)];
    return outcomes.map((outcome, t) => ({ time: t + 1, cohort: 2 * d, y: outcome }));
  },
  truth: ({ gain }) => ({ overall: gain * SHIFT }),
};

const surrogate: Planting = {
  name: 'surrogate',
  description: 'a trial with no outcome and a survey with no treatment',
  study: { model: 'surrogate', ...columns, surrogates: ['s'], experimental: 'trial == 1' },
  plant(subject, random, { gain }): Cells {
    const d = flip(random, chance(subject.late));
    const s = mediate(subject, d, random);
    return flip(random, chance(subject.early / 2))
      ? { trial: 1, d, s, y: NaN }
      : { trial: 0, d: NaN, s, y: subject.y + gain * SHIFT * s };
  },
  truth: ({ gain }) => ({ effect: gain * SHIFT * PUSH }),
};

const mediation: Planting = {
  name: 'mediation',
  description: 'a treatment that acts directly and through a mediator',
  study: { model: 'mediation', ...columns, mediators: ['m'] },
  plant(subject, random, { gain }) {
    const d = flip(random, chance(subject.late));
    const m = mediate(subject, d, random);
    return { d, m, y: subject.y + gain * SHIFT * (d + m) };
  },
  truth: ({ gain }) => ({
    indirect: gain * SHIFT * PUSH,
    direct: gain * SHIFT,
    total: gain * SHIFT * (1 + PUSH),
  }),
};

const frontDoor: Planting = {
  name: 'front-door',
  description: 'a treatment chosen with an eye on the outcome, which acts through a mediator',
  study: { ...mediation.study, model: 'frontDoor' },
  plant(subject, random, { gain }) {
    const d = flip(random, chance(subject.late / 2 + hidden(subject) - 0.5));
    const m = mediate(subject, d, random);
    return { d, m, y: subject.y + gain * SHIFT * m };
  },
  truth: surrogate.truth,
};

const attrition: Planting = {
  name: 'attrition',
  description: 'a treatment, and dropout that depends on it and on the prognosis',
  study: { model: 'attrition', ...columns },
  plant({ y, early, late }, random, { gain }) {
    const d = flip(random, chance(early));
    const stays = flip(random, 0.4 + 0.6 * chance(0.5 * d - late));
    return { d, y: stays ? y + gain * SHIFT * d : NaN };
  },
  truth: ({ gain }) => ({ effect: gain * SHIFT }),
};

const instrumented = (
  kind: string,
  drawInstrument: (subject: Subject, random: Random) => number,
): Planting => ({
  name: `iv-${kind}`,
  description: `a dose chosen with an eye on the outcome, and a ${kind} instrument`,
  study: {
    model: 'iv',
    outcome: 'y',
    regressors: ['d'],
    instruments: ['z'],
    estimand: 'f(d = d + 1) - f()',
  },
  plant(subject, random, { gain }) {
    const z = drawInstrument(subject, random);
    const d = z + 0.5 * Math.tanh(subject.early) + hidden(subject) + 0.7 * random.normal();
    return { z, d, y: subject.y + gain * SHIFT * d };
  },
  truth: partiallyLinear.truth,
});

const QUANTILES = [0.1, 0.5, 0.9];

const quantile: Planting = {
  name: 'quantile',
  description: 'a treatment that shifts every outcome alike',
  study: { model: 'quantile', ...columns, at: QUANTILES },
  continuous: true,
  plant({ y, late }, random) {
    const d = flip(random, chance(late));
    return { d, y: y + SHIFT * d };
  },
  truth: () => Object.fromEntries(QUANTILES.map((level) => [`quantile=${level}`, SHIFT])),
};

export const plantings: readonly Planting[] = [
  effect,
  onTreated,
  partiallyLinear,
  slope,
  curve,
  sequence,
  did,
  didDoses,
  surrogate,
  mediation,
  ...mediations,
  frontDoor,
  attrition,
  ...followUps,
  instrumented('continuous', (subject, random) => usualDose(subject) + random.normal()),
  instrumented('binary', ({ late }, random) => flip(random, chance(late))),
  quantile,
];

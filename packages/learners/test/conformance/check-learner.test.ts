import { type Fit, type Learner, type Points, type Problem, RieszError } from '@riesz/core';
import { expect, test } from 'vitest';
import { checkLearner, ridge } from '../../src';

const sound = ridge();
const plain: Learner = { name: 'plain', losses: ['squared'], fit: sound.fit };

/** A sound learner that is shown an altered problem. */
const misreading = (alter: (problem: Problem) => Partial<Problem>): Learner => ({
  ...plain,
  fit: (problem, context) => sound.fit({ ...problem, ...alter(problem) }, context),
});

/** A sound learner with altered predictions. */
const mispredicting = (
  predict: (fit: Fit, points: Points, problem: Problem) => Float64Array,
): Learner => ({
  ...plain,
  fit(problem, context) {
    const fit = sound.fit(problem, context);
    return { ...fit, predict: (points) => predict(fit, points, problem) };
  },
});

const asObserved = (points: Points): Points => ({
  ...points,
  replaced: points.replaced.map(() => undefined),
});
const asNumbers = (points: Points): Points => ({
  ...points,
  inputs: points.inputs.map((input) => ({ ...input, levels: undefined })),
});
let calls = 0;

const broken: Record<string, Learner> = {
  'recovers a plane': mispredicting((fit, points) => fit.predict(points).map((g) => 0.8 * g)),
  'respects unequal weights': misreading(({ q, l }) => ({
    q: q.map(Math.sign),
    l: l.map((value, j) => value / (q[j] || 1)),
  })),
  'recovers an inverse propensity': mispredicting((fit, points, { role }) =>
    fit.predict(points).map((g) => (role === 'representer' && g > 0.5 ? 2.2 : g)),
  ),
  'replaced values when it trains': misreading(({ points }) => ({ points: asObserved(points) })),
  'replaced values when it predicts': mispredicting((fit, points) =>
    fit.predict(asObserved(points)),
  ),
  'common scale': misreading(({ q }) => ({ q: q.map((weight) => weight + 1e-4) })),
  'same bits': mispredicting((fit, points) => fit.predict(points).map((g) => g + 1e-12 * calls++)),
  'arguments unchanged': misreading(({ q, l }) => ({ q, l: l.fill(0, 0, 1) })),
  'ignores NaN': mispredicting((fit, points) =>
    fit.predict(points).fill(NaN, points.inputs[0]?.values.includes(NaN) ? 0 : Infinity),
  ),
  'each point by itself': mispredicting((fit, points) =>
    fit.predict(points).map((g) => g + 0.01 / points.rows.length),
  ),
  'stays finite': mispredicting((fit, points) =>
    fit.predict(points).map((g) => (points.inputs.length === 3 ? Infinity : g)),
  ),
  'tells categories apart': {
    ...plain,
    fit(problem, context) {
      const fit = sound.fit({ ...problem, points: asNumbers(problem.points) }, context);
      return { ...fit, predict: (points) => fit.predict(asNumbers(points)) };
    },
  },
  'out-of-bag': {
    ...plain,
    fit: (problem, context) => ({
      ...sound.fit(problem, context),
      outOfBag: () => problem.l.slice(),
    }),
  },
  'strictly inside (0, 1)': {
    ...misreading(() => ({ loss: { kind: 'squared' } })),
    losses: ['logit'],
    roles: ['regression'],
  },
  'level that is asked for': {
    ...misreading(() => ({ loss: { kind: 'quantile', level: 0.5 } })),
    losses: ['quantile'],
    roles: ['regression'],
  },
};

test.each(Object.keys(broken))('a learner with that fault fails the check "%s"', async (rule) => {
  const failures = (await checkLearner(broken[rule])).filter(({ passed }) => !passed);
  expect(failures.find(({ name }) => name.includes(rule))?.reason).toMatch(
    /^(It|On pure|The loss)/,
  );
});

test('the learner that those faults were put into passes', async () => {
  expect((await checkLearner(plain)).filter(({ passed }) => !passed)).toEqual([]);
});

test('only what a learner declares is checked, once it is ready', async () => {
  let isReady = false;
  const results = await checkLearner({
    ...plain,
    roles: ['representer'],
    ready: async () => void (isReady = await Promise.resolve(true)),
    fit(problem, context) {
      if (!isReady || problem.role !== 'representer') throw new Error('Undeclared.');
      return sound.fit(problem, context);
    },
  });
  expect(new Set(results.map(({ name, passed }) => passed && name.split(':')[0]))).toEqual(
    new Set(['representer']),
  );
});

test('refusing everything does not pass, and what is no learner is an error', async () => {
  const fit = (): never => {
    throw new RieszError('refused', 'No.');
  };
  expect((await checkLearner({ ...plain, fit }))[0]).toMatchObject({
    passed: false,
    reason: 'No.',
  });
  await expect(checkLearner(ridge as never)).rejects.toMatchObject({ code: 'invalid-learner' });
});

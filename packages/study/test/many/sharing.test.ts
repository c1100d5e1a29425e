import { createRandom, type Learner } from '@riesz/core';
import { effect } from '@riesz/effect';
import { estimate } from '@riesz/inference';
import { iv } from '@riesz/iv';
import { ridge } from '@riesz/learners';
import { expect, test } from 'vitest';
import { drawTrial, renamed } from './rows';

const model = effect({ outcome: 'revenue', treatment: 'd', covariates: ['x'] });

test('outcomes on the same rows share their representers, and still equal their own runs', async () => {
  const [rows, inner] = [drawTrial(200), ridge()];
  let fitted = 0;
  const learner: Learner = {
    ...inner,
    fit(problem, context) {
      fitted += Number(problem.role === 'representer');
      return inner.fit(problem, context);
    },
  };
  const settings = { learner, folds: 2, missing: 'drop' } as const;
  const alone = await estimate(
    effect({ outcome: 'noise', treatment: 'd', covariates: ['x'] }),
    rows,
    settings,
  );
  const once = fitted;
  const outcomes = ['revenue', 'late', 'orders', 'noise'];
  const result = await estimate(model, rows, { ...settings, outcomes });
  // `late` has rows of its own.
  expect(fitted - once).toBe(2 * once);
  const name = 'effect[outcome=noise]';
  expect(result.get(name)).toEqual(renamed(alone.get('effect'), name));
});

test('with instruments too, a later outcome equals its own run', async () => {
  const rows = drawTrial(200);
  const build = (outcome: string) =>
    iv({ outcome, regressors: ['orders'], instruments: ['d'], covariates: ['x'] });
  const result = await estimate(build('noise'), rows, {
    learner: 'ols',
    outcomes: ['noise', 'revenue'],
  });
  const [alone] = (await estimate(build('revenue'), rows, { learner: 'ols' })).estimates;
  expect(result.variants![1].result.estimates[0]).toEqual(alone);
});

test('bias is still found in the one outcome that has it', async () => {
  const random = createRandom(1);
  const rows = Array.from({ length: 800 }, () => {
    const x = random.normal();
    const d = Number(random.uniform() < (Math.abs(x) > 0.7 ? 0.75 : 0.25));
    return { x, d, revenue: x + random.normal(), bent: 2 * Math.abs(x) + random.normal() };
  });
  const { warnings } = await estimate(model, rows, {
    learner: 'ols',
    outcomes: ['revenue', 'bent'],
  });
  expect(warnings).toMatchObject([
    { code: 'remaining-bias', message: expect.stringMatching(/^For outcome "bent": /) },
  ]);
});

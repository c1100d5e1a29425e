import type { Learner } from '@riesz/core';
import { expect, test } from 'vitest';
import {
  auto,
  boosting,
  checkLearner,
  forest,
  gp,
  kernel,
  lasso,
  net,
  ols,
  quick,
  ridge,
  sieve,
  stack,
  tune,
} from '../../src';

const learners: Record<string, () => Learner> = {
  ols,
  ridge,
  lasso,
  kernel,
  sieve,
  forest,
  boosting,
  net,
  auto,
  quick,
  gp,
  'net without a start': () => net({ start: 'none' }),
  'boosting from the lasso': () => boosting({ start: lasso() }),
  stack: () => stack([lasso(), ols()]),
  tune: () => tune(ridge, { degree: [1, 2] }),
};

test.each(Object.keys(learners))('%s keeps the learner contract', async (name) => {
  const results = await checkLearner(learners[name]());
  expect(results.filter((result) => !result.passed)).toEqual([]);
  expect(results.length).toBeGreaterThan(20);
});

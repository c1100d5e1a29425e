import { custom, type Learner } from '@riesz/core';
import { estimate } from '@riesz/inference';
import { ols } from '@riesz/learners';
import { expect, test } from 'vitest';
import { balancedOls } from '../plain';
import { observational } from './fixtures';

const rows = observational(240).map((row) => ({ ...row, half: 1 + row.y / 2 }));

const effects = (of: string, like?: string, given = ['x', 'd']) =>
  custom({
    regressions: { f: { of: 'y', given: ['x', 'd'] }, g: { of, given, like } },
    means: { first: { of: 'f(d = 1) - f(d = 0)' }, second: { of: 'g(d = 1) - g(d = 0)' } },
  });

/** A learner that notes what it is asked to do. */
function watch(inner: Learner, calls: string[]): Learner {
  const { learn, balance } = inner;
  return {
    ...inner,
    spec: undefined,
    fit: (problem, context) => (calls.push(problem.role), inner.fit(problem, context)),
    learn: learn && ((problem, context) => (calls.push('learn'), learn(problem, context))),
    balance: balance && ((problem, context) => (calls.push('balance'), balance(problem, context))),
  };
}

const learning: Learner = { ...balancedOls, learn: () => ({}) };

test('regressions that differ only in their target share one representer', async () => {
  const calls: string[] = [];
  const result = await estimate(effects('m'), rows, { learner: watch(ols(), calls), folds: 1 });
  expect(calls).toEqual(['regression', 'regression', 'representer']);
  const alone = custom({
    regressions: { g: { of: 'm', given: ['x', 'd'] } },
    means: { second: { of: 'g(d = 1) - g(d = 0)' } },
  });
  const wanted = await estimate(alone, rows, { learner: 'ols', folds: 1 });
  expect(result.get('second')).toEqual(wanted.get('second'));
});

test('a regression that is like another is neither learned, fitted nor balanced again', async () => {
  const calls: string[] = [];
  const result = await estimate(effects('half', 'f'), rows, {
    learner: watch(learning, calls),
    folds: 1,
  });
  expect(calls.sort()).toEqual(['balance', 'learn', 'regression']);
  expect(result.get('second').estimate).toBeCloseTo(result.get('first').estimate / 2, 8);
  expect(result.get('second').se).toBeCloseTo(result.get('first').se / 2, 8);
});

test('where the other predicts it badly, the weights still give its estimate', async () => {
  const [like, own] = await Promise.all(
    ['f', undefined].map((leader) =>
      estimate(effects('-m', leader), rows, { learner: learning, folds: 1 }),
    ),
  );
  expect(like.get('second').estimate).toBeCloseTo(own.get('second').estimate, 8);
  expect(like.get('second').se).toBeGreaterThan(own.get('second').se);
});

test('a regression can be like another only on the same inputs', () => {
  expect(() => effects('m', 'f', ['d'])).toThrow(/the same "given"/);
});

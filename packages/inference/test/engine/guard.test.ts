import { custom } from '@riesz/core';
import { estimate } from '@riesz/inference';
import { expect, test } from 'vitest';
import { averageEffect, fixed, logistic, observational } from './fixtures';

const rows = observational(1000);
const truth = (x: number, _z: number, d: number) =>
  d ? 1 / logistic(0.6 * x) : -1 / logistic(-0.6 * x);

async function representerFrom(weight) {
  const result = await estimate(custom(averageEffect), rows, {
    learner: { regression: 'ols', riesz: fixed(weight) },
  });
  return result.regressions[0].representers[0];
}

test('a representer that gives one new row a wild weight is replaced in that fold alone', async () => {
  const { chosen, weights, loss, baseline } = await representerFrom((x, z, d) =>
    x === rows[0].x ? 1000 : truth(x, z, d),
  );
  expect(chosen.filter(({ learner }) => learner !== 'fixed')).toMatchObject([
    { learner: 'ridge', replaces: 'fixed' },
  ]);
  expect(weights.most).toBeLessThan(20);
  expect(loss).toBeLessThan(baseline!);
});

test('the true representer is kept in every fold', async () => {
  expect((await representerFrom(truth)).chosen).toEqual(Array(5).fill({ learner: 'fixed' }));
});

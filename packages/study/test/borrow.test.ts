import { createRandom } from '@riesz/core';
import { expect, test } from 'vitest';
import { runStudy } from '../src';

/** Two treatments that each add 1, confounded through a kink. Being always treated has the mean 2. */
function simulate(n: number, seed: number) {
  const { normal, uniform } = createRandom(seed);
  const assign = (index: number) => Number(uniform() < 0.15 + 0.7 / (1 + Math.exp(-2 * index)));
  return Array.from({ length: n }, () => {
    const x = normal();
    const kink = Math.abs(x) - Math.sqrt(2 / Math.PI);
    const a = assign(kink);
    const z = kink + normal();
    const b = assign(z);
    return { x, a, z, b, y: a + b + kink + z + normal() };
  });
}

const study = {
  model: 'sequence',
  outcome: 'y',
  periods: [
    { covariates: ['x'], treatment: 'a' },
    { covariates: ['z'], treatment: 'b' },
  ],
  policies: { always: [1, 1], never: [0, 0] },
} as const;

test('a fixed sequence is fitted on every arm by default, and on its followers by the lasso', async () => {
  const data = simulate(800, 1);
  const followers = data.filter(({ a, b }) => a && b).length;
  const [pooled, narrow] = await Promise.all(
    ['auto', 'lasso'].map((learner) => runStudy({ ...study, learner }, data)),
  );
  expect(pooled.regressions.map(({ n }) => n)).toEqual([800, 800, 800, 800]);
  expect(narrow.regressions.map(({ n }) => n)).toContain(followers);
});

test('borrowing keeps the estimand, and a standard error that matches the spread', async () => {
  const scores: number[] = [];
  for (let seed = 1; seed <= 20; seed++) {
    const { estimate, se } = (await runStudy(study, simulate(500, seed))).get('always');
    scores.push((estimate - 2) / se);
  }
  const moment = (power: number) => scores.reduce((sum, z) => sum + z ** power, 0) / scores.length;
  expect(Math.abs(moment(1))).toBeLessThan(3 / Math.sqrt(20));
  expect(Math.sqrt(moment(2))).toBeGreaterThan(0.6);
  expect(Math.sqrt(moment(2))).toBeLessThan(1.5);
});

test('an arm that lacks a needed value is not borrowed from', async () => {
  const data = simulate(400, 1).map((row) => (row.a ? row : { ...row, z: NaN, y: NaN }));
  const result = await runStudy({ ...study, policies: { always: [1, 1] } }, data);
  const treated = data.filter(({ a }) => a).length;
  expect(Math.max(...result.regressions.map(({ n }) => n))).toBe(treated);
});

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

test("a panel's trend borrows from the treated, and keeps the effect on them", async () => {
  // The trend has a kink in x, and treatment adds 1 + x.
  const { normal, uniform } = createRandom(1);
  const units = Array.from({ length: 1200 }, (_, id) => {
    const x = normal();
    const d = Number(uniform() < 0.15 + 0.7 / (1 + Math.exp(-2 * x)));
    return { id, x, d, change: 2 * Math.abs(x) + d * (1 + x) + normal() };
  });
  const data = units.flatMap(({ id, x, d, change }) =>
    [0, change].map((y, period) => ({ id, x, cohort: 2 * d, time: period + 1, y })),
  );
  const keys = { unit: 'id', time: 'time', cohort: 'cohort', outcome: 'y', covariates: ['x'] };
  const result = await runStudy({ model: 'did', ...keys }, data);
  const treated = units.filter(({ d }) => d);
  const truth = 1 + treated.reduce((sum, { x }) => sum + x, 0) / treated.length;
  const { estimate, se } = result.get('overall');
  expect(result.regressions.map(({ n }) => n)).toEqual([1200]);
  expect(Math.abs(estimate - truth)).toBeLessThan(2.5 * se);
  expect(se).toBeLessThan(0.12);
});

test('a long panel with rare events has weights that do not grow', async () => {
  // Nothing acts on the event, whose risk by period 20 is 1 − 0.995²⁰. Treatment never stops.
  const { normal, uniform } = createRandom(1);
  const data: Record<string, number>[] = [];
  for (let id = 0; id < 300; id++) {
    const age = normal();
    for (let time = 1, z = normal(), a = 0, event = 0; time <= 20 && !event; time++) {
      z += normal() / 4;
      a ||= Number(uniform() < (z < -1 ? 0.1 : 0.03));
      event = Number(uniform() < 0.005);
      data.push({ id, time, age, z, a, event });
    }
  }
  const periods = { covariates: ['z'], treatment: 'a', event: 'event' };
  const keys = { unit: 'id', time: 'time', covariates: ['age'], periods, policies: { never: 0 } };
  const { estimate, se } = (await runStudy({ model: 'sequence', ...keys }, data)).get('never');
  // The binomial error among the 130 or so who are never treated is 0.026.
  expect(se).toBeLessThan(0.06);
  expect(Math.abs(estimate - (1 - 0.995 ** 20))).toBeLessThan(3 * se);
});

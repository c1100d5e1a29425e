import { createRandom, type Learner } from '@riesz/core';
import { estimate } from '@riesz/inference';
import { auto } from '@riesz/learners';
import { expect, test } from 'vitest';
import { effect, partiallyLinear } from '../../models/effect/src';
import { draw } from './confounded';

test.each<[string, (x: number[]) => number]>([
  ['a risk score', (x) => 2 * Number(x[0] + x[1] - x[2] + x[3] - x[4] > 0.5) - 1],
  [
    'a rule',
    (x) =>
      x[0] > -0.5 && x[1] < 0.6 ? (x[2] > -0.4 && x[3] < 0.8 ? 1.5 : -1) : x[4] > 0 ? -1.5 : 0.5,
  ],
])(
  'when people are treated by %s, the estimate and its error are near the oracle',
  async (_, surface) => {
    const { model, data, oracle } = draw(2000, 8, surface, 1);
    const { estimate: own, se } = (await estimate(model, data)).get('effect');
    expect(Math.abs(own - oracle.estimate)).toBeLessThan(oracle.se);
    expect(se / oracle.se).toBeGreaterThan(0.85);
    expect(se / oracle.se).toBeLessThan(1.2);
  },
);

test('with more covariates than rows, the residuals are no smaller than the noise', async () => {
  for (const seed of [1, 2, 3]) {
    const { model, data } = draw(60, 100, () => 0, seed);
    const { se } = (await estimate(model, data, { repeats: 1 })).get('effect');
    // A difference between two means of 30 has a standard error of 0.26.
    expect(se).toBeGreaterThan(0.2);
  }
});

test('a fold learns its own kernel where the one of all rows has seen too much', async () => {
  const sizes: number[] = [];
  const inner = auto();
  const learner: Learner = {
    ...inner,
    spec: undefined,
    learn: (problem, context) => (sizes.push(problem.q.length), inner.learn!(problem, context)),
  };
  const { model, data } = draw(300, 8, (x) => x[0] * x[1] + Math.sin(2 * x[2]), 1);
  await estimate(model, data, { learner, folds: 5 });
  expect(sizes).toEqual([300, 240, 240, 240, 240, 240]);
});

test('with many rows, learning the kernel once changes nothing', async () => {
  const { model, data } = draw(5000, 5, (x) => x[0] + Math.abs(x[1]) - 0.8, 1);
  const [once, each] = await Promise.all(
    [false, true].map(async (overfits) => {
      const learner = { ...auto(), spec: undefined, overfits: () => overfits };
      return (await estimate(model, data, { learner })).get('effect');
    }),
  );
  expect((await estimate(model, data)).get('effect')).toEqual(once);
  expect(Math.abs(once.estimate - each.estimate)).toBeLessThan(0.1 * each.se);
  expect(once.se / each.se).toBeCloseTo(1, 2);
});

test('copies of the rows do not move the estimate, and are pointed out', async () => {
  const { model, data } = draw(200, 6, (x) => x[0] + x[1] * x[2], 1);
  const tripled = Object.fromEntries(
    Object.entries(data).map(([name, own]) => [name, [...own, ...own, ...own]]),
  );
  const [plain, copied] = [await estimate(model, data), await estimate(model, tripled)];
  const { estimate: own, se } = plain.get('effect');
  expect(Math.abs(copied.get('effect').estimate - own)).toBeLessThan(0.05 * se);
  expect(copied.warnings.map(({ code }) => code)).toContain('repeated-rows');
  expect(plain.warnings.map(({ code }) => code)).not.toContain('repeated-rows');
});

test('a mass of rows that are zero in every column leaves the others adjusted', async () => {
  const { model, data } = draw(600, 20, (x) => 2 * x[0], 1);
  const halved = Object.fromEntries(
    Object.entries(data).map(([name, own]) => [
      name,
      own.map((value, i) => (i < 300 || name === 'd' ? value : 0)),
    ]),
  );
  const result = await estimate(model, halved, { repeats: 1 });
  const { estimate: own, se } = result.get('effect');
  expect(Math.abs(own - 0.5)).toBeLessThan(3 * se);
  expect(result.regressions[0].chosen.filter((fit) => !fit.replaces).length).toBeGreaterThan(2);
});

test('in a small study the seed moves the estimate by under a fifth of a standard error', async () => {
  const { model, data } = draw(150, 5, (x) => x[0] - x[1] / 2, 1);
  const results = [];
  for (let seed = 1; seed <= 6; seed++)
    results.push((await estimate(model, data, { seed })).get('effect'));
  const mean = results.reduce((all, own) => all + own.estimate, 0) / results.length;
  const spread = Math.hypot(...results.map((own) => own.estimate - mean)) / Math.sqrt(5);
  expect(spread).toBeLessThan(results[0].se / 5);
});

test('a fit that runs away on held-out rows is replaced by a linear one', async () => {
  const inner = auto();
  const learner: Learner = {
    ...inner,
    spec: undefined,
    fit(problem, context) {
      const { predict, summary } = inner.fit(problem, context);
      return { summary, predict: (at) => predict(at).map((own, i) => own + 50 * Number(i === 0)) };
    },
  };
  const { model, data, oracle } = draw(400, 3, (x) => x[0], 1);
  const result = await estimate(model, data, { learner, folds: 5 });
  expect(result.regressions[0].chosen.map(({ replaces }) => replaces)).toEqual(
    Array(5).fill('auto'),
  );
  expect(result.get('effect').se).toBeLessThan(1.2 * oracle.se);
});

test('the partially linear coefficient is not drawn towards zero by errors in the dose', async () => {
  const errors = [];
  for (const seed of [1, 2, 3]) {
    const random = createRandom(seed);
    const x = [0, 1, 2].map(() => Array.from({ length: 400 }, random.normal));
    const d = x[0].map((own, i) => Math.sin(3 * own) + x[1][i] * x[2][i] + random.normal());
    const y = d.map((own, i) => 20 * own + x[0][i] + random.normal());
    const model = partiallyLinear({ outcome: 'y', treatment: 'd', covariates: ['a', 'b', 'c'] });
    const fit = await estimate(model, { a: x[0], b: x[1], c: x[2], d, y }, { repeats: 1 });
    errors.push(fit.get('effect').estimate - 20);
  }
  // With the true regressions, the standard error is 0.05.
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.15);
});

test('ten clusters do not get weights that run away on their own covariate', async () => {
  const random = createRandom(1);
  const rows = Array.from({ length: 200 }, (_, i) => {
    const g = i % 10;
    return {
      g,
      a: Math.sin(g),
      b: random.normal(),
      d: g % 2,
      y: (g % 2) + Math.sin(7 * g) + random.normal(),
    };
  });
  const model = effect({ outcome: 'y', treatment: 'd', covariates: ['a', 'b'] });
  const [own, linear] = await Promise.all(
    ['auto', 'ols'].map((learner) => estimate(model, rows, { learner, cluster: 'g', repeats: 1 })),
  );
  expect(own.get('effect').se).toBeLessThan(3 * linear.get('effect').se);
});

test("an arm of one row is not given the other arm's slopes many times over", async () => {
  const { model, data } = draw(300, 3, (x) => x[0] + x[1] / 2, 1);
  const d = data.d.map((_, i) => Number(i === 0));
  const y = data.y.map((own, i) => own - data.d[i] + d[i]);
  expect(
    Math.abs((await estimate(model, { ...data, d, y })).get('effect').estimate - 1),
  ).toBeLessThan(4);
});

test('a large term in a corner with few controls puts no huge weights on them', async () => {
  const random = createRandom(1);
  const [age, score] = [0, 1].map(() => Array.from({ length: 2000 }, random.normal));
  const isRare = (i: number): boolean => i < 24;
  const apgar = age.map((_, i) => (isRare(i) ? 0 : 1));
  const d = age.map((_, i) => Number(isRare(i) ? i > 2 : random.uniform() < 0.3));
  const y = age.map(
    (own, i) => own + Number(isRare(i)) * 9 * Math.sin(score[i]) + 0.2 * random.normal(),
  );
  const covariates = ['age', 'score', 'apgar'];
  const model = effect({ outcome: 'y', treatment: 'd', covariates, target: 'treated' });
  const result = await estimate(model, { age, score, apgar, d, y });
  // One control in place of all 21 treated rows of the corner would have a weight of 70.
  expect(result.regressions[0].representers[0].weights.least).toBeGreaterThan(-70);
});

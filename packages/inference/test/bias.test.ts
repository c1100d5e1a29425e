import { createRandom, dot } from '@riesz/core';
import { designNamed, drawWorld } from '@riesz/simulate';
import { runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { createSmoother } from '../src/diagnostics/neighbours/smoother';
import { logistic } from './engine/fixtures';
import { balancedOls, codes, coin, draw, runDesign } from './plain';

function effectUnder(chance, outcome, options = {}) {
  const rows = draw(2000, (random) => {
    const [a, b, kind] = [random.normal(), random.normal(), 'uvw'[random.below(3)]];
    const d = coin(random, chance({ a, b, kind }));
    return { a, b, kind, d, y: outcome({ a, b, kind }) + random.normal() };
  });
  const study = { model: 'effect', outcome: 'y', treatment: 'd', covariates: ['a', 'b', 'kind'] };
  return runStudy({ ...study, learner: 'ols', ...options } as never, rows);
}

const stated = ({ warnings }) => {
  const [, side, size] = /too (high|low) by (\S+)/.exec(
    warnings.find(({ code }) => code === 'remaining-bias').message,
  )!;
  return side === 'high' ? Number(size) : -Number(size);
};

test.each([
  ['a product', ({ a, b }) => a * b, {}],
  ['a square', ({ a }) => 1 - a * a, { learner: balancedOls }],
  ['a slope that differs by label', ({ a, kind }) => (kind === 'v' ? 2 * a : -a), {}],
])('the warning gives the bias from %s that a linear fit misses', async (_, term, options) => {
  const result = await effectUnder(
    (row) => 0.2 + 0.6 * logistic(term(row)),
    (row) => -term(row),
    options,
  );
  // The true effect is zero.
  expect(stated(result) / result.get('effect').estimate).toBeCloseTo(1, 0);
});

test("a curve's times share their neighbours, and the warning still gives the bias", async () => {
  const rows = draw(2000, (random) => {
    const [a, b] = [random.normal(), random.normal()];
    const d = coin(random, 0.2 + 0.6 * logistic(2 * a * b));
    const time = -Math.log(random.uniform()) / logistic(2 * a * b);
    return { a, b, d, time: Math.min(time, 4), died: Number(time < 4) };
  });
  const study = { model: 'survival', time: 'time', event: 'died', treatment: 'd', times: [1, 3] };
  const result = await runStudy(
    { ...study, covariates: ['a', 'b'], learner: 'ols' } as never,
    rows,
  );
  const { message } = result.warnings.find(({ code }) => code === 'remaining-bias')!;
  // The true effects are zero, and the true ratios one.
  const [, name] = /^"(.*?)"/.exec(message)!;
  const error = result.get(name).estimate - Number(name.startsWith('ratio'));
  expect(stated(result) / error).toBeCloseTo(1, 0);
});

test('what a regression misses is harmless if it does not confound', async () => {
  const result = await effectUnder(
    ({ a }) => logistic(a / 2),
    ({ a, b }) => a + 3 * b * b,
  );
  expect(codes(result)).toEqual([]);
});

test.each(['lasso', 'forest'])(
  '%s is warned of where products confound two periods',
  async (learner) => {
    const result = await runDesign('interactions', 1000, { learner });
    const [[name, truth]] = Object.entries(designNamed('interactions').truth);
    expect(stated(result)).toBeGreaterThan(0.3 * (result.get(name).estimate - truth));
  },
);

test.each(['scores', 'trees', 'network'])('a linear fit is warned of in world-%s', async (kind) => {
  const world = drawWorld(`world-${kind}`, 1);
  const result = await runStudy(
    { ...world.study, learner: 'ols' } as never,
    world.generate(2000, 1),
  );
  const share = stated(result) / (result.get('effect').estimate - world.truth.effect);
  expect(share).toBeGreaterThan(0);
  expect(share).toBeLessThan(1.2);
});

test('a parameter that a moment defines is checked too', async () => {
  const rows = draw(1000, (random) => {
    const [a, b] = [random.normal(), random.normal()];
    return { a, b, d: Math.abs(a - b) + random.normal(), y: Math.abs(a - b) + random.normal() };
  });
  const study = { model: 'partiallyLinear', outcome: 'y', treatment: 'd', covariates: ['a', 'b'] };
  expect(stated(await runStudy({ ...study, learner: 'ols' } as never, rows))).toBeGreaterThan(0.2);
});

const bent = (a: number, b: number) => 2 * a * b;

test.each([
  ['the weights are wrong', bent, (a: number) => a, 1],
  ['the regression is wrong', () => 0, bent, 1],
  ['clusters share treatments and shocks', () => 0, bent, 5],
])('unbiased studies are seldom warned of, though %s', async (_, selection, surface, size) => {
  let warned = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const random = createRandom(seed);
    const rows = Array.from({ length: 400 / size }, (_, site) => {
      const [a, b, shock] = [random.normal(), random.normal(), random.normal()];
      const d = coin(random, 0.1 + 0.8 * logistic(selection(a, b)));
      const y = () => surface(a, b) + d * (3 + b) + shock + random.normal();
      return Array.from({ length: size }, () => ({ site, a, b, d, y: y() }));
    }).flat();
    const study = { model: 'effect', outcome: 'y', treatment: 'd', covariates: ['a', 'b'] };
    const result = await runStudy({ ...study, cluster: 'site', learner: 'ols' } as never, rows);
    warned += Number(codes(result).includes('remaining-bias'));
  }
  // At a rate of 4%, more has a chance of one in 200.
  expect(warned).toBeLessThanOrEqual(5);
});

test('the smoother averages over other units alone, and has its transpose', () => {
  const random = createRandom(1);
  const normals = () => Float64Array.from({ length: 300 }, random.normal);
  const [x, left, right] = [normals(), normals(), normals()];
  const smoother = createSmoother({
    inputs: [{ values: x }],
    treatments: [],
    target: x,
    residuals: x,
    weights: x.map((_, row) => row % 4),
    units: Int32Array.from(x, (_, row) => row / 3),
  })!;
  expect(dot(left, smoother.apply(right))).toBeCloseTo(dot(smoother.transposed(left), right), 10);
  for (const mean of smoother.apply(x.map(() => 1))) expect(mean).toBeCloseTo(1, 10);
  const spread = smoother.apply(x.map((_, row) => +(row < 3)));
  expect([...spread.subarray(0, 3)]).toEqual([0, 0, 0]);
  expect(Math.max(...spread)).toBeGreaterThan(0);
});

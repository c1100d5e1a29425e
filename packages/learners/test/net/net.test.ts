import { allRows, type Learner, type Random, takeProblem } from '@riesz/core';
import { expect, test } from 'vitest';
import { lasso, net } from '../../src';
import { freshContext } from '../../src/conformance/check';
import {
  centred,
  type Example,
  inversePropensity,
  plane,
  regressionOn,
  representerOf,
} from '../../src/conformance/examples';

function errorOf(learner: Learner, { problem, fresh, truth }: Example): number {
  const values = learner.fit(problem, freshContext()).predict(fresh);
  return Math.sqrt(
    values.reduce((total, value, j) => total + (value - truth[j]) ** 2, 0) / truth.length,
  );
}

const normals = (random: Random, count: number): Record<string, number> =>
  Object.fromEntries(Array.from({ length: count }, (_, k) => [`x${k}`, random.normal()]));

test('it learns a product and a jump that the lasso cannot, among irrelevant inputs', () => {
  const example = regressionOn(3000, (random) => {
    const inputs = normals(random, 12);
    const truth = inputs.x0 * inputs.x1 + 2 * Number(inputs.x2 > 0);
    return { inputs, truth, target: truth + 0.5 * random.normal() };
  });
  expect(errorOf(net(), example)).toBeLessThan(0.4 * errorOf(lasso(), example));
});

test('each treatment cell gets a curve of its own', () => {
  const example = regressionOn(2000, (random) => {
    const [d, x] = [random.below(2), 2 * centred(random)];
    const truth = d ? x * x : -Math.abs(x);
    return { inputs: { d, x }, truth, target: truth + 0.3 * random.normal() };
  });
  expect(errorOf(net(), example)).toBeLessThan(0.1);
});

test("a slope's representer is the score of the treatment's conditional density", () => {
  const rows = regressionOn(4000, (random) => {
    const [x, noise] = [2 * centred(random), random.normal()];
    return { inputs: { dose: x * x + noise, x }, truth: noise, target: 0 };
  });
  const example = representerOf(
    rows,
    [-1, 1].map((sign) => ({ coefficient: 5 * sign, set: (dose) => dose + 0.1 * sign })),
  );
  expect(errorOf(lasso(), example)).toBeGreaterThan(0.7);
  expect(errorOf(net(), example)).toBeLessThan(0.35);
});

test('a representer is exactly zero in a cell that the formula never visits', () => {
  const { problem, fresh, truth } = inversePropensity(500);
  const values = net().fit(problem, freshContext()).predict(fresh);
  expect(values.map((value) => Number(value === 0))).toEqual(
    truth.map((value) => Number(value === 0)),
  );
});

test('it learns a curved probability and a curved quantile', () => {
  const coin = regressionOn(
    3000,
    (random) => {
      const x = 2 * centred(random);
      const truth = 1 / (1 + Math.exp(2 - 1.5 * x * x));
      return { inputs: { x }, truth, target: Number(random.uniform() < truth) };
    },
    { kind: 'logit' },
  );
  const spread = regressionOn(
    3000,
    (random) => {
      const x = 2 * centred(random);
      return { inputs: { x }, truth: 0.8 * (1 + x * x), target: random.uniform() * (1 + x * x) };
    },
    { kind: 'quantile', level: 0.8 },
  );
  expect(errorOf(net(), coin)).toBeLessThan(0.05);
  expect(errorOf(net(), spread)).toBeLessThan(0.15);
});

test('held-out units stop it from learning noise, even when each is many equal rows', () => {
  const noise = regressionOn(600, (random) => ({
    inputs: normals(random, 10),
    truth: 0,
    target: random.normal(),
  }));
  const example = {
    ...noise,
    problem: takeProblem(
      noise.problem,
      allRows(1800).map((j) => j / 3),
    ),
  };
  const options = { sparsity: 0, epochs: 60 };
  expect(errorOf(net(options), example)).toBeLessThan(
    0.5 * errorOf(net({ ...options, patience: false }), example),
  );
});

test('without early stopping it runs exactly the epochs asked for, and the seed matters', () => {
  const { problem, fresh } = plane(100);
  const learner = net({ hidden: [5, 3, 2], epochs: 7, patience: false, start: 'none' });
  const [first, second] = [1, 2].map((seed) => learner.fit(problem, { seed, cache: new Map() }));
  expect(first.summary).toEqual({ learner: 'net', start: 'none', epochs: 7 });
  expect(first.predict(fresh)).not.toEqual(second.predict(fresh));
});

test.each([1, 2, 3, 7])('a sample of %i gives a finite fit', (size) => {
  const { problem, fresh } = plane(size);
  expect(net().fit(problem, freshContext()).predict(fresh).every(Number.isFinite)).toBe(true);
});

test('bad options and divergence are errors that name the option', () => {
  expect(() => net({ hidden: [] })).toThrow(/"hidden" of net/);
  expect(() => net({ epoch: 3 } as never)).toThrow(/Did you mean "epochs"/);
  expect(() =>
    net({ rate: 1e30, decay: 0, sparsity: 0 }).fit(plane(100).problem, freshContext()),
  ).toThrow(/diverged at a "rate"/);
});

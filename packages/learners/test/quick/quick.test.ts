import { createRandom } from '@riesz/core';
import { expect, test } from 'vitest';
import { lasso, quick } from '../../src';
import {
  category,
  column,
  context,
  distance,
  largest,
  marked,
  numeric,
  pointsOf,
  regression,
  representer,
} from '../linear/problems';

function sample(n: number, shape: (x: number[]) => number, seed: number) {
  const random = createRandom(seed);
  const x = Array.from({ length: 5 }, () => column(n, random.normal));
  const truth = column(n, (i) => shape(x.map((values) => values[i])));
  const inputs = x.map((values, k) => numeric(`x${k}`, values));
  return { inputs, truth, random, y: truth.map((value) => value + random.normal()) };
}

const shapes: [string, (x: number[]) => number, number][] = [
  ['a step', (x) => x[0] + 2 * Number(x[1] > 0.7), 0.25],
  ['a kink', (x) => 2 * Math.abs(x[2] - 0.3), 0.15],
  ['a wave', (x) => 1.5 * Math.sin(2 * x[0]), 0.25],
  ['a product with no main effects', (x) => x[3] * x[4], 0.15],
  ['a corner', (x) => 3 * Number(x[0] > 0.4 && x[1] > -0.5), 0.35],
  ['a curve in an index', (x) => 3 * Math.tanh(x[0] + x[1] - x[2] + x[3]), 0.3],
];

test.each(shapes)('it recovers %s on new points', (_, shape, limit) => {
  const { inputs, y } = sample(2000, shape, 1);
  const fresh = sample(2000, shape, 2);
  const fit = quick().fit(regression(inputs, y), context());
  expect(distance(fit.predict(pointsOf(fresh.inputs)), fresh.truth)).toBeLessThan(limit);
});

test('false terms on a straight line cost less than thirty coefficients would', () => {
  const line = (x: number[]) => x[0] - x[1];
  const fresh = sample(1000, line, 0);
  const errors = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => {
    const { inputs, y } = sample(1000, line, seed);
    const fit = quick().fit(regression(inputs, y), context());
    return distance(fit.predict(pointsOf(fresh.inputs)), fresh.truth) ** 2;
  });
  expect(errors.reduce((a, b) => a + b) / errors.length).toBeLessThan(30 / 1000);
});

test('a jump is placed between two rows, and not at the edge of a bin', () => {
  const { inputs, truth, y } = sample(2000, (x) => 20 * Number(x[1] > 0.33), 1);
  const values = quick().fit(regression(inputs, y), context()).predict(pointsOf(inputs));
  expect(largest(values.map((value, i) => value - truth[i]))).toBeLessThan(3);
});

test('a smooth surface gets a kernel', () => {
  const surface = (x: number[]) => 2 * Math.cos(x[0] + x[1]);
  const [{ inputs, y }, fresh] = [1, 2].map((seed) => sample(2000, surface, seed));
  const fit = quick().fit(regression(inputs, y), context());
  expect(fit.summary.chose).toMatch(/kernel/);
  expect(distance(fit.predict(pointsOf(fresh.inputs)), fresh.truth)).toBeLessThan(0.35);
});

test('it finds a slope that differs between the levels of a category', () => {
  const { inputs: x, y: noise } = sample(1500, () => 0, 1);
  const codes = column(1500, (i) => i % 3);
  const truth = codes.map((code, i) => (code - 1) * x[0].values[i]);
  const inputs = [...x, category('region', codes, 3)];
  const fit = quick().fit(
    regression(
      inputs,
      truth.map((value, i) => value + noise[i]),
    ),
    context(),
  );
  expect(fit.summary.added).toMatch(/x0 × \(region = level [02]\)/);
  expect(distance(fit.predict(pointsOf(inputs)), truth)).toBeLessThan(0.2);
});

test('it fits the logarithm of a long-tailed input, and its weights do not follow an outlier', () => {
  const { truth, y, random } = sample(2000, (x) => x[0], 1);
  const income = numeric(
    'income',
    truth.map((value) => Math.exp(1.5 * value)),
  );
  const fit = quick().fit(regression([income], y), context());
  expect(distance(fit.predict(pointsOf([income])), truth)).toBeLessThan(0.15);

  // The inverse propensity lies between 1.25 and 5.
  const d = truth.map((value) => Number(random.uniform() < 0.2 + 0.6 / (1 + Math.exp(value))));
  const inputs = [marked('d', d), income];
  const weights = quick().fit(representer(inputs, [[1, { d: () => 1 }]]), context());
  expect(largest(weights.predict(pointsOf(inputs, { d: 1, income: 1e6 })))).toBeLessThan(7);
});

test('the summary names the terms that it added', () => {
  const { inputs, y } = sample(1000, (x) => x[3] * x[4], 1);
  const { summary } = quick().fit(regression(inputs, y), context());
  expect(summary.chose).toMatch(/^lasso \+ nonlinear terms/);
  expect(summary.added).toMatch(/^x3 × x4/);
});

test('noise that a cluster shares is not taken for a shape', () => {
  const { inputs, y } = sample(100, () => 0, 1);
  const units = Int32Array.from({ length: 2000 }, (_, j) => Math.floor(j / 20));
  const l = column(2000, (j) => y[units[j]]);
  const points = { ...pointsOf(inputs), rows: units };
  const problem = { ...regression(inputs, y), points, q: l.map(() => 1), l, units };
  const values = quick().fit(problem, context()).predict(points);
  expect(distance(values, new Float64Array(2000))).toBeLessThan(0.45);
});

test('it is far closer than the lasso to a nonlinear inverse propensity', () => {
  const chance = (x: number[]) => 0.15 + 0.7 / (1 + Math.exp(-2 * x[0] * x[1]));
  const { inputs: x, truth: p, random } = sample(5000, chance, 1);
  const d = p.map((value) => Number(random.uniform() < value));
  const inputs = [marked('d', d), ...x];
  const problem = representer(inputs, [[1, { d: () => 1 }]]);
  const truth = d.map((treated, i) => treated / p[i]);
  const [linear, chosen] = [lasso(), quick()].map((learner) =>
    distance(learner.fit(problem, context()).predict(pointsOf(inputs)), truth),
  );
  expect(chosen).toBeLessThan(0.65 * linear);
});

test('rounding does not choose among shapes that agree on every value of an input', () => {
  for (const seed of [1, 2, 3, 4]) {
    const random = createRandom(seed);
    const x = column(400, () => random.below(3));
    const y = x.map((value) => 2 * Number(value === 1) + random.normal());
    const added = [0, 1, 2, 3].map((bits) => {
      const nudged = y.map((value) => value * (1 + bits * Number.EPSILON));
      return quick().fit(regression([numeric('x', x)], nudged), context()).summary.added;
    });
    expect(added).toEqual(added.map(() => 'x × x'));
  }
});

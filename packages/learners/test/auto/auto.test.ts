import { createRandom } from '@riesz/core';
import { expect, test } from 'vitest';
import { auto, lasso } from '../../src';
import {
  column,
  context,
  distance,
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
  ['a line', (x) => x[0] - x[1], 0.1],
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
  const fit = auto().fit(regression(inputs, y), context());
  expect(distance(fit.predict(pointsOf(fresh.inputs)), fresh.truth)).toBeLessThan(limit);
});

test('the summary names the terms that it added', () => {
  const { inputs, y } = sample(1000, (x) => x[3] * x[4], 1);
  const { summary } = auto().fit(regression(inputs, y), context());
  expect(summary.chose).toMatch(/^lasso \+ nonlinear terms/);
  expect(summary.added).toMatch(/^x3 × x4/);
});

test('noise that a cluster shares is not taken for a shape', () => {
  const { inputs, y } = sample(100, () => 0, 1);
  const units = Int32Array.from({ length: 2000 }, (_, j) => Math.floor(j / 20));
  const l = column(2000, (j) => y[units[j]]);
  const points = { ...pointsOf(inputs), rows: units };
  const problem = { ...regression(inputs, y), points, q: l.map(() => 1), l, units };
  const values = auto().fit(problem, context()).predict(points);
  expect(distance(values, new Float64Array(2000))).toBeLessThan(0.45);
});

test('it is far closer than the lasso to a nonlinear inverse propensity', () => {
  const chance = (x: number[]) => 0.15 + 0.7 / (1 + Math.exp(-2 * x[0] * x[1]));
  const { inputs: x, truth: p, random } = sample(5000, chance, 1);
  const d = p.map((value) => Number(random.uniform() < value));
  const inputs = [marked('d', d), ...x];
  const problem = representer(inputs, [[1, { d: () => 1 }]]);
  const truth = d.map((treated, i) => treated / p[i]);
  const [linear, chosen] = [lasso(), auto()].map((learner) =>
    distance(learner.fit(problem, context()).predict(pointsOf(inputs)), truth),
  );
  expect(chosen).toBeLessThan(0.65 * linear);
});

import { createRandom } from '@riesz/core';
import { expect, test } from 'vitest';
import { type Factor, indicator } from '../../src/gp/factors';
import { evaluate, tabulate, totals } from '../../src/gp/features';
import { gramOn } from '../../src/gp/gram';
import { column, largest, numeric, pointsOf } from '../linear/problems';

// More than two blocks, and not a multiple of four.
const n = 523;
const random = createRandom(1);
const [x, z, weights] = [0, 1, 2].map(() => column(n, random.uniform));
const points = pointsOf([numeric('x', x), numeric('z', z)]);
const axes = [0, 1].map((input) => ({
  input,
  mean: 0.5,
  deviation: 0.5,
  knots: [-1, 1],
  positions: [-1, 1],
  reach: [-1, 0.5] as const,
}));
const factor = (axis: number, kind: Factor['kind'], at: number): Factor => ({
  name: `${axis}${kind}${at}`,
  axis,
  kind,
  at,
  mean: 0,
  scale: 1,
  share: 1,
});
const features = [
  [],
  [factor(0, 'power', 5)],
  [factor(0, 'power', 2), factor(1, 'line', 0)],
  [factor(0, 'line', 0), indicator(1, 'step', 0.5, 0.5)],
];
const chebyshev = (degree: number, value: number) => Math.cos(degree * Math.acos(2 * value - 1));
const plain = [
  column(n, () => 1),
  column(n, (i) => chebyshev(5, x[i])),
  column(n, (i) => chebyshev(2, x[i]) * Math.min(0.5, 2 * z[i] - 1)),
  column(n, (i) => Math.min(0.5, 2 * x[i] - 1) * Math.sign(z[i] - 0.5)),
];
const total = (a: Float64Array, b: Float64Array) =>
  weights.reduce((sum, weight, i) => sum + weight * a[i] * b[i], 0);

test('features are the products of their closed forms', () => {
  tabulate({ axes, features }, points).forEach((values, f) =>
    expect(largest(values.map((value, i) => value - plain[f][i]))).toBeLessThan(1e-5),
  );
  const combined = evaluate({ axes, features }, [1, 2, 3, 4], points);
  const expected = column(n, (i) => plain.reduce((sum, own, f) => sum + (f + 1) * own[i], 0));
  expect(largest(combined.map((value, i) => value - expected[i]))).toBeLessThan(1e-4);
});

test('totals and cross-products are those of plain sums', () => {
  const sums = totals({ axes, features }, points, weights);
  const matrix = gramOn(points, weights)({ axes, features });
  plain.forEach((a, i) => {
    expect(sums[i]).toBeCloseTo(total(a, plain[0]), 3);
    for (let j = 0; j <= i; j++) expect(matrix[4 * i + j]).toBeCloseTo(total(a, plain[j]), 3);
  });
});

test('a Gram matrix has the same bits whatever was asked for before it', () => {
  const lower = (matrix) => features.map((_, i) => [...matrix.subarray(4 * i, 4 * i + i + 1)]);
  const expected = lower(gramOn(points, weights)({ axes, features }));
  for (const before of [[3, 1], [2], [3, 2, 1, 0]]) {
    const gram = gramOn(points, weights);
    gram({ axes, features: before.map((f) => features[f]) });
    expect(lower(gram({ axes, features }))).toEqual(expected);
  }
});

test('steps at one place that are centred on different rows stay apart', () => {
  const [first, second] = [0.3, 0.6].map((mean) => [[indicator(0, 'step', 0.5, mean)]]);
  const gram = gramOn(points, weights);
  gram({ axes, features: first });
  const design = { axes, features: second };
  expect(gram(design)[0]).toBe(gramOn(points, weights)(design)[0]);
});

test('rounded features have the cross-products of plain sums, whichever are known already', () => {
  const gram = gramOn(points, weights, true);
  gram({ axes, features: features.slice(1, 3) });
  const matrix = gram({ axes, features });
  const fresh = gramOn(points, weights, true)({ axes, features });
  plain.forEach((a, i) => {
    for (let j = 0; j <= i; j++) {
      expect(matrix[4 * i + j]).toBeCloseTo(total(a, plain[j]), 2);
      expect(matrix[4 * i + j]).toBe(fresh[4 * i + j]);
    }
  });
});

test('rounding leaves no bias in a rare indicator, and a full block of equal values does not overflow', () => {
  const length = 50_000;
  const rare = column(length, (i) => +(i % 200 === 0));
  const design = { axes, features: [[], [indicator(0, 'step', 0.5, 1 / 200)]] };
  const ones = column(length, () => 1);
  const matrix = gramOn(pointsOf([numeric('x', rare)]), ones, true)(design);
  // To round each value to its nearest step would leave a mean of 9e-4.
  expect(matrix[0] / length).toBeCloseTo(1, 5);
  expect(Math.abs(matrix[4] / length)).toBeLessThan(2e-5);
  expect(matrix[5] / length).toBeCloseTo(1, 4);
});

import { createRandom } from '@riesz/core';
import { expect, test } from 'vitest';
import { type Factor, indicator } from '../../src/gp/factors';
import { evaluate, gramMultiplier, tabulate, totals, typicalSquares } from '../../src/gp/features';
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

test('a product with the Gram matrix, and typical squares, are those of plain sums', () => {
  const coefficients = Float64Array.of(1, -2, 3, 0.5);
  const image = gramMultiplier({ axes, features }, points, weights)(coefficients);
  const typical = typicalSquares({ axes, features }, points, weights);
  plain.forEach((a, i) => {
    const expected = plain.reduce((sum, b, j) => sum + coefficients[j] * total(a, b), 0);
    const square = a.map((value) => value ** 2);
    expect(image[i]).toBeCloseTo(expected, 3);
    expect(typical[i]).toBeCloseTo(total(square, square) / total(a, a), 5);
  });
});

import { createRandom } from '@riesz/core';
import { expect, test } from 'vitest';
import { forest } from '../../src';
import { column, context, distance, mean, numeric, regression } from '../linear/problems';

function curve(n: number, shape: (x: number) => number, noise: number) {
  const random = createRandom(1);
  const x = column(n, random.normal);
  const truth = x.map(shape);
  const y = truth.map((value) => value + noise * random.normal());
  const inputs = [numeric('x', x), numeric('other', column(n, random.normal))];
  return { problem: regression(inputs, y), truth, y };
}

test.each([false, true])(
  "out-of-bag values do not follow a unit's own noise (honest: %s)",
  (honest) => {
    const { problem: rows, y } = curve(1000, () => 0, 1);
    // Each row twice, as one unit: a subsample by row would leak one copy into the other's value.
    const twice = column(2000, (j) => j >> 1);
    const units = Int32Array.from(twice);
    const l = twice.map((row) => y[row]);
    const problem = {
      ...rows,
      points: { ...rows.points, rows: units },
      q: l.map(() => 1),
      l,
      units,
    };
    const fit = forest({ start: false, leafSize: 2, honest }).fit(problem, context());
    const covariance = (values: Float64Array) => mean(values.map((value, j) => value * l[j]));
    expect(covariance(fit.predict(problem.points))).toBeGreaterThan(0.05);
    expect(Math.abs(covariance(fit.outOfBag!(problem.points, units)))).toBeLessThan(0.03);
  },
);

test('leaves are large under noise and small under signal', () => {
  const leafSize = (shape: (x: number) => number, noise: number) =>
    forest().fit(curve(2000, shape, noise).problem, context()).summary.leafSize;
  expect(leafSize(() => 0, 1)).toBeGreaterThan(80);
  expect(leafSize((x) => Math.sin(4 * x), 0.05)).toBeLessThan(20);
});

test('linear leaves follow a smooth curve far better than constant ones of the same size', () => {
  const { problem, truth } = curve(2000, (x) => x * x + x, 0.3);
  const [constant, linear] = (['constant', 'linear'] as const).map((leaves) => {
    const fit = forest({ start: false, leaves, leafSize: 100 }).fit(problem, context());
    return distance(fit.predict(problem.points), truth);
  });
  expect(linear).toBeLessThan(constant / 2);
});

test('a forest declares only the losses that its settings can minimise', () => {
  expect(forest().losses).toEqual(['squared', 'logit', 'quantile']);
  expect(forest({ start: false }).losses).toEqual(['squared', 'logit']);
  expect(forest({ leaves: 'linear' }).losses).toEqual(['squared']);
});

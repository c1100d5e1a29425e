import { createRandom, custom } from '@riesz/core';
import { estimate } from '@riesz/inference';
import { inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { average, errorOfMean, failure, logistic, observational } from './fixtures';

const rows = observational(500);
const outer = (left: number[][], right: number[][]) =>
  new Matrix(left).transpose().mmul(new Matrix(right));

test('logit moments are solved from far away, with weighted sandwich errors', async () => {
  const moments = ['1', 'x'].map((column) => ({ of: `${column} * (d - logistic(a + b * x))` }));
  const result = await estimate(custom({ parameters: { a: 3, b: -2 }, moments }), rows, {
    weights: 'w',
  });
  const chance = ({ x }) => logistic(result.get('a').estimate + result.get('b').estimate * x);
  const scores = rows.map((row) =>
    [1, row.x].map((value) => row.w * value * (row.d - chance(row))),
  );
  const bread = inverse(
    outer(
      rows.map(({ x }) => [1, x]),
      rows.map((row) => [1, row.x].map((value) => row.w * value * chance(row) * (1 - chance(row)))),
    ),
  );
  expect(Math.hypot(...new Matrix(scores).sum('column'))).toBeLessThan(1e-8);
  expect(
    new Matrix(result.covariance)
      .sub(bread.mmul(outer(scores, scores)).mmul(bread))
      .abs()
      .max(),
  ).toBeLessThan(1e-12);
});

test('two-step GMM pools two means by their precision, and J compares them', async () => {
  const result = await estimate(
    custom({
      parameters: { t: 0 },
      moments: [
        { of: 'z - t', among: 'd == 1' },
        { of: 'z - t', among: 'd == 0' },
      ],
    }),
    rows,
  );
  const arms = [1, 0].map((arm) => rows.filter(({ d }) => d === arm).map(({ z }) => z));
  const [[m1, v1], [m0, v0]] = arms.map((arm) => [average(arm), errorOfMean(arm) ** 2]);
  expect(result.get('t').estimate).toBeCloseTo((m1 / v1 + m0 / v0) / (1 / v1 + 1 / v0), 10);
  expect(result.get('t').se).toBeCloseTo((1 / v1 + 1 / v0) ** -0.5, 10);
  expect(result.tests).toMatchObject([
    { name: 'J', degrees: 1, statistic: expect.closeTo((m1 - m0) ** 2 / (v1 + v0), 8) },
  ]);
});

test('an effect defined by a moment equals the same effect as a mean', async () => {
  const regressions = { f: { of: 'y', given: ['x', 'd'] } };
  const options = { learner: 'ols', cluster: 'school' };
  const implicit = await estimate(
    custom({
      regressions,
      parameters: { t: 0 },
      moments: [{ of: 'f(d = 1) - f(d = 0) - exp(t)' }],
    }),
    rows,
    options,
  );
  const explicit = await estimate(
    custom({ regressions, means: { m: { of: 'f(d = 1) - f(d = 0)' } }, derived: { t: 'log(m)' } }),
    rows,
    options,
  );
  expect(implicit.get('t').estimate).toBeCloseTo(explicit.get('t').estimate, 9);
  expect(implicit.get('t').se).toBeCloseTo(explicit.get('t').se, 9);
});

test("a mean that uses a parameter carries that parameter's error", async () => {
  const result = await estimate(
    custom({
      parameters: { t: 0 },
      moments: [{ of: 'x - t' }],
      means: { m: { of: 'if(d == 1, t * y, y)' } },
    }),
    rows,
  );
  const [t, slope] = [average(rows.map(({ x }) => x)), average(rows.map(({ d, y }) => d * y))];
  expect(result.get('m').se).toBeCloseTo(
    errorOfMean(rows.map(({ x, d, y }) => (d ? t * y : y) + slope * x)),
    10,
  );
});

test.each([
  [
    'collinear parameters',
    { a: 0, b: 0, c: 0 },
    ['y - a - b', 'x * (y - a - b)', 'z - c'],
    'singular-jacobian',
    /parameter "a" and "b":/,
  ],
  [
    'a moment with no root',
    { c: 0, t: 0 },
    ['z - c', 'exp(t) + 1'],
    /no-convergence|singular/,
    /parameter "t"/,
  ],
  ['a start outside the domain', { t: -1 }, ['log(t) - y'], 'no-convergence', /"t".*not finite/],
  ['a repeated moment', { t: 0 }, ['y - t', '2 * y - 2 * t'], 'redundant-moment', /moment 2/],
])('%s is an error that names the cause', async (_, parameters, formulas, code, message) => {
  const run = estimate(custom({ parameters, moments: formulas.map((of) => ({ of })) }), rows);
  await expect(run).rejects.toMatchObject({
    ...failure('', message),
    code: expect.stringMatching(code),
  });
});

test('a quantile has the error √(τ(1 − τ)/n) over its density, and passes that density back', async () => {
  const random = createRandom(3);
  const data = Array.from({ length: 20_000 }, (_, i) => ({
    v: 2 * random.normal(),
    u: 3 + 4 * random.normal(),
    side: i % 2,
  }));
  const regressions = {
    centre: { of: 'u', among: 'side == 1' },
    upper: { of: 'v + centre()', quantile: 0.75, among: 'side == 0' },
  };
  const found = (
    await estimate(custom({ regressions, means: { q: { of: 'upper()' } } }), data, {
      learner: 'ols',
    })
  ).get('q');
  const [z, density] = [0.67449, 0.317777 / 2];
  expect(found.se / Math.sqrt((0.1875 / density ** 2 + 16) / 10_000)).toBeCloseTo(1, 1);
  expect(Math.abs(found.estimate - (3 + 2 * z))).toBeLessThan(3 * found.se);
});

test('a slope of a linear fit is its coefficient, with the robust error', async () => {
  const result = await estimate(
    custom({ regressions: { f: { of: 'y', given: ['m'] } }, means: { s: { of: 'slope(f, m)' } } }),
    rows,
    { learner: 'ols', folds: 1 },
  );
  const [m, y] = ['m', 'y'].map((name) =>
    rows.map((row) => row[name] - average(rows.map((other) => other[name]))),
  );
  const variance = average(m.map((value) => value ** 2));
  const slope = average(m.map((value, i) => value * y[i])) / variance;
  expect(result.get('s').estimate).toBeCloseTo(slope, 9);
  expect(result.get('s').se).toBeCloseTo(
    errorOfMean(m.map((value, i) => (value * (y[i] - slope * value)) / variance)),
    9,
  );
});

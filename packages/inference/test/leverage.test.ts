import { custom, mean } from '@riesz/core';
import { fisherP } from '@riesz/core/probability';
import { estimate, loadResult } from '@riesz/inference';
import { runStudy } from '@riesz/study';
import { inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { average } from './engine/fixtures';
import { codes, coin, draw, exact, total } from './plain';

const effect = (rows: object[], keys = {}) =>
  runStudy({ model: 'effect', outcome: 'y', treatment: 'd', ...exact, ...keys } as never, rows);
const variance = (values: number[], centre = average(values)) =>
  total(values.map((value) => (value - centre) ** 2)) / (values.length - 1);
const arms = (treated: number, n: number, seed = 1) =>
  draw(
    n,
    (random, id) => {
      const [x, d] = [random.normal(), Number(id < treated)];
      return { id, x, d, y: d + x + (1 + 2 * d) * random.normal() };
    },
    seed,
  );

test("the mean of five rows has Student's interval, and its standard error stays the plain one", async () => {
  const y = [1, 4, 2, 8, 5];
  const [own] = (await estimate({ y: mean('y') }, { y })).estimates;
  expect(own.se).toBeCloseTo(Math.sqrt(6 / 5), 12);
  // R: t.test(c(1, 4, 2, 8, 5)).
  expect(own).toMatchObject({
    degrees: 4,
    upper: expect.closeTo(7.400437, 5),
    p: expect.closeTo(0.030906, 5),
  });
  expect(own.estimate + own.critical! * own.se).toBeCloseTo(own.upper, 12);
});

test("two arms have Welch's error and Bell and McCaffrey's degrees of freedom", async () => {
  const rows = arms(4, 60);
  const [treated, control] = [1, 0].map((arm) =>
    rows.filter(({ d }) => d === arm).map(({ y }) => y),
  );
  const own = (await effect(rows)).get('effect');
  expect(own.adjustedSe! ** 2).toBeCloseTo(variance(treated) / 4 + variance(control) / 56, 10);
  expect(own.degrees).toBeCloseTo((1 / 4 + 1 / 56) ** 2 / (1 / 16 / 3 + 1 / 56 ** 2 / 55), 6);
});

test("thousands of rows have Bell and McCaffrey's degrees of freedom too", async () => {
  const { degrees } = (await effect(arms(1500, 6000))).get('effect');
  const expected = (1 / 1500 + 1 / 4500) ** 2 / (1 / 1500 ** 2 / 1499 + 1 / 4500 ** 2 / 4499);
  expect(degrees! / expected).toBeCloseTo(1, 3);
});

test('a least-squares slope has the HC2 error, as a regression and nearly so as moments', async () => {
  const rows = arms(6, 25);
  const design = new Matrix(rows.map(({ x, d }) => [1, x, d]));
  const weights = inverse(design.transpose().mmul(design)).mmul(design.transpose());
  const hat = design.mmul(weights);
  const fitted = hat.mmul(Matrix.columnVector(rows.map(({ y }) => y))).to1DArray();
  const hc2 = (k: number) =>
    Math.sqrt(
      total(
        rows.map(({ y }, i) => (weights.get(k, i) * (y - fitted[i])) ** 2 / (1 - hat.get(i, i))),
      ),
    );
  const slope = await effect(rows, { model: 'slope', treatment: 'x', covariates: ['d'] });
  expect(slope.get('slope').adjustedSe).toBeCloseTo(hc2(1), 8);

  const moments = ['1', 'x', 'd'].map((by) => ({ of: `${by} * (y - a - b * x - c * d)` }));
  const own = (await estimate(custom({ parameters: { a: 0, b: 0, c: 0 }, moments }), rows)).get(
    'c',
  );
  expect(Math.abs(own.adjustedSe! / hc2(2) - 1)).toBeLessThan(0.06);
  expect(own.degrees).toBeLessThan(9);
});

test('with equal clusters, an effect has the inference of the cluster means', async () => {
  const rows = arms(24, 80).map((row) => ({ ...row, school: row.id >> 3 }));
  const means = Array.from({ length: 10 }, (_, school) => ({
    d: Number(school < 3),
    y: average(rows.filter((row) => row.school === school).map(({ y }) => y)),
  }));
  const { adjustedSe, degrees } = (await effect(means)).get('effect');
  expect((await effect(rows, { cluster: 'school' })).get('effect')).toMatchObject({
    adjustedSe: expect.closeTo(adjustedSe!, 10),
    degrees: expect.closeTo(degrees!, 6),
  });
});

test.each([
  ['four treated units', 4, {}],
  ['four treated units, cross-fitted', 4, { folds: 5 }],
  ['four treated units, as the target', 4, { target: 'treated', covariates: ['x'] }],
  ['one heavy weight', 20, { weights: 'w' }],
])('intervals cover with %s', async (_, treated, keys) => {
  const covered = [];
  for (let seed = 1; seed <= 120; seed++) {
    const rows = arms(treated, 40, seed).map((row) => ({ ...row, w: row.id === 0 ? 300 : 1 }));
    const { lower, upper } = (await effect(rows, keys)).get('effect');
    covered.push(Number(lower < 1 && 1 < upper));
  }
  expect(average(covered)).toBeGreaterThan(0.9);
});

test('a heavy weight is named, and a large even sample is hardly corrected', async () => {
  const rows = arms(500, 1000).map((row) => ({ ...row, w: row.id === 6 ? 5000 : 1 }));
  const heavy = await effect(rows, { weights: 'w' });
  expect(heavy.warnings.find(({ code }) => code === 'few-effective-units')?.message).toMatch(
    /row 7 is 83%/,
  );
  const even = await effect(rows, { covariates: ['x'] });
  expect(even.get('effect').critical).toBeLessThan(1.975);
  expect(codes(even)).toEqual([]);
});

test('a single treated unit has the error of one control', async () => {
  const rows = arms(1, 80);
  const { se, adjustedSe } = (await effect(rows, { target: 'treated' })).get('effect');
  const controls = variance(rows.slice(1).map(({ y }) => y));
  expect(se).toBeLessThan(0.3);
  expect(adjustedSe! / Math.sqrt(controls * (1 + 1 / 79))).toBeCloseTo(1, 1);
});

test.each([{}, { folds: 5 }, { target: 'treated' }, { target: 'treated', population: 'sample' }])(
  "an arm without events is not certain (%o), as Fisher's test agrees",
  async (keys) => {
    const rows = draw(1000, (_, id) => ({
      d: Number(id < 50),
      y: Number(id >= 50 && id % 50 === 7),
    }));
    const { p, upper } = (await effect(rows, keys)).get('effect');
    // For 0 of 50 against 19 of 950, Fisher's p is 0.62 and Newcombe's interval ends at 0.052.
    expect(p).toBeGreaterThan(0.3);
    expect(Math.abs(upper - 0.052)).toBeLessThan(0.025);
  },
);

test('an interval has no width only if its quantity is known', async () => {
  const means = { none: { of: 'y' }, known: { of: '2' } };
  const result = await estimate(custom({ means }), { y: new Float64Array(100) });
  // Wilson's interval for 0 of 100 ends at 0.037.
  expect(result.get('none')).toMatchObject({ se: 0, p: 1, upper: expect.closeTo(0.032, 2) });
  expect(result.get('known').upper).toBeCloseTo(2, 12);
  const [doubled] = loadResult(JSON.stringify(result)).derive({ twice: '2 * none' });
  expect(doubled.upper).toBeCloseTo(2 * result.get('none').upper, 10);
});

test('a sum of rare rates gets the added events once, as their union does', async () => {
  const rows = draw(400, (_, id) => ({ a: +(id === 0), b: +(id === 1), c: +(id === 2) }));
  const means = {
    first: { of: 'a' },
    second: { of: 'b' },
    third: { of: 'c' },
    union: { of: 'a + b + c' },
  };
  const result = await estimate(
    custom({ means, derived: { sum: 'first + second + third' } }),
    rows,
  );
  expect(result.get('sum').adjustedSe! / result.get('union').adjustedSe!).toBeCloseTo(1, 1);
});

test("separate groups differ as in Welch's test", async () => {
  const rows = draw(14, (random, id) => ({
    side: id < 5 ? 'a' : 'b',
    y: (id < 5 ? 3 : 1) * random.normal(),
  }));
  const { groups } = await estimate({ y: mean('y') }, rows, { by: 'side' });
  const [a, b] = [rows.slice(0, 5), rows.slice(5)].map(
    (own) => variance(own.map(({ y }) => y)) / own.length,
  );
  const [gap] = groups!.differences;
  const degrees = (a + b) ** 2 / (a ** 2 / 4 + b ** 2 / 8);
  expect(gap.degrees).toBeCloseTo(degrees, 8);
  expect(gap.p).toBeCloseTo(fisherP(gap.estimate ** 2 / (a + b), 1, degrees), 10);
  expect(groups!.tests[0].p).toBeCloseTo(gap.p, 10);
});

const panel = (treated: number, seed: number) =>
  draw(
    60 * 8,
    (random, row) => ({
      id: row >> 3,
      t: 1 + (row % 8),
      g: row >> 3 < treated ? 8 : 0,
      y: random.normal(),
    }),
    seed,
  );
const placebo = (treated: number, seed = 1) =>
  runStudy(
    { model: 'did', unit: 'id', time: 't', cohort: 'g', outcome: 'y', ...exact },
    panel(treated, seed),
  );

test('the placebo test keeps its size with ten treated units, where chi-squared does not', async () => {
  const tests = [];
  for (let seed = 1; seed <= 40; seed++) tests.push((await placebo(10, seed)).tests[0]);
  expect(average(tests.map(({ statistic }) => +(statistic > 12.59)))).toBeGreaterThan(3 * 0.05);
  expect(average(tests.map(({ p }) => +(p < 0.05)))).toBeLessThan(0.11);
});

test('more restrictions than effective units are warned of as untestable', async () => {
  const result = await placebo(4);
  expect(result.tests[0]).toMatchObject({ degrees: 6, denominator: 0, p: 1 });
  expect(codes(result)).toContain('untestable');
});

test('with clusters, GMM on repeated measures of one mean is the regression on their gaps', async () => {
  const rows = draw(36, (random, id) => {
    const shared = coin(random, 0.5);
    return {
      firm: id % 12,
      ...Object.fromEntries([...'abc'].map((key) => [key, shared + random.normal()])),
    };
  }) as Record<string, number>[];
  const moments = [...'abc'].map((key) => ({ of: `${key} - m` }));
  const result = await estimate(custom({ parameters: { m: 0 }, moments }), rows, {
    cluster: 'firm',
  });

  const firms = Array.from({ length: 12 }, (_, firm) =>
    [...'abc'].map((key) =>
      average(rows.filter((row) => row.firm === firm).map((row) => row[key])),
    ),
  );
  const design = new Matrix(firms.map(([a, b, c]) => [1, b - a, c - a]));
  const outcome = Matrix.columnVector(firms.map(([a]) => a));
  const bread = inverse(design.transpose().mmul(design));
  const beta = bread.mmul(design.transpose()).mmul(outcome);
  const residual = design.mmul(beta).sub(outcome).norm('frobenius') ** 2 / 9;
  expect(result.get('m')).toMatchObject({
    estimate: expect.closeTo(beta.get(0, 0), 8),
    adjustedSe: expect.closeTo(Math.sqrt(residual * bread.get(0, 0)), 6),
    degrees: expect.closeTo(9, 5),
  });
  const [{ statistic, p }] = result.tests;
  expect(p).toBeCloseTo(fisherP((statistic * 10) / (2 * 11), 2, 10), 10);
});

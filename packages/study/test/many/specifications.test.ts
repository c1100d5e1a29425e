import { createRandom } from '@riesz/core';
import { expect, test } from 'vitest';
import { readOptionsOf, runStudy, type Study } from '../../src';
import { contrast, covariance, drawTrial, renamed, sum } from './rows';

const rows = drawTrial();
const trial = { model: 'effect', outcome: 'revenue', treatment: 'd', learner: 'ols' } as const;

test('each specification equals its own run, whatever keys it replaces', async () => {
  const study = { ...trial, covariates: ['x'], cluster: 'shop' };
  const specifications = {
    base: {},
    short: { covariates: [] },
    women: { where: "sex == 'f'", weights: 'w' },
    crossed: { cluster: ['shop', 'day'] },
    linear: { model: 'partiallyLinear', outcome: 'orders' },
  };
  const result = await runStudy({ ...study, specifications }, rows);
  for (const [specification, keys] of Object.entries(specifications)) {
    for (const own of (await runStudy({ ...study, ...keys } as Study, rows)).estimates) {
      const name = `${own.name}[specification=${specification}]`;
      expect(result.get(name)).toEqual(renamed(own, name));
    }
  }
  expect(result.specifications!.tests).toMatchObject([{ name: 'effect' }]);
});

test('a difference is clustered as the coarser specification is, though they share no row', async () => {
  const specifications = { f: { where: "sex == 'f'", cluster: null }, m: { where: "sex == 'm'" } };
  const result = await runStudy({ ...trial, cluster: 'shop', specifications }, rows);
  const [f, m] = ['f', 'm'].map((sex) =>
    contrast(rows, (row) => (row.sex === sex ? row.revenue : null)),
  );
  const gaps = m.terms.map((own, i) => own - f.terms[i]);
  const shops = rows.map(({ shop }) => shop);
  const { differences, tests } = result.specifications!;
  expect(differences[0].estimate).toBeCloseTo(m.estimate - f.estimate, 10);
  expect(differences[0].se ** 2).toBeCloseTo(covariance(gaps, gaps, shops), 10);
  expect(tests[0].p).toBeCloseTo(differences[0].p, 8);
});

test('specifications that agree but for rounding do not differ', async () => {
  const specifications = {
    a: { covariates: ['x', 'w'] },
    b: { covariates: ['w', 'u'], columns: { u: '3 * x + w' } },
    c: { covariates: ['x', 'w'], cluster: 'shop' },
  };
  const { differences, tests } = (await runStudy({ ...trial, specifications }, rows))
    .specifications!;
  expect([...differences, ...tests].map(({ p }) => p)).toEqual([1, 1, 1]);
});

test("a panel's units are matched, though its specifications start in different years", async () => {
  const random = createRandom(2);
  const panel = Array.from({ length: 240 }, (_, row) => {
    const [id, year] = [row % 80, 1 + Math.floor(row / 80)];
    return { id, year, cohort: id < 30 ? 3 : 0, y: random.normal() };
  });
  const specifications = { all: {}, recent: { where: 'year > 1' } };
  const result = await runStudy(
    { model: 'did', unit: 'id', time: 'year', cohort: 'cohort', outcome: 'y', specifications },
    panel,
  );
  const { differences } = result.specifications!;
  expect(sum(differences.map(({ se }) => se))).toBe(0);
  expect(differences.length).toBeGreaterThan(0);
});

test('a column that one specification takes as a category is read as numbers for the others', () => {
  const specifications = { a: { categorical: ['x'], cluster: 'shop' }, b: {} };
  const options = readOptionsOf({ ...trial, covariates: ['x'], specifications });
  expect(options.categorical).toEqual(['shop']);
});

test.for([
  [{ a: { covariate: ['x'] } }, /^For specification "a": .*Did you mean "covariates"/],
  [{ a: { level: 0.9 } }, /same for all specifications/],
  [{ a: {}, b: { weights: 'v' } }, /^For specification "b": The data has no column "v"/],
  [{ a: { cluster: 'shop' }, b: { cluster: 'day' }, c: { cluster: 'orders' } }, /which cross/],
])('is refused with its cause: %j', ([specifications, message]) =>
  expect(runStudy({ ...trial, specifications } as Study, rows)).rejects.toThrow(message as RegExp),
);

test.each(['strata', 'frequency', 'imputations'])(
  'specifications share the study’s %s',
  async (key) => {
    const data = rows.map((row, i) => ({ ...row, design: 1 + (i % 2) }));
    const study = { ...trial, [key]: 'design' };
    const specifications = { short: {}, long: { covariates: ['x'] } };
    const result = await runStudy({ ...study, specifications }, data);
    const alone = await runStudy({ ...study, ...specifications.long }, data);
    const name = 'effect[specification=long]';
    expect(result.get(name)).toEqual(renamed(alone.get('effect'), name));
  },
);

test('a counted panel’s units are matched across specifications that begin in other periods', async () => {
  const panel = rows.slice(0, 180).map(({ revenue }, i) => {
    const id = Math.floor(i / 3);
    return { id, t: 1 + (i % 3), first: id % 2 ? 3 : 0, count: 1 + (id % 3), revenue };
  });
  const keys = { unit: 'id', time: 't', cohort: 'first', outcome: 'revenue', frequency: 'count' };
  const specifications = { all: {}, late: { where: 't > 1' } };
  const result = await runStudy({ model: 'did', ...keys, specifications }, panel);
  // The effect reads the last two periods alone, so the first changes nothing.
  expect(result.specifications!.differences.find(({ of }) => of === 'overall')!.se).toBe(0);
});

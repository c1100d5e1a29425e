import { createRandom, custom } from '@riesz/core';
import { criticalValue, fisherP, twoSidedP } from '@riesz/core/probability';
import { estimate } from '@riesz/inference';
import { designNamed } from '@riesz/simulate';
import { runStudy } from '@riesz/study';
import { inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { average, failure } from './engine/fixtures';
import { codes, draw, exact, inner, runDesign, total } from './plain';

const rows = draw(200, (random, id) => {
  const shared = random.normal();
  const noisy = (mean: number) => mean + shared + 0.6 * random.normal();
  return { a: noisy(0.2), b: noisy(0.25), c: noisy(0.1), e: random.normal(), firm: id % 25 };
});
const names = ['a', 'b', 'c', 'e'];
const meansOf = (columns: string[]) =>
  custom({ means: Object.fromEntries(columns.map((name) => [`mean_${name}`, { of: name }])) });
const means = meansOf(names);
const centred = (values: number[], mean = average(values)) => values.map((value) => value - mean);
const quadratic = (values: number[], covariance: number[][]) =>
  inner(values, inverse(new Matrix(covariance)).mmul(Matrix.columnVector(values)).to1DArray());

test('bands and Romano–Wolf p-values match a multiplier bootstrap over the rows', async () => {
  const { estimates, simultaneous } = await estimate(means, rows);
  const columns = names.map((name) => centred(rows.map((row) => row[name])));
  const random = createRandom(9);
  const draws = Array.from({ length: 6000 }, () => {
    const multipliers = rows.map(() => random.normal());
    return columns.map((own, j) => Math.abs(inner(own, multipliers)) / 200 / estimates[j].se);
  });
  const maxima = draws.map((own) => Math.max(...own)).sort((x, y) => x - y);
  expect(Math.abs(simultaneous!.critical - maxima[5700])).toBeLessThan(0.07);
  expect(simultaneous!.critical).toBeLessThan(criticalValue(0.95 ** (1 / 4)));

  const scores = estimates.map((own) => Math.abs(own.estimate / own.se));
  const order = [0, 1, 2, 3].sort((j, k) => scores[k] - scores[j]);
  let p = 0;
  order.forEach((j, step) => {
    const left = order.slice(step);
    p = Math.max(p, average(draws.map((own) => +left.some((k) => own[k] >= scores[j]))));
    const interval = simultaneous!.intervals[j];
    expect(Math.abs(interval.p - p)).toBeLessThan(0.002 + 0.06 * Math.sqrt(p * (1 - p)));
    expect(interval.upper - interval.lower).toBeCloseTo(
      2 *
        criticalValue(1 - twoSidedP(simultaneous!.critical), 199) *
        estimates[j].se *
        Math.sqrt(200 / 199),
      10,
    );
  });
});

test('a band over copies of one estimate is its own interval', async () => {
  const result = await estimate(means, rows);
  const { critical } = result.band({ once: 'mean_a', twice: '2 * mean_a', minus: '-mean_a' });
  expect(Math.abs(critical - 1.96)).toBeLessThan(0.06);
});

test('with clusters a band is never narrower than Student intervals', async () => {
  const { estimates, simultaneous } = await estimate(means, rows, { cluster: 'firm' });
  const widths = simultaneous!.intervals.map(
    ({ upper }, j) => (upper - estimates[j].estimate) / estimates[j].se,
  );
  expect(Math.min(...widths)).toBeGreaterThan(criticalValue(0.95, 24));
  expect(Math.min(...widths)).toBeGreaterThan(simultaneous!.critical);
});

test('a Wald test is the quadratic form, and an implied restriction adds nothing', async () => {
  const result = await estimate(means, rows);
  const statistic = quadratic(
    result.estimates.map((own) => own.estimate),
    result.covariance,
  );
  expect(result.test(result.estimates.map(({ name }) => name))).toMatchObject({
    statistic: expect.closeTo(statistic, 8),
    degrees: 4,
    p: expect.closeTo(fisherP((statistic * 196) / (4 * 200), 4, 196), 10),
  });
  const gaps = { ab: 'mean_a - mean_b', bc: 'mean_b - mean_c' };
  expect(result.test({ ...gaps, ac: 'mean_a - mean_c' })).toMatchObject({
    statistic: expect.closeTo(result.test(gaps).statistic, 8),
    degrees: 2,
  });
  expect(() => result.test(['mean_z'])).toThrow(/mean_z/);
  expect(() => result.band([])).toThrow(/at least one/);
});

test("with equal clusters a Wald test is Hotelling's test of the cluster means", async () => {
  const result = await estimate(means, rows, { cluster: 'firm' });
  const columns = names.map((name) =>
    Array.from({ length: 25 }, (_, firm) =>
      average(rows.filter((row) => row.firm === firm).map((row) => row[name])),
    ),
  );
  const covariance = columns.map((x) => columns.map((y) => inner(centred(x), centred(y)) / 24));
  const t2 = 25 * quadratic(columns.map(average), covariance);
  const { p } = result.test(result.estimates.map(({ name }) => name));
  expect(p).toBeCloseTo(fisherP((t2 * 21) / (4 * 24), 4, 21), 10);
});

test('the placebo test passes parallel trends and rejects an earlier drift', async () => {
  const parallel = await runDesign('staggered', 800);
  const placebos = ['event=-4', 'event=-3', 'event=-2'];
  expect(parallel.tests).toMatchObject([
    { name: 'placebo', degrees: 3, statistic: parallel.test(placebos).statistic },
  ]);
  expect(parallel.tests[0].p).toBeGreaterThan(0.01);
  expect(parallel.curves[0].band!.intervals).toHaveLength(6);

  const { study, generate } = designNamed('staggered');
  const data = generate(800, 1) as Record<string, Float64Array>;
  const y = data.y.map((value, i) => value + (data.cohort[i] > 0 ? 0.4 * data.time[i] : 0));
  const drifting = await runStudy({ ...study, learner: 'ols' } as never, { ...data, y });
  expect(drifting.tests[0].p).toBeLessThan(1e-4);
});

test("two-way clusters give Cameron, Gelbach and Miller's covariance", async () => {
  const shocks = draw(30, (random) => [random.normal(), random.normal()], 2);
  const panel = draw(600, (random) => {
    const [firm, year, x] = [random.below(30), random.below(22), random.normal()];
    const d = Number(x + shocks[firm][0] + shocks[year][1] + random.normal() > 0);
    return { firm, year, x, d, y: x + d * (shocks[firm][1] + shocks[year][0]) + random.normal() };
  });
  const model = custom({
    regressions: { f: { of: 'y', given: ['x', 'd'] } },
    means: { effect: { of: 'f(d = 1) - f(d = 0)' }, level: { of: 'y' } },
  });
  const plain = await estimate(model, panel, exact);
  const influences = ['effect', 'level'].map((name) => plain.influence(name).values);
  const oneWay = (key, j: number, k: number) => {
    const clusters = [...new Set(panel.map(key))];
    const sums = (own) =>
      clusters.map((id) => total(panel.map((row, i) => (key(row) === id ? own[i] / 600 : 0))));
    return (
      (inner(sums(influences[j]), sums(influences[k])) * clusters.length) / (clusters.length - 1)
    );
  };
  const expected = (j: number, k: number) =>
    oneWay((row) => row.firm, j, k) +
    oneWay((row) => row.year, j, k) -
    oneWay((row) => `${row.firm} ${row.year}`, j, k);
  for (const cluster of [
    ['firm', 'year'],
    ['year', 'firm'],
  ]) {
    const result = await estimate(model, panel, { ...exact, cluster });
    expect(result.covariance).toEqual(
      [0, 1].map((j) => [0, 1].map((k) => expect.closeTo(expected(j, k), 10))),
    );
    const alone = cluster.map((one) => estimate(model, panel, { ...exact, cluster: one }));
    const degrees = (await Promise.all(alone)).map((own) => own.get('effect').degrees!);
    expect(result.get('effect').degrees).toBeCloseTo(Math.min(...degrees), 6);
  }
});

test('a two-way variance that would be negative is the sum of the one-way ones, with a warning', async () => {
  const board = draw(400, (random, id) => {
    const [firm, year] = [id % 20, Math.floor(id / 20)];
    return { firm, year, y: ((firm + year) % 2) + 0.1 * random.normal() };
  });
  const varianceBy = async (cluster) =>
    (await estimate(meansOf(['y']), board, { cluster })).covariance[0][0];
  const result = await estimate(meansOf(['y']), board, { cluster: ['firm', 'year'] });
  expect(codes(result)).toEqual(['two-way-variance']);
  expect(result.covariance[0][0]).toBeCloseTo(
    (await varianceBy('firm')) + (await varianceBy('year')),
    12,
  );
  await expect(varianceBy(['firm', 'firm'])).rejects.toMatchObject(
    failure('invalid-option', /cluster/),
  );
});

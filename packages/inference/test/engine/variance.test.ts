import { custom, mean } from '@riesz/core';
import { estimate } from '@riesz/inference';
import { expect, test } from 'vitest';
import { average, averageEffect, errorOfMean, observational, twoStage } from './fixtures';

const rows = observational(400);
const first = async (definition, data, options) =>
  (await estimate(custom(definition), data, options)).estimates[0];

test.each([
  ['ols', 1],
  ['ols', 5],
  ['lasso', 5],
])(
  'whole-number weights act as repeated rows clustered by their original (%s, %i folds)',
  async (learner, folds) => {
    const repeated = rows.flatMap((row) => Array(row.w).fill(row));
    const weighted = await first(twoStage, rows, { learner, folds, weights: 'w' });
    const clustered = await first(twoStage, repeated, { learner, folds, cluster: 'id' });
    expect(clustered.estimate).toBeCloseTo(weighted.estimate, 8);
    expect(clustered.se * Math.sqrt(399 / 400)).toBeCloseTo(weighted.se, 8);
  },
);

test('one unit a cluster equals no clusters, apart from the small-sample correction', async () => {
  const labelled = rows.map((row) => ({ ...row, id: `u${(row.id * 7919) % 1000}` }));
  const [plain, clustered] = [
    await first(twoStage, labelled, { repeats: 1 }),
    await first(twoStage, labelled, { cluster: 'id', repeats: 1 }),
  ];
  expect(clustered.estimate).toBe(plain.estimate);
  expect(clustered.se).toBeCloseTo(plain.se * Math.sqrt(400 / 399), 12);
});

test('the scale of the weights changes nothing, and a zero weight leaves its row out', async () => {
  const scaled = [
    ...rows.map((row) => ({ ...row, w: row.w / 1000 })),
    { ...rows[0], y: null, w: 0 },
  ];
  const result = await estimate(custom(twoStage), scaled, { learner: 'lasso', weights: 'w' });
  expect(result.estimates[0].se).toBeCloseTo(
    (await first(twoStage, rows, { learner: 'lasso', weights: 'w' })).se,
    8,
  );
  expect(result.dropped).toEqual([{ reason: '"w" is zero', count: 1 }]);
});

test("a clustered mean has the textbook error and Student's interval", async () => {
  const centre = average(rows.map(({ y }) => y));
  const totals = new Map();
  for (const { school, y } of rows) totals.set(school, (totals.get(school) ?? 0) + y - centre);
  const se =
    Math.sqrt((40 / 39) * [...totals.values()].reduce((sum, total) => sum + total ** 2, 0)) / 400;
  const result = await estimate({ y: mean('y') }, rows, { cluster: 'school' });
  expect(result.get('y').se).toBeCloseTo(se, 12);
  const equal = rows.map((row) => ({ ...row, school: row.id % 40 }));
  const [own] = (await estimate({ y: mean('y') }, equal, { cluster: 'school' })).estimates;
  expect((own.upper - centre) / own.se).toBeCloseTo(2.022691, 5);
  expect(result.warnings).toEqual([]);
});

test('few clusters are warned of, also when only the treated are few', async () => {
  const codes = async (data) =>
    (await estimate(custom(averageEffect), data, { cluster: 'g', learner: 'ridge' })).warnings.map(
      ({ code }) => code,
    );
  expect(await codes(rows.map((row) => ({ ...row, g: row.id % 8 })))).toContain('few-clusters');
  expect(
    await codes(rows.map((row) => ({ ...row, g: row.id % 50, d: Number(row.id % 50 < 5) }))),
  ).toContain('few-clusters');
  expect(await codes(rows.map((row) => ({ ...row, g: row.id % 50, d: row.id % 2 })))).not.toContain(
    'few-clusters',
  );
});

test('each term is centred in its own subgroup: a difference of means has the unpooled error', async () => {
  const arms = [1, 0].map((arm) => rows.filter(({ d }) => d === arm).map(({ y }) => y));
  const means = { treated: { of: 'y', among: 'd == 1' }, control: { of: 'y', among: 'd == 0' } };
  const result = await estimate(custom({ means, derived: { gap: 'treated - control' } }), rows);
  expect(result.get('gap').estimate).toBeCloseTo(average(arms[0]) - average(arms[1]), 12);
  expect(result.get('gap').se).toBeCloseTo(Math.hypot(...arms.map((arm) => errorOfMean(arm))), 12);
});

test('a ratio has the error of its linearisation, whether derived before or after the fit', async () => {
  const result = await estimate(
    custom({ means: { top: mean('y'), bottom: mean('w') }, derived: { ratio: 'top / bottom' } }),
    rows,
  );
  const [top, bottom] = [average(rows.map(({ y }) => y)), average(rows.map(({ w }) => w))];
  const influence = rows.map(({ y, w }) => (y - (top / bottom) * w) / bottom);
  expect(result.get('ratio').se).toBeCloseTo(errorOfMean(influence), 12);
  expect(result.derive({ again: 'top / bottom' })[0].se).toBeCloseTo(errorOfMean(influence), 12);
  expect(result.influence('ratio').values[17]).toBeCloseTo(influence[17], 12);
  expect(result.covariance[0][1]).toBeCloseTo(
    average(rows.map(({ y, w }) => (y - top) * (w - bottom))) / 400,
    12,
  );
});

test('a known regression and representer give the doubly robust formula', async () => {
  const f = {
    ...averageEffect.regressions.f,
    known: 'd + 1.5 * x',
    representer: 'if(d == 1, 1, -1) / logistic((2 * d - 1) * 0.6 * x)',
  };
  const scores = rows.map(
    ({ x, d, y }) => 1 + (d ? 1 + Math.exp(-0.6 * x) : -1 - Math.exp(0.6 * x)) * (y - d - 1.5 * x),
  );
  const found = await first({ ...averageEffect, regressions: { f } }, rows, {});
  expect(found.estimate).toBeCloseTo(average(scores), 12);
  expect(found.se).toBeCloseTo(errorOfMean(scores), 12);
});

test('repeats steady the estimate across seeds', async () => {
  const spread = async (repeats) => {
    const estimates = [];
    for (let seed = 1; seed <= 12; seed++)
      estimates.push(
        (await first(twoStage, rows, { learner: 'ols', folds: 5, seed, repeats })).estimate,
      );
    return errorOfMean(estimates);
  };
  expect(await spread(16)).toBeLessThan((await spread(1)) / 2);
});

test('standard errors match the spread of a two-stage estimate over samples', async () => {
  const found = [];
  for (let seed = 1; seed <= 300; seed++)
    found.push(await first(twoStage, observational(400, seed), { learner: 'ols', folds: 3 }));
  const spread = errorOfMean(found.map(({ estimate }) => estimate)) * Math.sqrt(300);
  expect(Math.abs(average(found.map(({ se }) => se)) / spread - 1)).toBeLessThan(0.12);
  expect(
    average(found.map(({ lower, upper }) => Number(lower < 0.5 && 0.5 < upper))),
  ).toBeGreaterThan(0.91);
});

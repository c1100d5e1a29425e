import { runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { average, observational } from './engine/fixtures';
import { codes, exact, inner, linearEffect, total } from './plain';

const rows = observational(500);
const study = { model: 'effect', outcome: 'y', treatment: 'd', covariates: ['x', 'z'] } as const;
const run = (options, data = rows) => runStudy({ ...study, ...options }, data);
const varianceOf = (values: number[], mean = average(values)) =>
  average(values.map((value) => (value - mean) ** 2));
const plain = (weights?: number[]) =>
  linearEffect(
    rows.map(({ x, z }) => [1, x, z]),
    rows.map(({ d }) => d),
    rows.map(({ y }) => y),
    weights,
  );

test('fit, Riesz loss, weights and effective size equal a plain version, under sampling weights', async () => {
  const result = await run({ ...exact, weights: 'w' });
  const units = plain(rows.map(({ w }) => w));
  const mean = (value) => total(units.map((unit) => unit.share * value(unit)));
  const weights = units.map(({ weight }) => weight);
  const [{ fit, representers, chosen }] = result.regressions;
  expect(chosen).toMatchObject([{ learner: 'ols' }]);
  expect(fit.rmse).toBeCloseTo(Math.sqrt(mean(({ residual }) => residual ** 2)), 8);
  expect(representers[0].loss).toBeCloseTo(
    mean((unit) => unit.weight ** 2 - 2 * unit.weightContrast),
    8,
  );
  expect(representers[0].loss).toBeLessThan(representers[0].baseline!);
  const effective =
    mean(({ weight }) => Math.abs(weight)) ** 2 / mean(({ share, weight }) => share * weight ** 2);
  expect(representers[0].weights).toMatchObject({
    effective: expect.closeTo(effective, 6),
    least: expect.closeTo(Math.min(...weights), 8),
    most: expect.closeTo(Math.max(...weights), 8),
  });
  expect(total(representers[0].weights.histogram)).toBe(500);
  expect([...result.weights('effect')[0].values]).toEqual(
    weights.map((value) => expect.closeTo(value, 8)),
  );
});

test("weights and influence values come in the order of the user's rows, whatever was filtered or sorted", async () => {
  const result = await run({ ...exact, target: 'treated', where: 'z > -1', cluster: 'school' });
  const kept = rows.filter(({ z }) => z > -1);
  const [{ rows: positions, values }] = result.weights('effect');
  expect([...positions]).toEqual(kept.filter(({ d }) => !d).map(({ id }) => id));
  // The controls are subtracted, so their weights are negative.
  expect(
    -inner(
      [...values],
      [...positions].map((id) => rows[id].x),
    ) / values.length,
  ).toBeCloseTo(average(kept.filter(({ d }) => d).map(({ x }) => x)), 8);
  expect([...result.influence('effect').rows]).toEqual(kept.map(({ id }) => id));
});

test('balance starts at the standardised difference, and linear weights remove it', async () => {
  const [{ balance }] = (await run(exact)).regressions[0].representers;
  const [all, treated] = [rows, rows.filter(({ d }) => d)].map((own) => own.map(({ x }) => x));
  const gap =
    (average(treated) - average(all)) / Math.sqrt((varianceOf(all) + varianceOf(treated)) / 2);
  expect(balance).toContainEqual({
    covariate: 'x',
    cell: 'd = 1',
    before: expect.closeTo(gap, 8),
    after: expect.closeTo(0, 8),
  });
  const [heldOut] = (await run({ learner: 'lasso' })).regressions[0].representers[0].balance;
  expect(heldOut.covariate).toBe('x');
  expect(Math.abs(heldOut.after)).toBeLessThan(Math.abs(heldOut.before) / 3);
});

test('the correction is the step from the plug-in estimate to the debiased one', async () => {
  const [debiased, plugin] = [
    await run({ learner: 'lasso' }),
    await run({ learner: 'lasso', method: 'plugin' }),
  ];
  expect(debiased.regressions[0].representers[0].correction).toBeCloseTo(
    debiased.get('effect').estimate - plugin.get('effect').estimate,
    10,
  );
});

test('repeats report their spread', async () => {
  const split = { learner: 'ols', folds: 5 };
  const [once, twice] = [await run(split), await run({ ...split, repeats: 2 })];
  const first = once.get('effect').estimate;
  const gap = Math.abs(2 * (twice.get('effect').estimate - first));
  expect(once.spread).toBeUndefined();
  expect(twice.spread![0].sd).toBeCloseTo(gap / Math.SQRT2, 10);
  expect(twice.spread![0].most - twice.spread![0].least).toBeCloseTo(gap, 10);
  expect(twice.regressions[0].representers[0].spread).toBeGreaterThan(0);
});

test('trimming caps the weights, counts them and warns; a cap that never binds changes nothing', async () => {
  const result = await run({ ...exact, trim: 3 });
  const units = plain();
  const count = units.filter(({ weight }) => Math.abs(weight) > 3).length;
  const cut = ({ weight }) => weight - Math.max(-3, Math.min(3, weight));
  expect(result.get('effect').estimate).toBeCloseTo(
    average(units.map((unit) => unit.score - cut(unit) * unit.residual)),
    8,
  );
  expect(result.regressions[0].representers[0].weights).toMatchObject({ trimmed: count, most: 3 });
  expect(result.warnings).toEqual([
    {
      code: 'trimmed-weights',
      message: expect.stringContaining(`${count} weights were capped at ±3`),
    },
  ]);
  const loose = await run({ ...exact, trim: 100 });
  expect([loose.estimates, loose.warnings]).toEqual([(await run(exact)).estimates, []]);
});

test('a unit that carries the estimate is named', async () => {
  const result = await run(
    exact,
    rows.map((row) => (row.id === 41 ? { ...row, y: 999 } : row)),
  );
  expect(result.warnings).toEqual([
    { code: 'influential-units', message: expect.stringContaining('row 42') },
  ]);
});

test('a tiny cell is named and counted, also when only one group has it', async () => {
  const few = rows.map((row) => ({ ...row, d: Number(row.id < 6), side: row.id % 2 }));
  expect((await run({ learner: 'lasso' }, few)).warnings).toContainEqual({
    code: 'small-cells',
    message: expect.stringMatching(/Only 6 rows are in the cell d = 1/),
  });
  const lopsided = few.map((row) => ({ ...row, d: Number(row.id < (row.side ? 250 : 12)) }));
  expect((await run({ learner: 'lasso', by: 'side' }, lopsided)).warnings).toContainEqual({
    code: 'small-cells',
    message: expect.stringMatching(/^In the group side=0: Only 6 rows/),
  });
});

test('a treatment given to few of many clusters is warned of', async () => {
  const data = rows.map((row) => ({ ...row, d: Number(['s1', 's2', 's3'].includes(row.school)) }));
  expect(codes(await run({ learner: 'ols', cluster: 'school' }, data))).toContain('few-clusters');
});

import { custom, mean, regression, col } from '@riesz/core';
import { estimate } from '@riesz/inference';
import { readTableFile } from '@riesz/io/node';
import { iv } from '@riesz/iv';
import { expect, test } from 'vitest';
import { confounded, exact, expectSame, failure } from './fixtures';

const rows = confounded(600);
const options = {
  outcome: 'sales',
  regressors: ['p'],
  instruments: ['cost'],
  covariates: ['x'],
  estimand: 'f(p = p + 1) - f()',
};
const run = async (keys = {}, settings: object = exact, data: object[] = rows) =>
  estimate(iv({ ...options, ...keys }), data, settings);

test('the model equals its spelling with the typed builders', async () => {
  const f = regression('sales', { given: ['p', 'x'], instruments: ['cost', 'x'] });
  const effect = mean(f.at({ p: col('p').plus(1) }).minus(f));
  expectSame(await run({}, {}), await estimate({ effect }, rows));
});

test.each(['ols', 'auto', 'sieve', 'kernel'])(
  'with %s, instruments equal to the regressors give the ordinary estimate',
  async (learner) => {
    const ordinary = custom({
      regressions: { f: { of: 'sales', given: ['p', 'x'] } },
      means: { effect: { of: options.estimand } },
    });
    const settings = { learner, folds: 2 };
    expectSame(
      await run({ instruments: ['p'] }, settings),
      await estimate(ordinary, rows, settings),
    );
  },
);

test.each(['ols', 'auto', 'sieve', 'kernel', 'lasso', 'forest'])(
  'with %s, a strong instrument finds the slope and a weak one warns',
  async (learner) => {
    const strong = await run({}, { learner });
    expect(Math.abs(strong.get('effect').estimate - 2)).toBeLessThan(3 * strong.get('effect').se);
    expect(strong.get('effect').se).toBeLessThan(0.1);
    expect(strong.warnings.map(({ code }) => code)).not.toContain('weak-instruments');
    const weak = await run({ instruments: ['noise'] }, { learner });
    expect(weak.warnings.map(({ code }) => code)).toContain('weak-instruments');
  },
);

test.each([
  [{ regressors: ['p', 's'] }, exact, failure('underidentified', /1 \("cost"\) for 2/)],
  [{ instruments: [] }, exact, failure('underidentified', /no instrum/)],
  [{ instruments: ['x'] }, exact, failure('underidentified', /"p"/)],
  [{ estimand: 'p' }, exact, failure('invalid-option', /structural function/)],
  [{ instruments: ['copy'] }, {}, failure('underidentified', /span 0 dimensions/)],
  [
    { regressors: ['p', 's'], estimand: undefined },
    exact,
    failure('invalid-option', /slope\(f, p/),
  ],
  [{ regressors: ['arm'], estimand: undefined }, exact, failure('invalid-option', /f\(arm = /)],
])('%o with %o is refused', async (keys, settings, error) => {
  const data = rows.map((row) => ({ ...row, copy: 2 * row.x + 1, arm: row.d ? 'pill' : 'rest' }));
  await expect(run(keys, settings, data)).rejects.toMatchObject(error);
});

const without = (column: string) =>
  rows.map((row, i) => (i < 20 ? { ...row, [column]: null } : row));

test.each(['sales', 'p', 'cost', 'x'])(
  'a missing %s is an error, or is dropped',
  async (column) => {
    const error = failure('missing-value', new RegExp(`"${column}"`));
    await expect(run({}, exact, without(column))).rejects.toMatchObject(error);
    expectSame(
      await run({}, { ...exact, missing: 'drop' }, without(column)),
      await run({}, exact, rows.slice(20)),
    );
  },
);

test('only a covariate is filled and flagged, and its flag joins both lists', async () => {
  const settings = { ...exact, missing: 'indicator' };
  const flagged = rows.map((row, i) => ({ ...row, x: i < 20 ? 0 : row.x, flag: Number(i < 20) }));
  expectSame(
    await run({}, settings, without('x')),
    await run({ covariates: ['x', 'flag'] }, exact, flagged),
  );
  for (const column of ['p', 'cost']) {
    await expect(run({}, settings, without(column))).rejects.toMatchObject({
      code: 'missing-value',
    });
  }
});

test.skipIf(!process.env.RIESZ_DATA)("Card's data give two-stage least squares", async () => {
  const { frame } = await readTableFile(`${process.env.RIESZ_DATA}/card.csv`);
  const regions = [2, 3, 4, 5, 6, 7, 8, 9].map((region) => `reg66${region}`);
  const model = iv({
    outcome: 'lwage',
    regressors: ['educ'],
    instruments: ['nearc4'],
    covariates: ['exper', 'expersq', 'black', 'smsa', 'south', 'smsa66', ...regions],
    estimand: 'f(educ = educ + 1) - f()',
  });
  const { estimate: found, se } = (await estimate(model, frame, exact)).get('effect');
  expect(found).toBeCloseTo(0.1315038, 7);
  // The HC0 sandwich (Z'X)⁻¹ Z' diag(e²) Z (X'Z)⁻¹, computed with NumPy.
  expect(se).toBeCloseTo(0.05399953, 7);
});

test('with one regressor the estimand is its slope, or its contrast', async () => {
  expectSame(await run({ estimand: undefined }), await run());
  const keys = { outcome: 'y', regressors: ['d'], instruments: ['z'] };
  const worded = rows.map((row) => ({ ...row, d: row.d ? 'yes' : 'no' }));
  expectSame(
    await run({ ...keys, estimand: undefined }, exact, worded),
    await run({ ...keys, estimand: 'f(d = 1) - f(d = 0)' }),
  );
});

test('weights act like repeated rows', async () => {
  const counted = rows.map((row, i) => ({ ...row, count: 1 + (i % 3) }));
  const keys = { instruments: ['cost', 'noise'] };
  const weighted = await run(keys, { ...exact, weights: 'count' }, counted);
  const repeated = await run(
    keys,
    exact,
    counted.flatMap((row) => Array(row.count).fill(row)),
  );
  expect(weighted.get('effect').estimate).toBeCloseTo(repeated.get('effect').estimate, 9);
});

test('with clusters the first-stage F is the squared clustered t of the instrument', async () => {
  const courts = rows.map((row, i) => ({ ...row, court: `c${i % 12}` }));
  const settings = { ...exact, cluster: 'court' };
  const f = regression('p', { given: ['cost', 'court'] });
  const first = (await estimate({ t: mean(f.slope('cost')) }, courts, settings)).get('t');
  const result = await run({ covariates: ['court'] }, settings, courts);
  expect(result.instruments?.[0].strength).toBeCloseTo((first.estimate / first.se) ** 2, 5);
  expect(result.warnings.map(({ code }) => code)).not.toContain('weak-instruments');
});

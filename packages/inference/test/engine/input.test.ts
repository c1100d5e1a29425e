import { custom } from '@riesz/core';
import { estimate } from '@riesz/inference';
import { expect, test } from 'vitest';
import { averageEffect, failure, observational, twoStage } from './fixtures';

const rows = observational(300);
const edited = (edit) => rows.map((row) => ({ ...row, ...edit(row) }));
const run = (definition, data, options = {}) =>
  estimate(custom(definition), data, { learner: 'ols', ...options });
const withF = (keys) => ({
  ...averageEffect,
  regressions: { f: { ...averageEffect.regressions.f, ...keys } },
});

test.each([
  [
    'an unknown column',
    withF({ given: ['xx', 'd'] }),
    rows,
    {},
    'unknown-column',
    /"xx". Did you mean "x"/,
  ],
  [
    'an empty subgroup',
    withF({ among: 'x > 99' }),
    rows,
    {},
    'empty-subgroup',
    /regression "f" is empty.*x > 99/,
  ],
  [
    'a needed missing value',
    averageEffect,
    edited(({ id }) => id % 100 === 11 && { y: null }),
    {},
    'missing-value',
    /"y" is missing on 3 of the 300 rows where regression "f" needs it \(first: row 12\)/,
  ],
  [
    'a missing value in a subgroup',
    twoStage,
    edited(({ id }) => id === 4 && { d: null }),
    {},
    'missing-value',
    /"d".*subgroup/,
  ],
  [
    'a missing cluster',
    averageEffect,
    edited(({ id }) => id === 4 && { school: null }),
    { cluster: 'school' },
    'missing-value',
    /"school"/,
  ],
  [
    'an infinite value',
    averageEffect,
    edited(({ id }) => id === 4 && { x: Infinity }),
    {},
    'not-finite',
    /"x" is infinite.*row 5/,
  ],
  [
    'a logarithm of a negative number',
    withF({ of: 'log(y)' }),
    rows,
    { missing: 'drop' },
    'not-finite',
    /log\(y\)/,
  ],
  [
    'a cell with no rows',
    withF({ among: 'd == 0' }),
    rows,
    {},
    'empty-cell',
    /cell d = 1 has no observed rows/,
  ],
  [
    'a level that does not occur',
    averageEffect,
    edited(({ d }) => ({ d: d + 1 })),
    {},
    'empty-cell',
    /d = 0/,
  ],
  [
    'an id among the covariates',
    averageEffect,
    edited(({ id }) => ({ z: `p${id}` })),
    {},
    'suspected-id',
    /"z".*looks like an id/,
  ],
  [
    'a measurement left as text',
    averageEffect,
    edited(({ id }) => ({ z: String((id % 25) / 2) })),
    {},
    'numbers-as-text',
    /"z".*Convert them/,
  ],
  [
    'a negative weight',
    averageEffect,
    edited(({ id }) => id === 2 && { w: -1 }),
    { weights: 'w' },
    'invalid-weights',
    /row 3/,
  ],
  [
    'a logit link on other than shares',
    withF({ link: 'logit' }),
    rows,
    {},
    'invalid-target',
    /between 0 and 1/,
  ],
  [
    'more folds than clusters',
    averageEffect,
    rows,
    { cluster: 'school', folds: 50 },
    'too-few-units',
    /fewer folds/,
  ],
  [
    'a shape without instruments',
    withF({ shape: 'linear' }),
    rows,
    {},
    'invalid-option',
    /"instruments"/,
  ],
  ['an unknown option', averageEffect, rows, { fold: 2 }, 'unknown-key', /"folds"/],
  ['no rows', averageEffect, [], {}, 'too-few-units', /no rows/],
])('%s has its own error', async (_, definition, data, options, code, message) => {
  const attempt = async () => run(definition, data, options);
  await expect(attempt()).rejects.toMatchObject(failure(code, message));
});

test('a value is needed only on rows that use it', async () => {
  const sparse = edited(({ d }) => d === 0 && { y: null });
  expect((await run(twoStage, sparse)).estimates).toEqual((await run(twoStage, rows)).estimates);
  const branched = await run({ means: { m: { of: 'if(d == 1, y, x)' } } }, sparse);
  expect(branched.get('m').estimate).toBeCloseTo(
    rows.reduce((total, { d, x, y }) => total + (d ? y : x), 0) / 300,
    12,
  );
});

test('dropping equals analysing the complete rows, and counts what went', async () => {
  const gappy = edited(({ id }) => ({
    ...(id < 10 && { y: null }),
    ...(id >= 5 && id < 13 && { x: null }),
  }));
  const result = await run(averageEffect, gappy, { missing: 'drop' });
  expect(result.estimates).toEqual((await run(averageEffect, rows.slice(13))).estimates);
  expect(result.dropped).toEqual([
    { reason: '"y" is missing', count: 10 },
    { reason: '"x" is missing', count: 3 },
  ]);
  expect(result.n).toBe(287);
});

test('indicators equal filling and flagging by hand, and never fill an outcome', async () => {
  const result = await run(
    averageEffect,
    edited(({ id }) => id % 5 === 0 && { z: null }),
    { missing: 'indicator' },
  );
  const byHand = await run(
    withF({ given: ['x', 'z', 'flag', 'd'] }),
    edited(({ id }) => (id % 5 === 0 ? { z: 0, flag: 1 } : { flag: 0 })),
  );
  expect(result.estimates[0].estimate).toBeCloseTo(byHand.estimates[0].estimate, 9);
  expect(result.estimates[0].se).toBeCloseTo(byHand.estimates[0].se, 9);
  expect(result.warnings.map(({ code }) => code)).toContain('filled-values');
  await expect(
    run(
      averageEffect,
      edited(({ id }) => id === 0 && { y: null }),
      { missing: 'indicator' },
    ),
  ).rejects.toMatchObject(failure('missing-value', /Only covariates/));
});

test('labels, declared categories and a filter give the result of clean data', async () => {
  const labelled = {
    ...averageEffect,
    means: { effect: { of: "f(d = 'drug') - f(d = 'placebo')" } },
  };
  const { estimate: expected } = (await run(averageEffect, rows.slice(50), { folds: 1 })).get(
    'effect',
  );
  for (const result of [
    await run(
      labelled,
      edited(({ d }) => ({ d: d ? 'drug' : 'placebo' })),
      { folds: 1, where: 'id >= 50' },
    ),
    await run(averageEffect, rows.slice(50), { folds: 1, categorical: ['d'] }),
  ]) {
    expect(result.get('effect').estimate).toBeCloseTo(expected, 10);
  }
});

test.each(['ols', 'lasso', 'auto'])(
  'constant and collinear covariates and a category seen once just work with %s',
  async (learner) => {
    const data = edited(({ id, x }) => ({
      one: 1,
      twice: 2 * x,
      kind: id === 0 ? 'rare' : id % 2 ? 'a' : 'b',
    }));
    const { estimate, se } = (
      await run(withF({ given: ['x', 'one', 'twice', 'kind', 'd'] }), data, { learner })
    ).get('effect');
    expect(se).toBeLessThan(0.25);
    expect(Math.abs(estimate - 1)).toBeLessThan(3 * se);
  },
);

test('whole numbers left as text get a warning, unless they are marked as codes', async () => {
  const warns = async (prefix: string, categorical: string[]) => {
    const rows = observational(300).map((row) => ({ ...row, z: `${prefix}${row.id % 25}` }));
    const options = { learner: 'ridge', folds: 1, categorical };
    const { warnings } = await estimate(custom(averageEffect), rows, options);
    return warnings.some(({ code }) => code === 'numbers-as-text');
  };
  expect(await warns('', [])).toBe(true);
  expect(await warns('', ['z'])).toBe(false);
  expect(await warns('0', [])).toBe(false);
});

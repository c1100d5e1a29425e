import { type Data, toFrame } from '@riesz/core';
import { did, type DidOptions } from '@riesz/did';
import { estimate, type EstimateOptions, type Result } from '@riesz/inference';
import { describe, expect, test } from 'vitest';
import { exact, keys, type Row, staggered } from './panels';

const rows = staggered({ units: 80 });
const run = async (
  data: Data,
  options: Partial<DidOptions> = {},
  settings: EstimateOptions = {},
): Promise<Result> => estimate(did({ ...keys, ...options }), data, { ...exact, ...settings });
const changed = (change: (row: Row) => object | false): object[] =>
  rows.map((row) => ({ ...row, ...change(row) }));
/** These panels have trends that the studies leave unadjusted. */
const codes = ({ warnings }: Result): string[] =>
  warnings.map(({ code }) => code).filter((code) => code !== 'placebo-rejected');
const usual = await run(rows);

describe('the same panel gives the same estimates with', () => {
  const quarter = (t: number): string => `${2000 + Math.floor(t / 4)}Q${(t % 4) + 1}`;
  const yyyymm = (t: number): number => (t < 4 ? 202009 + t : 202097 + t);
  const lastDays = ['', '2020-10-30', '2020-11-30', '2020-12-31', '2021-01-29', '2021-02-26'];
  test.each<[string, (row: Row) => object]>([
    ['text ids', ({ id }) => ({ id: `county ${id}` })],
    ['empty cohorts for never', ({ g }) => ({ g: g || null })],
    ['infinite cohorts for never', ({ g }) => ({ g: g || Infinity })],
    ['cohorts after the panel for never', ({ g }) => ({ g: g || 9 })],
    ['times as numerals', ({ t, g }) => ({ t: String(t), g: String(g) })],
    ['quarters as text', ({ t, g }) => ({ t: quarter(t), g: g ? quarter(g) : '0' })],
    ['months as text', ({ t, g }) => ({ t: `2004-0${t}`, g: g ? `2004-0${g}` : '' })],
    ['yyyymm across a new year', ({ t, g }) => ({ t: yyyymm(t), g: g && yyyymm(g) })],
    ['last business days', ({ t, g }) => ({ t: lastDays[t], g: lastDays[g] })],
    [
      "each unit's own days, and cohorts as months",
      ({ id, t, g }) => ({ t: `2004-0${t}-${10 + ((7 * id + t) % 18)}`, g: g ? `2004-0${g}` : '' }),
    ],
    [
      'yearly dates across a leap year',
      ({ t, g }) => ({ t: new Date(`200${t}-01-01`), g: g ? new Date(`200${g}-01-01`) : null }),
    ],
  ])('%s', async (_, change) => {
    const result = await run(changed(change));
    for (const name of ['event=-2', 'event=1', 'overall']) {
      expect(result.get(name).estimate).toBeCloseTo(usual.get(name).estimate, 10);
      expect(result.get(name).se).toBeCloseTo(usual.get(name).se, 10);
    }
    expect(codes(result)).toEqual([]);
  });
});

test('dates name the cells and choose the cohorts', async () => {
  const dated = changed(({ t, g }) => ({ t: `2004-0${t}`, g: g ? `2004-0${g}` : '' }));
  const result = await run(dated, { cohorts: ['2004-03'] });
  expect(result.get('cohort=2004-03,time=2004-05').se).toBe(usual.get('cohort=3,time=5').se);
});

test('cohort dates inside a month belong to that month, and a warning says so', async () => {
  const result = await run(
    changed(({ id, t, g }) => ({ t: `2004-0${t}-01`, g: g ? `2004-0${g}-1${id % 10}` : '' })),
  );
  expect(result.estimates.map(({ se }) => se)).toEqual(usual.estimates.map(({ se }) => se));
  expect(result.get('cohort=2004-03-01').estimate).toBe(usual.get('cohort=3').estimate);
  expect(codes(result)).toEqual(['cohort-inside-period']);
});

test('the first day of 1970 is a date, and not the 0 that means never', async () => {
  const date = (t: number): Date => new Date(`${1967 + t}-01-01`);
  const result = await run(changed(({ t, g }) => ({ t: date(t), g: g ? date(g) : null })));
  expect(result.get('overall').estimate).toBe(usual.get('overall').estimate);
});

test('the event study lists every event time, and the placebo test those before treatment', () => {
  const prepared = did(keys).prepare(toFrame(rows), { keep: [], missing: 'error' });
  expect(prepared.curves?.[0].points.map(({ at }) => at)).toEqual([-4, -3, -2, 0, 1, 2]);
  expect(prepared.curves?.[0].base).toEqual([-1]);
  expect(prepared.hypotheses).toMatchObject([
    { name: 'placebo', estimates: ['event=-4', 'event=-3', 'event=-2'] },
  ]);
});

test("columns may have the names that the model's own would take", async () => {
  const data = changed(({ w }) => ({ cohort: w }));
  const [clash, plain] = [{ weights: 'cohort' }, { weights: 'w' }].map((w) => run(data, {}, w));
  expect((await clash).estimates).toEqual((await plain).estimates);
});

describe('warnings', () => {
  test("a placebo test that rejects at the study's level is one", async () => {
    const { p } = usual.tests[0];
    const warned = async (level: number): Promise<boolean> =>
      (await run(rows, {}, { level })).warnings.some(({ code }) => code === 'placebo-rejected');
    expect([await warned(1 - 1.01 * p), await warned(1 - 0.99 * p)]).toEqual([true, false]);
  });

  test('units without weight are not counted, and a cohort of them has no cells', async () => {
    const counts = ({ id, g }: Row): boolean => id % 3 > 0 && g !== 4;
    const result = await run(
      changed((row) => ({ w: Number(counts(row)) })),
      {},
      { weights: 'w' },
    );
    expect(result.tables).toEqual((await run(rows.filter(counts))).tables);
  });

  test('a unit whose weight changes has that of its earliest period', async () => {
    const drifting = changed(({ id, t, w }) => ({ w: w + (t - 1) * (id % 5) })).reverse();
    const [result, first] = [
      await run(drifting, {}, { weights: 'w' }),
      await run(rows, {}, { weights: 'w' }),
    ];
    expect(result.get('overall').estimate).toBeCloseTo(first.get('overall').estimate, 10);
    expect(codes(result)).toEqual(['varying-weights']);
  });

  test('units with no base period are left out and counted', async () => {
    const always = rows.slice(0, 10).map((row) => ({ ...row, id: row.id + 900, g: 1 }));
    const result = await run([...rows, ...always, { ...rows[4], id: 999, g: 3 }]);
    expect(result.estimates).toEqual(usual.estimates);
    expect(codes(result)).toEqual(['no-base-period']);
    expect(result.dropped).toEqual([{ reason: 'the unit has no base period', count: 3 }]);
  });

  test('cells with no controls are left out', async () => {
    const result = await run(rows.filter(({ g }) => g > 0));
    expect(codes(result)).toEqual(['no-controls']);
    expect(result.estimates.filter(({ name }) => /time=5|cohort=5/.test(name))).toEqual([]);
  });

  test.each<[string, object[], Partial<DidOptions>?]>([
    ['small-cells', rows.filter(({ g, id }) => g !== 3 || id < 8)],
    ['no-treated', rows.filter(({ g, t }) => g !== 3 || t < 5)],
    ['treated-after-panel', changed(({ g }) => ({ g: g || 9 })), { controls: 'never' }],
    ['ambiguous-cohort', changed(({ g, t }) => ({ g: g && g - 2, t: t - 2 }))],
  ])('%s', async (code, data, options) => {
    expect(codes(await run(data, options))).toEqual([code]);
  });
});

describe('a missing covariate', () => {
  const holed = changed(({ id, t }) => id === 4 && t === 2 && { x: null });
  const options = { timeVarying: ['x'] };

  test('is an error that names the period and the unit', async () => {
    await expect(run(holed, options)).rejects.toThrow(/"x\[2\]" is missing.*id 4/);
  });

  test('drops the row under "drop"', async () => {
    const others = rows.filter(({ id, t }) => id !== 4 || t !== 2);
    const result = await run(holed, options, { missing: 'drop' });
    expect(result.estimates).toEqual((await run(others, options)).estimates);
  });

  test('keeps the unit under "indicator"', async () => {
    const result = await run(holed, options, { missing: 'indicator' });
    expect([result.n, codes(result)]).toEqual([80, ['filled-values']]);
  });
});

test('a row with no time is dropped only on request', async () => {
  const data = [...rows, { ...rows[0], t: null }];
  await expect(run(data)).rejects.toMatchObject({ code: 'missing-value' });
  const result = await run(data, {}, { missing: 'drop' });
  expect([result.estimates, codes(result)]).toEqual([usual.estimates, ['dropped-rows']]);
});

test.each<[string, RegExp, object[], Partial<DidOptions>?, EstimateOptions?]>([
  ['repeated-unit-time', /id 1 twice at t 2 \(row 7 and row 401\)/, [...rows, rows[6]]],
  ['varies-within-unit', /"g" varies within id 1/, changed(({ g, t }) => t < g && { g: 0 })],
  ['varies-within-unit', /"x" varies within id 0/, rows, {}, { cluster: 'x' }],
  ['no-cells', /no unit is treated/, changed(() => ({ g: 0 }))],
  ['no-cells', /none has a base period/, changed(({ g }) => ({ g: Math.sign(g) }))],
  ['no-cells', /still untreated/, changed(() => ({ g: 3 }))],
  ['no-cells', /never-treated/, rows.filter(({ g }) => g > 0), { controls: 'never' }],
  ['no-cells', /same units over time/, changed(({ id, t }) => ({ id: 10 * id + t }))],
  ['unknown-cohort', /"3", "4" and "5"/, rows, { cohorts: [2] }],
  ['unknown-column', /no column "zz"/, rows, { covariates: ['zz'] }],
  ['invalid-time', /"wave 1"/, changed(({ t }) => ({ t: `wave ${t}` }))],
  ['invalid-time', /same form/, changed(({ t }) => ({ t: `2004-0${t}` }))],
  ['invalid-time', /one period/, rows.filter(({ t }) => t === 1)],
  ['invalid-option', /"outcome" and "timeVarying"/, rows, { timeVarying: ['y'] }],
])('%s: %s', async (code, message, data, options, settings) => {
  await expect(run(data, options, settings)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message) as string,
  });
});

test.each<[string, (row: Row) => boolean, Partial<DidOptions>, EstimateOptions]>([
  ['y', ({ id, t }) => (id + t) % 7 === 0, {}, {}],
  ['y', ({ t }) => t === 1, {}, {}],
  ['w', ({ id, t }) => (id + t) % 7 === 0, {}, { weights: 'w' }],
  [
    'z',
    ({ id, t, g }) => id % 7 === 0 && t === 2 && g !== 5,
    { covariates: ['z'], cohorts: [3] },
    {},
  ],
  ['x', ({ id, t, g }) => (id + t) % 7 === 0 && g === 0, { timeVarying: ['x'] }, {}],
])('a blank in %s costs what an absent row costs', async (name, isBlank, options, settings) => {
  const blank = changed((row) => isBlank(row) && { [name]: null });
  const found = await run(blank, options, { ...settings, missing: 'drop' });
  const wanted = await run(
    rows.filter((row) => !isBlank(row)),
    options,
    settings,
  );
  expect(found.estimates).toEqual(wanted.estimates);
});

test('a blank covariate that no cell reads costs nothing', async () => {
  const options = { covariates: ['x'] };
  const blank = changed(({ t, g }) => g > 0 && t >= g && { x: null });
  const found = await run(blank, options, { missing: 'drop' });
  expect(found.estimates).toEqual((await run(rows, options)).estimates);
});

test.each(['id', undefined])('with the unit %s, the group is the default cluster', async (unit) => {
  const data = changed(({ id, t, g }) => ({ state: id % 20, d: Number(g > 0 && t >= g) }));
  const options = { unit, cohort: undefined, treatment: 'd', group: 'state' };
  const found = await run(data, options);
  expect(found.clusters).toBe(20);
  expect(found.estimates).toEqual((await run(data, options, { cluster: 'state' })).estimates);
  expect((await run(data, options, { cluster: 'id' })).clusters).toBe(80);
});

test('times that differ only by rounding are one period', async () => {
  const data = changed(({ id, t, g }) => ({ t: (id + t) / 10 - id / 10, g: g && 1 + g / 10 - 1 }));
  expect((await run(data)).get('overall').estimate).toBeCloseTo(usual.get('overall').estimate, 10);
});

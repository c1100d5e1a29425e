import type { Model } from '@riesz/core';
import { did } from '@riesz/did';
import { effect, slope } from '@riesz/effect';
import { estimate } from '@riesz/inference';
import { frontDoor, mediation } from '@riesz/mediation';
import { attrition, sequence, survival } from '@riesz/sequence';
import { surrogate } from '@riesz/surrogate';
import { describe, expect, test } from 'vitest';
import { codesOf, coin, drawRows, exact, expectSame, fault } from './support';

const units = drawRows(400, (random) => {
  const x = random.normal();
  const [z, trial, stays] = [coin(random), coin(random), coin(random, 1.5)];
  const d = coin(random, 0.5 * x + 2 * z - 1);
  const m = 0.5 * d + random.normal();
  const y = x + d + m + random.normal();
  return { x, z, d, m, y, trial, d2: coin(random), dose: random.normal(), late: stays ? y : null };
});
type Row = Record<string, unknown> & { id: number };
const panel = units.flatMap((unit) => [
  { ...unit, t: 1, g: 2 * unit.z, y: unit.m },
  { ...unit, t: 2, g: 2 * unit.z, d: unit.d2 },
]);

const lacks = ({ id }: Row): boolean => id % 10 === 3;
const without = (rows: Row[], column: string): Row[] =>
  rows.map((row) => (lacks(row) ? { ...row, [column]: null } : row));

const keys = (covariates: string[]) => ({ outcome: 'y', treatment: 'd', covariates });
const long = { unit: 'id', time: 't', outcome: 'y' };
const policies = { never: 0, always: 1 };

/** Each model by its covariates, with its data and a column that may never be filled. */
const models: [string, (covariates: string[]) => Model, Row[], string][] = [
  ['effect', (x) => effect(keys(x)), units, 'd'],
  ['effect on the treated', (x) => effect({ ...keys(x), target: 'treated' }), units, 'y'],
  ['effect on compliers', (x) => effect({ ...keys(x), instrument: 'z' }), units, 'z'],
  ['slope', (x) => slope({ ...keys(x), treatment: 'dose' }), units, 'dose'],
  [
    'surrogate',
    (x) => surrogate({ ...keys(x), surrogates: ['m'], experimental: 'trial' }),
    units,
    'm',
  ],
  ['attrition', (x) => attrition({ ...keys(x), waves: [['m']], outcome: 'late' }), units, 'd'],
  ['mediation', (x) => mediation({ ...keys(x), mediators: ['m'] }), units, 'm'],
  ['frontDoor', (x) => frontDoor({ ...keys(x), mediators: ['m'] }), units, 'm'],
  [
    'wide sequence',
    (covariates) =>
      sequence({
        outcome: 'y',
        periods: [{ covariates, treatment: 'd' }, { treatment: 'd2' }],
        policies,
      }),
    units,
    'd',
  ],
  [
    'long sequence',
    (covariates) => sequence({ ...long, covariates, periods: { treatment: 'd' }, policies }),
    panel,
    'd',
  ],
  [
    'survival',
    (covariates) =>
      survival({
        time: 'abs(y)',
        event: 'z',
        treatment: 'd',
        covariates,
        times: [1],
        intervals: 2,
      }),
    units,
    'y',
  ],
  ['did', (covariates) => did({ ...long, covariates, cohort: 'g' }), panel, 'y'],
];

describe.each(models)('in %s', (_, modelOn, rows, structural) => {
  const model = modelOn(['x']);
  const holed = without(rows, 'x');

  test('a missing covariate is an error that names it and the way out', async () => {
    await expect(estimate(model, holed, exact)).rejects.toMatchObject(
      fault('missing-value', /Column "x.*is missing on.*"drop"/),
    );
  });

  test.each(['x', structural])(
    '"drop" leaves out and counts the units without %s',
    async (name) => {
      const result = await estimate(model, without(rows, name), { ...exact, missing: 'drop' });
      const others = rows.filter((row) => !lacks(row));
      expectSame(result, await estimate(model, others, exact));
      expect(result.n).toBe(360);
      expect(result.dropped).toEqual([
        { reason: expect.stringMatching(`^"${name}.*" is missing$`) as string, count: 40 },
      ]);
      expect(codesOf(result)).toContain('dropped-units');
    },
  );

  test('units with no weight are counted as dropped, and in no table', async () => {
    const data = rows.map((row) => (lacks(row) ? { ...row, w: 0 } : row));
    const settings = { ...exact, weights: 'w' };
    const result = await estimate(model, data, settings);
    const others = await estimate(
      model,
      rows.filter((row) => !lacks(row)),
      settings,
    );
    expect(result.tables).toEqual(others.tables);
    expect(result.dropped).toEqual([{ reason: '"w" is zero', count: 40 }]);
  });

  test('"indicator" is the same as filling and flagging the covariate by hand', async () => {
    const result = await estimate(model, holed, { ...exact, missing: 'indicator' });
    const filled = holed.map((row) => ({ ...row, x: row.x ?? 0, flag: lacks(row) }));
    expectSame(result, await estimate(modelOn(['x', 'flag']), filled, exact));
    expect([result.n, result.dropped]).toEqual([400, []]);
    expect(codesOf(result)).toContain('filled-values');
  });

  test(`"indicator" does not fill ${structural}`, async () => {
    await expect(
      estimate(model, without(rows, structural), { ...exact, missing: 'indicator' }),
    ).rejects.toMatchObject(fault('missing-value', /Only covariates can be filled/));
  });
});

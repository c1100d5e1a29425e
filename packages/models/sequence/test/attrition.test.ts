import { custom, type Data, mean } from '@riesz/core';
import { effect } from '@riesz/effect';
import { estimate, type EstimateOptions, type Result } from '@riesz/inference';
import { attrition, type AttritionOptions } from '@riesz/sequence';
import { expect, test } from 'vitest';
import { average, leastSquares, withError } from '../../test/plain';
import {
  coin,
  dataFolder,
  drawRows,
  exact,
  expectSame,
  fault,
  publicData,
} from '../../test/support';

const whole = drawRows(300, (random) => {
  const [x, d] = [random.normal(), coin(random)];
  const a = x + d + random.normal();
  const b = a + random.normal();
  const chances = [coin(random, 2 + 0.5 * x), coin(random, 2 - 0.5 * a), coin(random, 2 - 0.3 * b)];
  const waves = [...chances, 0].indexOf(0);
  return { x, d, a, b, y: b + d + random.normal(), waves, register: a + random.normal() };
});
const rows = whole.map((row) => ({
  ...row,
  a: row.waves > 0 ? row.a : NaN,
  b: row.waves > 1 ? row.b : NaN,
  y: row.waves > 2 ? row.y : NaN,
}));
type Row = (typeof rows)[number];

const run = async (
  options: Partial<AttritionOptions> = {},
  data: Data = rows,
  settings: EstimateOptions = {},
): Promise<Result> => {
  const model = attrition({ outcome: 'y', covariates: ['x'], waves: [['a'], ['b']], ...options });
  return estimate(model, data, { ...exact, ...settings });
};

/** The outcome expected at baseline, by a regression for each wave. */
function forecast(all: Row[]): (row: Row) => number {
  let future = ({ y }: Row): number => y;
  for (const wave of [3, 2, 1]) {
    const stayed = all.filter(({ waves }) => waves >= wave);
    future = leastSquares(stayed, future, ({ x, a, b }) => [x, a, b].slice(0, wave));
  }
  return future;
}

test.each<[string, Partial<AttritionOptions>, (all: Row[]) => number]>([
  ['mean', {}, (all) => average(all, forecast(all))],
  [
    'effect',
    { treatment: 'd' },
    (all) => {
      const [low, high] = [0, 1].map((arm) => forecast(all.filter(({ d }) => d === arm)));
      return average(all, (row) => high(row) - low(row));
    },
  ],
])("the %s is a plain implementation's, with its jackknife", async (name, options, plain) => {
  const [found, wanted] = [
    (await run(options, rows, { weights: 'w' })).get(name),
    withError(rows, plain),
  ];
  expect(found.estimate).toBeCloseTo(wanted.estimate, 8);
  expect(found.se).toBeCloseTo(wanted.se, 5);
});

test('without dropout it is a mean, whatever the learner', async () => {
  expectSame(
    await run({}, whole, { learner: 'auto', folds: 5 }),
    await estimate({ mean: mean('y') }, whole),
  );
});

test('without dropout and with a treatment it is the effect model', async () => {
  const model = effect({ outcome: 'y', treatment: 'd', covariates: ['x'] });
  expectSame(await run({ treatment: 'd' }, whole), await estimate(model, whole, exact), 'effect');
});

test('it equals its custom spelling, when a wave has a column that is seen for all', async () => {
  const spelt = custom({
    regressions: {
      f3: { of: 'y', given: ['x', 'a', 'register', 'b'], among: 'waves >= 3' },
      f2: { of: 'f3()', given: ['x', 'a', 'register'], among: 'waves >= 2' },
      f1: { of: 'f2()', given: ['x'], among: 'waves >= 1' },
    },
    means: { mean: { of: 'f1()' } },
  });
  const waves = [{ columns: ['a', 'register'], observed: 'not isMissing(a)' }, ['b']];
  const settings = { ...exact, cluster: 'school', by: 'sex' };
  expectSame(await run({ waves }, rows, settings), await estimate(spelt, rows, settings));
});

test('a wave that loses nobody is the same as more covariates', async () => {
  const result = await run({ waves: [['register'], ['a'], ['b']] });
  expectSame(result, await run({ covariates: ['x', 'register'] }));
  const staying = [0, 0, 1, 2, 3].map((wave) => rows.filter(({ waves }) => waves >= wave).length);
  expect(result.tables[0].rows.map(([, count]) => count)).toEqual(staying);
});

test('a unit that returns is an error, unless it is treated as gone', async () => {
  const data = rows.map((row) => (row.waves === 1 ? { ...row, y: 9 } : row));
  await expect(run({}, data)).rejects.toMatchObject(fault('returning-unit', /returning to "gone"/));
  expectSame(await run({ returning: 'gone' }, data), await run());
});

test('part of a wave is an error, unless it is treated as gone', async () => {
  const waves = [['a', 'b']];
  await expect(run({ waves })).rejects.toMatchObject(
    fault('partial-wave', /"b".*partial to "gone"/),
  );
  const data = rows.map((row) => (row.waves === 1 ? { ...row, a: NaN } : row));
  expectSame(await run({ waves, partial: 'gone' }), await run({ waves }, data));
});

test.each<[string, RegExp, Partial<AttritionOptions>, Data?]>([
  ['outcome-as-wave', /Remove it from the waves/, { waves: [['a'], ['y']] }],
  ['treatment-as-covariate', /"d"/, { treatment: 'd', covariates: ['d'] }],
  ['constant-treatment', /"d"/, { treatment: 'd' }, rows.filter(({ d }) => d)],
  ['nobody-at-risk', /the outcome/, {}, rows.filter(({ waves }) => waves < 3)],
])('%s: %s', async (code, message, options, data) => {
  await expect(run(options, data)).rejects.toMatchObject(fault(code, message));
});

test.skipIf(!dataFolder)(
  "NHEFS is within a standard error of Hernán and Robins' figure",
  async () => {
    const categorical = ['education', 'exercise', 'active'];
    const covariates = ['sex', 'race', 'age', 'smokeintensity', 'smokeyrs', 'wt71', ...categorical];
    const model = attrition({ outcome: 'wt82_71', treatment: 'qsmk', covariates });
    const result = await estimate(model, await publicData('nhefs'), { categorical });
    expect(result.n).toBe(1629);
    expect(Math.abs(result.get('effect').estimate - 3.496)).toBeLessThan(0.526);
    expect(Math.abs(result.get('effect').se / 0.526 - 1)).toBeLessThan(0.2);
  },
);

test('units that "observed" calls lost, though they have the whole wave, get a warning', async () => {
  const waves = [{ columns: ['a'], observed: 'not isMissing(a) and id > 9' }, ['b']];
  const model = attrition({ outcome: 'y', covariates: ['x'], waves, returning: 'gone' });
  const count = rows.filter(({ id, waves: seen }) => id <= 9 && seen > 0).length;
  const { warnings } = await estimate(model, rows, exact);
  expect(warnings[0].message).toContain(`"observed" is false for ${count} units with a value`);
});

import { custom, type Data } from '@riesz/core';
import { effect, type EffectOptions } from '@riesz/effect';
import { estimate, type EstimateOptions, type Result } from '@riesz/inference';
import { describe, expect, test } from 'vitest';
import { average, leastSquares, withError } from '../../test/plain';
import {
  codesOf,
  coin,
  dataFolder,
  drawRows,
  exact,
  expectSame,
  fault,
  publicData,
} from '../../test/support';

const rows = drawRows(300, (random) => {
  const [x, z, arm] = [random.normal(), coin(random), random.below(3)];
  const d = coin(random, 0.5 * x + 3 * z - 1.5);
  const y = x + d * (1 + x) + arm ** 2 + random.normal();
  return { x, z, d, arm, y, drug: d ? 'aspirin' : 'placebo', noise: coin(random) };
});
type Row = (typeof rows)[number];

const run = async (
  options: Partial<EffectOptions> = {},
  settings: EstimateOptions = {},
  data: Data = rows,
): Promise<Result> =>
  estimate(effect({ outcome: 'y', treatment: 'd', covariates: ['x'], ...options }), data, {
    ...exact,
    ...settings,
  });

/** The difference between two least-squares fits, averaged over some rows. */
function plainEffect(all: Row[], of: 'y' | 'd', cause: 'd' | 'z', over = all): number {
  const [low, high] = [0, 1].map((arm) =>
    leastSquares(
      all.filter((row) => row[cause] === arm),
      (row) => row[of],
      ({ x }) => [x],
    ),
  );
  return average(over, (row) => high(row) - low(row));
}

test.each<[string, Partial<EffectOptions>, (all: Row[]) => number]>([
  ['everyone', {}, (all) => plainEffect(all, 'y', 'd')],
  [
    'the treated',
    { target: 'treated' },
    (all) =>
      plainEffect(
        all,
        'y',
        'd',
        all.filter(({ d }) => d),
      ),
  ],
  [
    'compliers',
    { instrument: 'z' },
    (all) => plainEffect(all, 'y', 'z') / plainEffect(all, 'd', 'z'),
  ],
])(
  "the weighted effect on %s is a plain implementation's, with its jackknife",
  async (_, options, plain) => {
    const [found, wanted] = [
      (await run(options, { weights: 'w' })).get('effect'),
      withError(rows, plain),
    ];
    expect(found.estimate).toBeCloseTo(wanted.estimate, 8);
    expect(found.se).toBeCloseTo(wanted.se, 5);
  },
);

test('it equals its custom spelling, with weights, clusters and groups', async () => {
  const spelt = custom({
    regressions: { f: { of: 'y', given: ['x', 'd'] } },
    means: { effect: { of: 'f(d = 1) - f(d = 0)' } },
  });
  const settings = { ...exact, weights: 'w', cluster: 'school', by: 'sex', where: 'x < 2' };
  expectSame(await run({}, settings), await estimate(spelt, rows, settings));
});

test.each<[string, (row: Row) => unknown, Partial<EffectOptions>?]>([
  ['true and false', ({ d }) => d === 1],
  ['Yes and No', ({ d }) => (d ? 'Yes' : 'No')],
  ['labels, naming the treated', ({ drug }) => drug, { treated: 'aspirin' }],
  ['labels, naming the control', ({ drug }) => drug, { control: 'placebo' }],
  ['1 and 2', ({ d }) => d + 1, { treated: 2 }],
])('a treatment may be written as %s', async (_, written, options) => {
  const data = rows.map((row) => ({ ...row, d: written(row) }));
  for (const more of [{}, { instrument: 'z' }])
    expectSame(await run({ ...options, ...more }, {}, data), await run(more));
});

test('each of several arms is compared with the control as if it were the only one', async () => {
  const options = { treatment: 'arm', control: 1, target: 'treated' } as const;
  const result = await run(options);
  expect(result.estimates.map(({ name }) => name)).toEqual([
    '0 - 1',
    '2 - 1',
    'arm=1,among=0',
    'arm=0',
    'arm=1,among=2',
    'arm=2',
  ]);
  expectSame(result, await run(options, { where: 'arm > 0' }), '2 - 1', 'effect');
});

test('an instrument that moves nobody gets a warning, and a strong one does not', async () => {
  expect(codesOf(await run({ instrument: 'noise' }))).toEqual(['weak-denominator']);
  expect(codesOf(await run({ instrument: 'z' }))).toEqual([]);
});

test.each<[string, RegExp, Partial<EffectOptions>, EstimateOptions?]>([
  ['treatment-as-covariate', /"d".*Remove it from the covariates/, { covariates: ['x', 'd'] }],
  ['outcome-as-covariate', /"y"/, { covariates: ['y'] }],
  ['constant-treatment', /"d" has the one level "1"/, {}, { where: 'd == 1' }],
  ['ambiguous-treatment', /Name it with "treated"/, { treatment: 'sex' }],
  ['ambiguous-treatment', /Name as "control"/, { instrument: 'z', treated: 1, control: 1 }],
  ['continuous-treatment', /slope model/, { treatment: 'school' }],
  ['non-binary-treatment', /two are needed/, { treatment: 'arm', instrument: 'z' }],
  ['unknown-level', /Did you mean "aspirin"/, { treatment: 'drug', treated: 'asprin' }],
])('%s: %s', async (code, message, options, settings) => {
  await expect(run(options, settings)).rejects.toMatchObject(fault(code, message));
});

describe.skipIf(!dataFolder)('on the 401(k) data', () => {
  const covariates = ['age', 'inc', 'educ', 'fsize', 'marr', 'twoearn', 'db', 'pira', 'hown'];
  test.each([
    ['eligibility', { treatment: 'e401' }, 8020, 1140],
    ['participation', { treatment: 'p401', instrument: 'e401' }, 11550, 1638],
  ])("the effect of %s is within a standard error of DoubleML's", async (_, keys, value, se) => {
    const model = effect({ outcome: 'net_tfa', covariates, ...keys });
    const found = (await estimate(model, await publicData('pension401k'))).get('effect');
    expect(Math.abs(found.estimate - value)).toBeLessThan(se);
    expect(Math.abs(found.se / se - 1)).toBeLessThan(0.2);
  });
});

import { custom, type Data, type EstimandDefinition, mean } from '@riesz/core';
import { effect } from '@riesz/effect';
import { estimate, type EstimateOptions, type Result } from '@riesz/inference';
import { sequence, type SequenceOptions } from '@riesz/sequence';
import { expect, test } from 'vitest';
import { codesOf, coin, drawRows, exact, expectSame, fault } from '../../test/support';

const rows = drawRows(600, (random) => {
  const x1 = random.normal();
  const d1 = coin(random, 0.5 * x1);
  const x2 = 0.5 * x1 + 0.5 * d1 + random.normal();
  const d2 = coin(random, 0.5 * x2);
  const [u1, u2] = [0.5 * x1 + random.normal(), 0.5 * x2 + random.normal()];
  const [k1, k2] = [random.below(3), random.below(3)];
  const y = x2 + d1 + d2 + u1 + 2 * u2 + k2 ** 2 + random.normal();
  return { x1, x2, d1, d2, u1, u2, k1, k2, y, started: Math.max(d1, coin(random)) };
});

const periodsOf = (...treatments: string[]): SequenceOptions['periods'] =>
  treatments.map((treatment, t) => ({ covariates: [`x${t + 1}`], treatment }));

const run = async (
  policies: SequenceOptions['policies'],
  options: Partial<SequenceOptions> = {},
  data: Data = rows,
  settings: EstimateOptions = {},
): Promise<Result> => {
  const model = sequence({ outcome: 'y', periods: periodsOf('d1', 'd2'), policies, ...options });
  return estimate(model, data, { ...exact, ...settings });
};

/** The g-formula over two periods, with the calls of its two regressions as text. */
const gFormula = ([a, b]: string[], first: string, second: string): EstimandDefinition => ({
  regressions: {
    f2: { of: 'y', given: ['x1', a, 'x2', b] },
    f1: { of: second, given: ['x1', a] },
  },
  means: { policy: { of: first } },
});

test('with one period it is the effect model', async () => {
  const result = await run({ never: [0], always: [1] }, { periods: periodsOf('d1') });
  const model = effect({ outcome: 'y', treatment: 'd1', covariates: ['x1'] });
  expectSame(result, await estimate(model, rows, exact), 'always - never', 'effect');
});

test.each([
  ['a fixed policy', ['d1', 'd2'], ['1', '0']],
  ['a rule', ['d1', 'd2'], ['x1 > 0', 'x2 > x1']],
  ['a rule that reads a treatment', ['d1', 'd2'], ['x1 > 0', 'if(x2 > 0, 1, d1)']],
  ['a fixed start and then a rule', ['d1', 'd2'], ['1', 'x2 > 0']],
  ['a shift', ['u1', 'u2'], ['u1 + 0.3', 'if(x2 > 0, u2 - 0.3, u2)']],
])('%s equals its custom spelling', async (_, treatments, policy) => {
  const [a, b] = treatments;
  const spelt = custom(gFormula(treatments, `f1(${a} = ${policy[0]})`, `f2(${b} = ${policy[1]})`));
  const settings = { ...exact, weights: 'w', cluster: 'school', by: 'sex' };
  const result = await run({ policy }, { periods: periodsOf(a, b) }, rows, settings);
  expectSame(result, await estimate(spelt, rows, settings));
});

test('a rule that chooses among numbers treats them as arms', async () => {
  const spelt = custom(gFormula(['k1', 'k2'], 'f1(k1 = 0)', 'f2(k2 = if(x2 > 0, 2, 1))'));
  const result = await run({ policy: [0, 'if(x2 > 0, 2, 1)'] }, { periods: periodsOf('k1', 'k2') });
  expectSame(result, await estimate(spelt, rows, { ...exact, categorical: ['k1', 'k2'] }));
});

test('the natural course is the mean outcome', async () => {
  expectSame(await run({ usual: ['d1', 'd2'] }), await estimate({ usual: mean('y') }, rows));
});

test('with a history of one period, each regression sees its own period alone', async () => {
  const spelt = custom({
    regressions: {
      f2: { of: 'y', given: ['sex', 'x2'], among: 'd2 == 0' },
      f1: { of: 'f2()', given: ['sex', 'x1'], among: 'd1 == 1' },
    },
    means: { early: { of: 'f1()' } },
  });
  const result = await run({ early: [1, 0] }, { history: 1, covariates: ['sex'] });
  expectSame(result, await estimate(spelt, rows, exact));
});

test('the slope in the last dose equals its custom spelling, and trees find it', async () => {
  const spelt = custom({
    regressions: {
      f2: { of: 'y', given: ['x1', 'x2', 'u2'], among: 'd1 == 1' },
      f1: { of: 'slope(f2, u2)', given: ['x1'], among: 'd1 == 1' },
    },
    means: { policy: { of: 'f1()' } },
  });
  const [policies, options] = [
    { policy: [1, 'u2'] },
    { periods: periodsOf('d1', 'u2'), slope: true },
  ];
  expectSame(await run(policies, options), await estimate(spelt, rows, exact));
  const found = (await run(policies, options, rows, { learner: 'forest', folds: 3 })).get('policy');
  expect(Math.abs(found.estimate - 2)).toBeLessThan(3 * found.se);
  expect(found.se).toBeLessThan(0.25);
});

const written = (low: unknown, high: unknown): object[] =>
  rows.map((row) => ({ ...row, d1: row.d1 ? high : low, d2: row.d2 ? high : low }));
const numeric = { never: 0, rule: ['x1 > 0', 'd1'] };

test.each<[string, object[], SequenceOptions['policies'], string?]>([
  ['true and false', written(false, true), { ...numeric, never: [false, false] }],
  ['yes and no', written('no', 'yes'), numeric],
  ['labels, with "treated"', written('placebo', 'drug'), numeric, 'drug'],
  [
    'labels in the policies',
    written('placebo', 'drug'),
    { never: "'placebo'", rule: ["if(x1 > 0, 'drug', 'placebo')", 'd1'] },
  ],
])('treatments may be written as %s', async (_, data, policies, treated) => {
  expectSame(await run(policies, { treated }, data), await run(numeric));
});

test('a first period in which nobody is treated yet changes nothing', async () => {
  const data = written('placebo', 'drug').map((row) => ({ ...row, d1: 'placebo' }));
  const periods = [{ covariates: ['x1', 'x2'], treatment: 'd2' }];
  const result = await run({ late: [0, 1] }, { treated: 'drug' }, data);
  const single = await run({ late: 1 }, { periods });
  expect(result.get('late').estimate).toBeCloseTo(single.get('late').estimate, 8);
});

test('a rule may be studied though nobody ever stops the treatment', async () => {
  const options = { periods: periodsOf('d1', 'started') };
  const policies = { rule: 'x1 > 0' };
  expectSame(
    await run(policies, options),
    await run(policies, { ...options, fitAmong: 'followers' }),
  );
});

test('the table counts who follows each policy to each period', async () => {
  const { tables } = await run({ rule: [1, 'x2 > 0'] });
  const first = rows.filter(({ d1 }) => d1 === 1);
  expect(tables[0].rows).toEqual([
    ['rule', '1', 600, first.length],
    ['rule', '2', 600, first.filter(({ d2, x2 }) => d2 === Number(x2 > 0)).length],
  ]);
});

test('a policy that few follow gets a warning', async () => {
  expect(codesOf(await run({ always: 1 }, {}, rows.slice(0, 40)))).toContain('few-followers');
});

test.each<[string, RegExp, SequenceOptions['policies'], Partial<SequenceOptions>?, Data?]>([
  [
    'no-followers',
    /"stop" through period 2/,
    { stop: [1, 0] },
    { periods: periodsOf('d1', 'started') },
  ],
  ['no-followers', /use a shift/, { one: 1 }, { periods: periodsOf('u1', 'u2') }],
  ['no-followers', /only levels are 0 and 1/, { up: ['d1 + 1', 0] }],
  ['constant-treatment', /"d1"/, { never: 0 }, {}, written(1, 1)],
  ['treatment-as-covariate', /"d1"/, { never: 0 }, { covariates: ['d1'] }],
  ['repeated-treatment', /twice/, { never: 0 }, { periods: [{ treatment: ['d1', 'd1'] }] }],
  ['invalid-policy', /cannot change it/, { late: [0, 1] }, { periods: periodsOf('d1', 'd1') }],
  ['policy-outside-history', /cannot look ahead/, { seer: 'x2 > 0' }],
  ['invalid-policy', /3 formulas for 2 periods/, { long: [0, 0, 0] }],
  ['invalid-policy', /single quotes/, { all: 'drug' }, {}, written('placebo', 'drug')],
  ['invalid-policy', /1 for treated/, { low: 1, high: 2 }, { treated: 2 }, written(1, 2)],
  ['ambiguous-treatment', /"treated"/, { always: 1 }, {}, written('diet', 'drug')],
  ['discrete-treatment', /"d2"/, { policy: [1, 'd2'] }, { slope: true }],
  ['invalid-option', /"unit" and "time"/, { never: 0 }, { periods: { treatment: 'd1' } }],
])('%s: %s', async (code, message, policies, options, data) => {
  await expect(run(policies, options, data)).rejects.toMatchObject(fault(code, message));
});

import { custom, type Data } from '@riesz/core';
import { estimate, type Result } from '@riesz/inference';
import { sequence, type SequenceOptions } from '@riesz/sequence';
import { expect, test } from 'vitest';
import { average, leastSquares, withError } from '../../test/plain';
import { codesOf, coin, drawRows, exact, expectSame, fault } from '../../test/support';

const times = [1, 2, 3, 4];

const units = drawRows(900, (random) => {
  let [d, y] = [0, random.normal()];
  const visits = times.map((t) => {
    const x = random.normal() + 0.3 * d;
    d = coin(random, 0.8 * x + d - 0.5);
    const [dose, b] = [5 + x + random.normal(), coin(random, d - 0.5)];
    y += d + 0.5 * x + 0.2 * dose + b;
    return { t, x, high: Number(x > 0), d, b, dose, arm: ['low', 'high'][d] };
  });
  return { visits, y };
});
type Unit = (typeof units)[number];
const long = units.flatMap(({ visits, ...own }) => visits.map((visit) => ({ ...own, ...visit })));
const wide = units.map(({ visits, ...own }) => {
  const cells = visits.flatMap((visit) =>
    Object.entries(visit).map(([name, value]) => [`${name}${visit.t}`, value] as const),
  );
  return { ...own, ...Object.fromEntries(cells) };
});

const run = async (options: SequenceOptions, data: Data, weights?: string): Promise<Result> =>
  estimate(sequence({ outcome: 'y', ...options }), data, { ...exact, weights });
const inLong = (treatment: string | string[]) => ({
  unit: 'id',
  time: 't',
  periods: { covariates: ['x'], treatment },
});
const inWide = (treatment: string, count = 4) =>
  times.slice(0, count).map((t) => ({ covariates: [`x${t}`], treatment: `${treatment}${t}` }));

type Policy = string | number | (string | number)[];

// The rows of the manual's table of policies, each with its formula for period t of wide data.
test.each<[string, Policy, (t: number) => string | number]>([
  ['d', 1, () => 1],
  ['d', [1, 0], (t) => Number(t === 1)],
  ['arm', "'high'", () => "'high'"],
  ['d', 'x > 0', (t) => `x${t} > 0`],
  ['d', ['x > 0', 'd.lag1 or x > 0'], (t) => (t > 1 ? `d${t - 1} or x${t} > 0` : 'x1 > 0')],
  ['dose', '1.1 * dose', (t) => `1.1 * dose${t}`],
  ['dose', 'if(dose < 7, dose + 1, dose)', (t) => `if(dose${t} < 7, dose${t} + 1, dose${t})`],
  ['d', 'd', (t) => `d${t}`],
])(
  'on a long panel, setting %s to %j is the policy written out for wide data',
  async (name, policy, spell) => {
    expectSame(
      await run({ ...inLong(name), policies: { policy } }, long),
      await run({ periods: inWide(name), policies: { policy: times.map(spell) } }, wide),
    );
  },
);

test('multiplied odds are the incremental effect of a plain implementation, with its jackknife', async () => {
  // With binary histories every regression is a mean over the units that share one.
  const plain = (all: Unit[], t = 0): number => {
    if (t === 2) return average(all, ({ y }) => y);
    const split = (some: Unit[], key: 'high' | 'd'): Unit[][] =>
      [0, 1].map((level) => some.filter(({ visits }) => visits[t][key] === level));
    const weight = (some: Unit[]): number => some.reduce((total, { w }) => total + w, 0);
    const strata = t === 0 ? split(all, 'high') : [all];
    return strata.reduce((total, stratum) => {
      const [untreated, treated] = split(stratum, 'd');
      const chance = (3 * weight(treated)) / (3 * weight(treated) + weight(untreated));
      const value = chance * plain(treated, t + 1) + (1 - chance) * plain(untreated, t + 1);
      return total + (value * weight(stratum)) / weight(all);
    }, 0);
  };
  const periods = [{ covariates: ['high1'], treatment: 'd1' }, { treatment: 'd2' }];
  const result = await run({ periods, policies: { more: { odds: 3 } } }, wide.slice(0, 300), 'w');
  const wanted = withError(units.slice(0, 300), plain);
  expect(result.get('more').estimate).toBeCloseTo(wanted.estimate, 6);
  expect(result.get('more').se).toBeCloseTo(wanted.se, 4);
});

test('a chance of treatment mixes the fixed policies, also under labels', async () => {
  const policies = { off: [1, 0], on: 1, mixed: [1, { chance: 0.25 }] };
  const result = await run({ periods: inWide('arm', 2), treated: 'high', policies }, wide);
  const [off, on, mixed] = Object.keys(policies).map((name) => result.get(name).estimate);
  expect(mixed).toBeCloseTo(0.75 * off + 0.25 * on, 8);
});

test('on a long panel, odds multiplied by one and a sure chance change nothing', async () => {
  const policies = { usual: 'd', same: { odds: 1 }, always: 1, sure: { chance: 1 } };
  const result = await run({ ...inLong('d'), policies, history: 1 }, long);
  const { estimate: gap, se } = result.get('same - usual');
  expect(Math.abs(gap) + se).toBeLessThan(0.2 * result.get('usual').se);
  expectSame(result, result, 'sure', 'always');
});

test('several treatments in a period are set together', async () => {
  const spelt = custom({
    regressions: {
      f2: { of: 'y', given: ['x1', 'x2'], among: 'd1 == 1 and b1 == 0 and d2 == 1 and b2 == 1' },
      f1: { of: 'f2()', given: ['x1'], among: 'd1 == 1 and b1 == 0' },
    },
    means: { policy: { of: 'f1()' } },
  });
  const policies = {
    policy: [
      { d: 1, b: 0 },
      { b: 1, d: 1 },
    ],
  };
  const result = await run(
    { ...inLong(['d', 'b']), policies },
    long.filter(({ t }) => t < 3),
  );
  expectSame(result, await estimate(spelt, wide, exact));
  expect([result.regressions.length, result.tables[0].rows.length]).toEqual([2, 2]);
});

test('a period with no treatment adjusts for censoring, in wide and long data', async () => {
  const spelt = custom({
    regressions: {
      f2: { of: 'y', given: ['x1', 'x2'], among: 'd1 == 1 and b2' },
      f1: { of: 'f2()', given: ['x1'], among: 'd1 == 1' },
    },
    means: { on: { of: 'f1()' } },
  });
  const [wanted, policies] = [await estimate(spelt, wide, exact), { on: 1 }];
  const result = await run(
    { periods: [...inWide('d', 1), { covariates: ['x2'], observed: 'b2' }], policies },
    wide,
  );
  expectSame(result, wanted);
  expect(result.warnings[0].message).toMatch(/hold an outcome though "observed" is false/);
  const data = long
    .filter(({ t }) => t < 3)
    .map((row) => (row.t === 2 ? { ...row, d: null } : { ...row, b: 1 }));
  const periods = { ...inLong('d').periods, observed: 'b' };
  expectSame(await run({ ...inLong('d'), periods, policies }, data), wanted);
});

test('an outcome measured after the last row may stand on any row, or on one of its own', async () => {
  const options = { ...inLong('d'), policies: { on: 1 } };
  const wanted = await run(options, long);
  expectSame(
    await run(
      options,
      long.map((row) => (row.t > 1 ? { ...row, y: null } : row)),
    ),
    wanted,
  );
  const after = [
    ...long.map((row) => ({ ...row, y: null })),
    ...units.map(({ id, y }) => ({ id, y, t: 5 })),
  ];
  const result = await run(options, after);
  expectSame(result, wanted);
  expect(codesOf(result)).toContain('blank-periods');
});

test('a shorter sequence counts with its outcome when early ends are complete', async () => {
  const goesOn = ({ visits }: Unit): boolean => visits[0].b === 1;
  const data = long.filter(({ id, t }) => t === 1 || (t === 2 && goesOn(units[id])));
  const options = { ...inLong('d'), policies: { on: 1 } };
  const first = units.filter(({ visits }) => visits[0].d);
  const second = leastSquares(
    first.filter((unit) => goesOn(unit) && unit.visits[1].d),
    ({ y }) => y,
    ({ visits }) => [visits[0].x, visits[1].x],
  );
  const fit = leastSquares(
    first,
    (unit) => (goesOn(unit) ? second(unit) : unit.y),
    ({ visits }) => [visits[0].x],
  );
  const result = await run({ ...options, earlyEnd: 'complete' }, data, 'w');
  expect(result.get('on').estimate).toBeCloseTo(average(units, fit), 8);
  expect((await run(options, data)).warnings[0].message).toMatch(/set earlyEnd to "complete"/);
});

test('a marginal structural model is the least-squares line through the means of all sequences', async () => {
  const data = long.filter(({ t }) => t < 4);
  const result = await run(
    { ...inLong('d'), policies: { d: '*' }, terms: { dose: 'd.sum' } },
    data,
  );
  const names = result.estimates.slice(0, 8).map(({ name }) => name);
  // Doses have mean 1.5, and their squared deviations add up to 6.
  const weights = names.map((name) => (name.split('1').length - 1 - 1.5) / 6);
  const along = (values: number[]): number =>
    weights.reduce((total, weight, k) => total + weight * values[k], 0);
  expect(result.get('msm: dose').estimate).toBeCloseTo(
    along(result.estimates.map((own) => own.estimate)),
    8,
  );
  expect(result.get('msm: dose').se ** 2).toBeCloseTo(along(result.covariance.map(along)), 8);

  const byPolicy = Object.fromEntries(names.map((name, k) => [name, 6 * weights[k] + 1.5]));
  for (const dose of ['d1 + d2 + d3', byPolicy])
    expectSame(
      await run({ periods: inWide('d', 3), policies: { d: '*' }, terms: { dose } }, wide),
      result,
    );
});

test('of all sequences, those that nobody follows are left out and named', async () => {
  const data = long
    .filter(({ t }) => t < 3)
    .map((row) => ({ ...row, d: row.d || units[row.id].visits[0].d }));
  const result = await run({ ...inLong('d'), policies: { d: '*' } }, data);
  expect(result.estimates.slice(0, 3).map(({ name }) => name)).toEqual(['d=0_0', 'd=0_1', 'd=1_1']);
  expect(result.warnings[0].message).toMatch(/left out: "d=1_0"/);
});

test.each<[string, RegExp, Partial<SequenceOptions>]>([
  ['invalid-policy', /from 0 to 1/, { policies: { p: { chance: 'x' } } }],
  ['invalid-policy', /positive/, { policies: { p: { odds: 0 } } }],
  ['invalid-policy', /Did you mean "odds"/, { policies: { p: { odd: 2 } } }],
  ['invalid-policy', /use a shift/, { ...inLong('dose'), policies: { p: { odds: 2 } } }],
  ['invalid-policy', /what to do with "b"/, { ...inLong(['d', 'b']), policies: { p: { d: 1 } } }],
  ['too-large', /List the policies/, { ...inLong('dose'), policies: { d: '*' } }],
  ['invalid-terms', /cannot tell/, { terms: { dose: 'd.sum', last: 'd' } }],
  ['invalid-terms', /reads "x"/, { terms: { dose: 'x' } }],
  ['invalid-terms', /value for each policy/, { policies: { p: 'x > 0' }, terms: { dose: 'd' } }],
  ['invalid-option', /needs "competing"/, { competingEvent: 'prevented' }],
])('%s: %s', async (code, message, options) => {
  await expect(
    run({ ...inLong('d'), policies: { off: 0, on: 1 }, ...options }, long),
  ).rejects.toMatchObject(fault(code, message));
});

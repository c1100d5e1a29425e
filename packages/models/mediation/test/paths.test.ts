import { estimate, type EstimateOptions, type Result } from '@riesz/inference';
import { mediation, type MediationOptions } from '@riesz/mediation';
import { toFrame } from '@riesz/core';
import { describe, expect, test } from 'vitest';
import { average, leastSquares, withError } from '../../test/plain';
import { coin, drawRows, exact, expectSame, fault } from '../../test/support';

const rows = drawRows(110, (random) => {
  const x = random.normal();
  const d = coin(random, 0.5 * x);
  const [z, b, dose] = [x + d + random.normal(), coin(random, d - 0.5), x + random.normal()];
  const m = 0.5 * (z + d + dose) + b + random.normal();
  const y = x + d + dose + z + m + (b + 0.3 * z) * m + random.normal();
  return { x, d, dose, z, b, m, y, sick: coin(random, 0.3 * y - 1), label: b ? 'yes' : 'no' };
});
type Row = (typeof rows)[number];
type Key = 'x' | 'dose' | 'z' | 'b' | 'm';
type Response = (row: Row) => number;

const keys = { outcome: 'y', treatment: 'd', covariates: ['x'], mediators: ['m'] };

const run = async (
  options: Partial<MediationOptions>,
  settings: EstimateOptions = {},
  data: object[] = rows,
): Promise<Result> =>
  estimate(mediation({ ...keys, ...options }), data, { ...exact, weights: 'w', ...settings });

const fit = (all: Row[], target: Response, ...inputs: Key[]): Response =>
  leastSquares(all, target, (row) => inputs.map((key) => row[key]));
const inArm = (all: Row[], arm: number): Row[] => all.filter(({ d }) => d === arm);
const y: Response = (row) => row.y;

function expectPlain(
  result: Result,
  name: string,
  plain: (all: Row[]) => number,
  data = rows,
): void {
  const wanted = withError(data, plain);
  expect(result.get(name).estimate).toBeCloseTo(wanted.estimate, 8);
  expect(result.get(name).se).toBeCloseTo(wanted.se, 5);
}

/** The mean of Y(d), with some mediators as under e. */
const natural = (all: Row[], d: number, e: number, mediators: Key[], outcome = y): number =>
  average(all, fit(inArm(all, e), fit(inArm(all, d), outcome, 'x', ...mediators), 'x'));

describe('past an intermediate confounder', () => {
  /** The sum over b of its chance in arm d, times the outcome at b with the mediator of arm e. */
  function drawn(all: Row[], d: number, e: number): number {
    const [low, high] = [0, 1].map((b) => {
      const cell = inArm(all, d).filter((row) => row.b === b);
      return fit(inArm(all, e), fit(cell, y, 'x', 'm'), 'x');
    });
    return average(
      all,
      fit(inArm(all, d), (row) => (row.b ? high : low)(row), 'x'),
    );
  }

  test.each([
    ['usual', 1],
    ['opposite', 0],
  ] as const)('a binary one gives the plain %s split', async (decomposition, d) => {
    const result = await run({ intermediate: ['b'], decomposition });
    expectPlain(result, 'indirect', (all) => drawn(all, d, 1) - drawn(all, d, 0));
    expectPlain(result, 'direct', (all) => drawn(all, 1, 1 - d) - drawn(all, 0, 1 - d));
    expectSame(await run({ intermediate: ['label'], decomposition }), result);
    expectSame(result, await run({}), 'total');
  });

  test('a continuous one gives nested least squares on its donors', async () => {
    const options = { ...keys, intermediate: ['z'] };
    const { frame } = mediation(options).prepare(toFrame(rows), { keep: [], missing: 'error' });
    const donors = frame.column('z of another treated unit').values;
    expect(new Set(donors)).toEqual(new Set(inArm(rows, 1).map(({ z }) => z)));
    const drawnFrom = (all: Row[], e: number): number => {
      const lent = inArm(all, e).map((row) => ({ ...row, z: donors[row.id] }));
      const held = fit(lent, fit(inArm(all, 1), y, 'x', 'z', 'm'), 'x', 'z');
      return average(all, fit(inArm(all, 1), held, 'x'));
    };
    const result = await run(options);
    expectPlain(result, 'indirect', (all) => drawnFrom(all, 1) - drawnFrom(all, 0));

    // With no donors: the product of coefficients, which differs by the donors' noise alone.
    const product = withError(rows, (all) => {
      const [outcome, m] = [
        fit(inArm(all, 1), y, 'x', 'z', 'm'),
        [0, 1].map((e) => fit(inArm(all, e), (row) => row.m, 'x')),
      ];
      return average(
        all,
        (row) => outcome({ ...row, m: m[1](row) }) - outcome({ ...row, m: m[0](row) }),
      );
    });
    const { estimate: found, se } = result.get('indirect');
    expect(Math.abs(found - product.estimate)).toBeLessThan(0.5 * product.se);
    expect(se / product.se).toBeCloseTo(1, 1);
  });

  test('the mediators are drawn apart from it, whichever of the two is discrete', async () => {
    const result = await run({ intermediate: ['m'], mediators: ['b'] });
    expectPlain(result, 'overall', (all) => drawn(all, 1, 1) - drawn(all, 0, 0));
  });

  test('a table of counts needs no donors, or is refused', async () => {
    const coarse = rows.map((row) => ({ ...row, z: row.id % 5 }));
    const settings = { weights: undefined, frequency: 'w' };
    const result = await run({ intermediate: ['z'] }, settings, coarse);
    const reversed = await run({ intermediate: ['z'] }, settings, [...coarse].reverse());
    expectSame(result, reversed);
    await expect(run({ intermediate: ['z'] }, settings)).rejects.toMatchObject(
      fault('invalid-option', /one row a unit/),
    );
  });

  test('rows that lack it are dropped and counted, or refused', async () => {
    const gaps = rows.map((row) => (row.id < 5 ? { ...row, z: null } : row));
    const options = { intermediate: ['z'] };
    const result = await run(options, { missing: 'drop' }, gaps);
    expect(result.dropped).toEqual([{ reason: '"z" is missing', count: 5 }]);
    expectSame(result, await run(options, {}, rows.slice(5)));
    for (const missing of ['error', 'indicator'] as const)
      await expect(run(options, { missing }, gaps)).rejects.toMatchObject(
        fault('missing-value', /"z"/),
      );
  });
});

test.each([
  ['usual', 1, 0],
  ['opposite', 0, 1],
] as const)(
  'the %s paths of ordered mediators are plain differences, and add up',
  async (decomposition, d, e) => {
    const result = await run({ mediators: ['z', 'm'], ordered: true, decomposition });
    const first = (all: Row[]): number => natural(all, d, e, ['z']);
    expectPlain(result, 'through z', (all) => (d - e) * (natural(all, d, d, []) - first(all)));
    expectPlain(
      result,
      'through m',
      (all) => (d - e) * (first(all) - natural(all, d, e, ['z', 'm'])),
    );
    expectSame(result, await run({ mediators: ['z', 'm'], decomposition }));
  },
);

test.each(['usual', 'opposite'] as const)(
  'a shifted dose has the product of coefficients (%s)',
  async (decomposition) => {
    const result = await run({ treatment: 'dose', shift: 0.5, decomposition });
    const slope = (all: Row[], target: Response, key: Key, ...others: Key[]): number => {
      const line = fit(all, target, key, ...others);
      return line({ ...all[0], [key]: 1 }) - line({ ...all[0], [key]: 0 });
    };
    expectPlain(result, 'direct', (all) => 0.5 * slope(all, y, 'dose', 'x', 'm'));
    expectPlain(
      result,
      'indirect',
      (all) => 0.5 * slope(all, ({ m }) => m, 'dose', 'x') * slope(all, y, 'm', 'x', 'dose'),
    );
  },
);

test('a 0/1 outcome gets risk ratios, tested against 1', async () => {
  const result = await run({ outcome: 'sick' });
  const risk = (all: Row[], d: number, e: number): number =>
    natural(all, d, e, ['m'], ({ sick }) => sick);
  expectPlain(result, 'indirect ratio', (all) => risk(all, 1, 1) / risk(all, 1, 0));
  expectPlain(result, 'direct ratio', (all) => risk(all, 1, 0) / risk(all, 0, 0));
  const { estimate: ratio, lower, upper } = result.get('total ratio');
  expect(lower * upper).toBeCloseTo(ratio ** 2, 8);
});

test.each<Partial<MediationOptions>>([{ intermediate: ['b'] }, { treatment: 'dose', shift: 1 }])(
  'clustered copies of a row count as its weight: %j',
  async (options) => {
    const copies = rows.flatMap((row) => Array.from({ length: row.w }, () => ({ ...row, w: 1 })));
    expectSame(
      await run(options, { cluster: 'school' }, copies),
      await run(options, { cluster: 'school' }),
    );
  },
);

test.each<[string, RegExp, Partial<MediationOptions>]>([
  ['mediator-as-intermediate', /"m"/, { intermediate: ['m'] }],
  ['intermediate-as-covariate', /"x"/, { intermediate: ['x'] }],
  ['invalid-option', /first among the mediators/, { intermediate: ['z'], ordered: true }],
  ['continuous-treatment', /give "shift"/, { treatment: 'dose' }],
  ['discrete-treatment', /Leave out "shift"/, { shift: 1 }],
  ['invalid-option', /other than 0/, { treatment: 'dose', shift: 0 }],
  ['invalid-option', /no treated arm/, { treatment: 'dose', shift: 1, target: 'treated' }],
  ['invalid-option', /needs "outcome"/, { outcome: undefined }],
  ['invalid-option', /one outcome/, { times: [1] }],
])('%s: %s', async (code, message, options) => {
  await expect(run(options)).rejects.toMatchObject(fault(code, message));
});

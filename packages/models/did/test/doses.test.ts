import { createRandom, type Random } from '@riesz/core';
import { did, type DidOptions } from '@riesz/did';
import { estimate, type EstimateOptions, type Result } from '@riesz/inference';
import { expect, test } from 'vitest';
import { codesOf, exact, expectSame, fault } from '../../test/support';
import { expectPlain, fit, type PlainCell, total, withAverages } from './oracle';

const TIMES = [0, 1, 2, 3];

/** Units whose dose leaves its start at time 2 or 3, or never, and moves a covariate. */
function drawUnits(count: number, path: (random: Random, id: number, first: number) => number[]) {
  const random = createRandom(3);
  return Array.from({ length: count }, (_, id) => {
    const first = [Infinity, 2, 3][id % 3];
    const d = path(random, id, first);
    const x = d.map((own) => 0.3 * own + random.normal());
    const y = d.map((own, t) => Math.sqrt(own) + x[t] + 0.3 * t * d[0] + 0.3 * random.normal());
    return { id, first, d, x, y, w: 1 + random.below(3), state: random.below(12) };
  });
}

type Unit = ReturnType<typeof drawUnits>[number];
type Weight = (unit: Unit) => number;

const toRows = (units: Unit[]) =>
  units.flatMap((unit) =>
    TIMES.map((t) => ({ ...unit, t, d: unit.d[t], x: unit.x[t], y: unit.y[t] })),
  );

const keys = { unit: 'id', time: 't', dose: 'd', outcome: 'y' };
const run = (rows: object[], options: Partial<DidOptions> = {}, settings: EstimateOptions = {}) =>
  estimate(did({ ...keys, ...options }), rows as never, { ...exact, ...settings });

/** A treated unit in one period, with the weight that it has there. */
interface Exposure {
  start: number;
  dose: number;
  gap: number;
  weight: number;
}

/** The averages and those per dose, by nested least squares, and each treated unit's gaps. */
function plain(units: Unit[], weight: Weight): [Map<string, number>, Exposure[]] {
  const [effects, moves, exposures]: [PlainCell[], PlainCell[], Exposure[]] = [[], [], []];
  const nameCohort = ({ d, first }: Unit): string =>
    `${d[0] ? `start=${d[0]},` : ''}${d[first] < d[0] ? 'switch=down,' : ''}cohort=${first}`;
  const switchers = units.filter(({ first }) => first < Infinity);
  for (const cohort of new Set(switchers.map(nameCohort))) {
    const own = switchers.filter((unit) => nameCohort(unit) === cohort);
    const [g, start, size] = [own[0].first, own[0].d[0], total(own, weight)];
    const sign = Math.sign(own[0].d[g] - start);
    const mean = (read: Weight): number => (sign * total(own, (u) => weight(u) * read(u))) / size;
    for (const t of TIMES.filter((other) => other !== g - 1)) {
      const stayers = units.filter(
        (unit) => unit.d[0] === start && !own.includes(unit) && unit.first > Math.max(g - 1, t),
      );
      const change = ({ y }: Unit): number => y[t] - y[g - 1];
      const trend = fit(stayers, weight, ({ x }) => [x[g - 1], x[t]], change);
      const expected = fit(stayers, weight, ({ x, y }) => [x[g - 1], y[g - 1]], trend);
      const gap = (unit: Unit): number => change(unit) - expected(unit);
      effects.push({ cohort, g, t, size, effect: mean(gap) });
      moves.push({ cohort, g, t, size, effect: mean(({ d }) => d[Math.max(g, t)] - start) });
      for (const unit of t >= g ? own : [])
        exposures.push({ start, dose: unit.d[t], gap: gap(unit), weight: weight(unit) / (4 - g) });
    }
  }
  const [estimates, moved] = [withAverages(effects), withAverages(moves)];
  for (const [name, value] of [...estimates]) {
    const ratio = value / Number(moved.get(name));
    if (name === 'overall') estimates.set('per dose', ratio);
    if (name.startsWith('event=')) estimates.set(`per dose,${name}`, ratio);
  }
  return [estimates, exposures];
}

const design = { weights: 'w', cluster: 'state' };
const jackknife = { weight: ({ w }: Unit) => w, cluster: ({ state }: Unit) => state };

test('levels that start anywhere, go either way and change again are as a plain implementation has them', async () => {
  const units = drawUnits(120, (random, id, first) => {
    const start = 2 * (id % 2);
    const [next, last] = [[1, 3][random.below(2)], random.below(4)];
    return TIMES.map((t) => (t < first ? start : t === first ? next : last));
  });
  const result = await run(toRows(units), { timeVarying: ['x'] }, design);
  const withLevels = (weight: Weight): Map<string, number> => {
    const [estimates, exposures] = plain(units, weight);
    for (const { start, dose } of exposures.filter((own) => own.dose !== own.start)) {
      const own = exposures.filter((other) => other.start === start && other.dose === dose);
      const effect = total(own, (e) => e.weight * e.gap) / total(own, (e) => e.weight);
      estimates.set(`${start ? `start=${start},` : ''}dose=${dose}`, effect);
    }
    return estimates;
  };
  expectPlain(result, units, withLevels, jackknife);
});

const continuous = drawUnits(120, (random, _, first) => {
  const dose = 0.5 + 3 * random.uniform();
  return TIMES.map((t) => (t < first ? 0 : dose));
});

test('a continuous dose has the regression of the gaps on a cubic spline, with its jackknife', async () => {
  const at = [1, 2.5];
  const result = await run(toRows(continuous), { timeVarying: ['x'], at }, { weights: 'w' });
  const withSpline = (weight: Weight): Map<string, number> => {
    const [estimates, exposures] = plain(continuous, weight);
    // Eighty units have five terms, and so one knot, at the median.
    const knot = exposures.map(({ dose }) => dose).sort()[exposures.length / 2 - 1];
    const terms = ({ dose }: Exposure) => [
      dose,
      dose ** 2,
      dose ** 3,
      Math.max(0, dose - knot) ** 3,
    ];
    const curve = fit(
      exposures,
      (own) => own.weight,
      terms,
      ({ gap }) => gap,
    );
    for (const dose of at) estimates.set(`dose=${dose}`, curve({ ...exposures[0], dose }));
    return estimates;
  };
  expectPlain(result, continuous, withSpline, { ...jackknife, cluster: ({ id }) => id });
});

test('a dose of 0 and 1 is a treatment', async () => {
  const rows = toRows(continuous).map((row) => ({ ...row, d: Math.sign(row.d) }));
  const [dosed, treated] = [await run(rows), await run(rows, { dose: undefined, treatment: 'd' })];
  expectSame(dosed, treated);
  expect(dosed.estimates.slice(0, 9)).toEqual(treated.estimates.slice(0, 9));
  for (const name of ['per dose', 'dose=1']) expectSame(dosed, treated, name, 'overall');
});

/** Rows whose outcome is exactly twice the dose, beside a trend and a level. */
const linear = (units: Unit[], slope: (unit: Unit) => number = () => 1) =>
  toRows(units.map((own) => ({ ...own, y: own.d.map((d, t) => 2 * d + t * slope(own) + own.id) })));

function expectTwo({ estimates }: Result): void {
  const ratios = estimates.filter(({ name }) => /^per dose(,event=\d)?$/.test(name));
  expect(ratios).toHaveLength(3);
  for (const { estimate: own } of ratios) expect(own).toBeCloseTo(2, 8);
}

test('where starting doses are continuous, the trend is adjusted for them', async () => {
  const units = drawUnits(60, (random, id, first) => {
    const [start, change] = [2 + random.uniform() + (id % 3), 2 * random.uniform() - 0.7];
    return TIMES.map((t) => start + (t < first ? 0 : change));
  });
  expectTwo(await run(linear(units, ({ d }) => d[0])));
});

test('the effect per dose is right in an unbalanced panel, and in cross-sections', async () => {
  const rows = linear(continuous);
  expectTwo(await run(rows.filter((_, row) => row % 7 > 0)));
  expectTwo(await run(rows, { unit: undefined, group: 'id' }));
});

test('a dose that one unit took counts in the averages, and has no estimate of its own', async () => {
  const rows = toRows(continuous).map((row) => ({ ...row, d: row.d && (row.id === 1 ? 5 : 1) }));
  const result = await run(rows);
  expect(result.estimates.filter(({ name }) => name.startsWith('dose='))).toHaveLength(1);
  expect(codesOf(result)).toContain('unsupported-dose');
});

test('so it is with a dose that one cluster took, whose own shocks nothing would show', async () => {
  const rows = toRows(continuous).map((row) => ({ ...row, d: row.d && (row.state === 1 ? 5 : 1) }));
  const { estimates } = await run(rows, {}, { cluster: 'state' });
  expect(estimates.filter(({ name }) => name.startsWith('dose='))).toHaveLength(1);
});

test('a rounding error is no change of dose', async () => {
  const rows = toRows(continuous).map((row) => ({ ...row, d: row.d && 0.3 }));
  const noisy = rows.map((row) => ({ ...row, d: row.t % 2 ? row.d + 0.1 + 0.2 - 0.3 : row.d }));
  expect((await run(noisy)).estimates).toEqual((await run(rows)).estimates);
});

test.each<[string, (row: ReturnType<typeof toRows>[0]) => unknown, Partial<DidOptions>, object]>([
  ['labels', ({ d }) => (d ? 'high' : 'none'), {}, fault('invalid-data', /holds labels/)],
  ['a gap', ({ d, id }) => (id === 4 ? null : d), {}, fault('missing-value', /"d" has no value/)],
  [
    'a stray code',
    ({ d, id, t }) => (id === 4 && t === 2 ? 999999 : d),
    {},
    fault('wild-value', /"d" is 999999/),
  ],
  ['no change', ({ id }) => id % 3, {}, fault('no-cells', /never changes.*each row's own/)],
  ['no stayers', ({ t }) => t, {}, fault('no-cells', /began with the same dose/)],
  ['a far "at"', ({ d }) => d, { at: [9] }, fault('no-overlap', /the dose 9/)],
  [
    'two in a group',
    ({ d }) => d,
    { group: 'state' },
    fault('contradictory-columns', /dose is both/),
  ],
  [
    'no "dose"',
    ({ d }) => d,
    { dose: undefined, treatment: 'd' },
    fault('invalid-condition', /as "dose"/),
  ],
])('a dose with %s is refused', async (_, dose, options, error) => {
  const rows = toRows(continuous).map((row) => ({ ...row, d: dose(row) }));
  await expect(run(rows, options)).rejects.toMatchObject(error);
});

test('a dose takes the place of the cohort', () => {
  expect(() => did({ ...keys, cohort: 'first' })).toThrow(/leave "cohort" out/);
});

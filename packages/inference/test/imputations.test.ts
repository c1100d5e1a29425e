import { loadResult } from '@riesz/inference';
import { readTable } from '@riesz/io';
import { readOptionsOf, runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { combineTests } from '../src/imputations/rubin';
import { coin, draw, total } from './plain';

const study = {
  model: 'effect',
  outcome: 'y',
  treatment: 'd',
  covariates: ['x'],
  learner: 'ols',
} as const;
const full = draw(120, (random, id) => {
  const x = random.normal();
  const d = coin(random, x > 0 ? 0.6 : 0.4);
  return { id, x, d, y: x + d + random.normal(), sick: coin(random, 0.3 + 0.3 * d), side: id % 2 };
});
const sets = [2, 3, 4].map((seed) =>
  draw(
    120,
    (random, id) =>
      id % 3 ? full[id] : { ...full[id], x: random.normal(), sick: coin(random, 0.5) },
    seed,
  ),
);
const observed = full.map((row) => (row.id % 3 ? row : { ...row, x: null }));
const stack = (tables: object[][], key: string, first: number) =>
  tables.flatMap((rows, k) => rows.map((row) => ({ ...row, [key]: first + k })));
const mean = (values: number[]) => total(values) / values.length;

/** Rubin (1987), with Barnard and Rubin's (1999) degrees of freedom. */
function byHand(each: { estimate: number; se: number; adjustedSe?: number; degrees?: number }[]) {
  const m = each.length;
  const estimate = mean(each.map((own) => own.estimate));
  const between =
    ((1 + 1 / m) * total(each.map((own) => (own.estimate - estimate) ** 2))) / (m - 1);
  const variance = mean(each.map((own) => own.adjustedSe! ** 2)) + between;
  const [lambda, complete] = [between / variance, mean(each.map((own) => own.degrees!))];
  const old = (m - 1) / lambda ** 2;
  const seen = ((complete + 1) / (complete + 3)) * complete * (1 - lambda);
  return {
    estimate: expect.closeTo(estimate, 10),
    se: expect.closeTo(Math.sqrt(mean(each.map((own) => own.se ** 2)) + between), 10),
    adjustedSe: expect.closeTo(Math.sqrt(variance), 10),
    degrees: expect.closeTo((old * seen) / (old + seen), 7),
  };
}

test("estimates, groups' differences and projections follow Rubin's rules", async () => {
  const own = { ...study, by: 'side', projection: ['x'] };
  const each = await Promise.all(sets.map((rows) => runStudy(own, rows)));
  const pooled = loadResult(JSON.stringify(await runStudy(own, sets)));
  for (const read of [
    (result) => result.get('effect'),
    (result) => result.get('effect[side=1]'),
    (result) => result.groups.differences[0],
    (result) => result.projections[0].coefficients[1],
  ])
    expect(read(pooled)).toMatchObject(byHand(each.map(read)));
  expect([pooled.n, pooled.imputations?.count]).toEqual([120, 3]);
  expect(pooled.balance?.[0].covariates[0].before).toBeCloseTo(
    mean(each.map(({ balance }) => balance![0].covariates[0].before!)),
    10,
  );
});

test("a list, stacked sets from 0 or 1, and mice's long format give one answer", async () => {
  const wanted = (await runStudy(study, sets)).estimates;
  for (const [imputations, data] of [
    ['set', stack(sets, 'set', 1)],
    ['set', stack(sets, 'set', 0)],
    ['_mi_m', stack([observed, ...sets], '_mi_m', 0)],
    ['.imp', stack([observed, ...sets], '.imp', 0).map((row, i) => ({ ...row, '.id': i % 120 }))],
  ] as const)
    expect((await runStudy({ ...study, imputations }, data)).estimates).toEqual(wanted);
});

test('the data as observed are found in a file of which only some columns are read', async () => {
  const rows = stack([observed, ...sets], 'set', 0) as Record<string, unknown>[];
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values)].map((own) => `${own.join()}\n`);
  const pooled = { ...study, imputations: 'set' };
  const text = new TextEncoder().encode(lines.map((own) => `unused,${own}`).join(''));
  const { frame } = await readTable(text, readOptionsOf(pooled));
  const result = await runStudy(pooled, frame);
  expect(result.imputations?.count).toBe(sets.length);
});

test('a risk ratio is pooled as a logarithm, and outcomes as their own studies are', async () => {
  const each = await Promise.all(sets.map((rows) => runStudy({ ...study, outcome: 'sick' }, rows)));
  const logs = each
    .map((own) => own.get('ratio'))
    .map(({ estimate, se, adjustedSe, degrees }) => ({
      estimate: Math.log(estimate),
      se: se / estimate,
      adjustedSe: adjustedSe! / estimate,
      degrees,
    }));
  const both = await runStudy({ ...study, outcome: undefined, outcomes: ['y', 'sick'] }, sets);
  const { estimate, se, adjustedSe, degrees, eValue } = both.get('ratio[outcome=sick]');
  expect({
    estimate: Math.log(estimate),
    se: se / estimate,
    adjustedSe: adjustedSe! / estimate,
    degrees,
  }).toEqual(byHand(logs));
  expect(eValue?.estimate).toBeCloseTo(estimate + Math.sqrt(estimate * (estimate - 1)), 10);
  const gaps = await runStudy({ ...study, columns: { gap: 'y - sick' }, outcome: 'gap' }, sets);
  const [gap] = both.derive({ gap: '`effect[outcome=y]` - `effect[outcome=sick]`' });
  expect(gap.se).toBeCloseTo(gaps.get('effect').se, 10);
});

test('statistics alone are combined by D₂', () => {
  // The roots are 2, 3 and 4, so the relative increase in variance is 4/3.
  const tests = [4, 9, 16].map((statistic) => ({
    name: 'J',
    hypothesis: '',
    statistic,
    degrees: 1,
    p: 1 / statistic,
  }));
  expect(combineTests(tests)).toMatchObject({
    f: expect.closeTo(3, 10),
    denominator: expect.closeTo(6.125, 10),
  });
});

test('what cannot be pooled is refused, and a fault names its set', async () => {
  const run = (options: object, data: object[]) => runStudy({ ...study, ...options }, data);
  await expect(run({ imputations: 'set' }, stack([sets[0]], 'set', 1))).rejects.toThrow(
    /two completed/,
  );
  await expect(run({}, [sets[0], sets[1].slice(1)])).rejects.toThrow(/119 rows/);
  await expect(run({}, [sets[0], observed])).rejects.toThrow(
    /In imputation 2: Column "x" is missing/,
  );
  await expect(run({ heterogeneity: true }, sets)).rejects.toThrow(/cannot pool "heterogeneity"/);
  await expect(run({ by: 'x', byQuantiles: 2 }, sets)).rejects.toThrow(
    /some imputations and not in others/,
  );
});

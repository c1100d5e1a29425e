import { chiSquaredP } from '@riesz/core/probability';
import { effect, type EffectOptions } from '@riesz/effect';
import { estimate, type EstimateOptions } from '@riesz/inference';
import { expect, test } from 'vitest';
import { codesOf, drawRows, exact, fault } from '../../test/support';

const rows = drawRows(600, (random) => {
  const [x, p] = [random.normal(), [0.15, 0.4, 0.8][random.below(3)]];
  const [d, even, arm] = [+(random.uniform() < p), +(random.uniform() < 0.5), random.below(3)];
  const y = x + 20 * (p - 0.4) ** 2 + d + even + random.normal();
  return { x, p, d, even, arm, y, w: 0.5 + random.uniform(), took: d * +(x > -1) };
});

const run = (
  options: Partial<EffectOptions>,
  settings: EstimateOptions = {},
  data: object[] = rows,
) =>
  estimate(effect({ outcome: 'y', treatment: 'd', ...options }), data, { ...exact, ...settings });

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** The least-squares line of the outcome in the propensity, within an arm. */
function fitLine(arm: number): (p: number) => number {
  const own = rows.filter(({ d }) => d === arm);
  const [p, y] = (['p', 'y'] as const).map((key) => sum(own.map((row) => row[key])) / own.length);
  const slope =
    sum(own.map((row) => (row.p - p) * row.y)) / sum(own.map((row) => (row.p - p) ** 2));
  return (at) => y + slope * (at - p);
}

test('a column of chances gives the augmented inverse probability estimate, with its error', async () => {
  const [untreated, treated] = [0, 1].map((arm) => {
    const [fit, weights] = [
      fitLine(arm),
      rows.map(({ d, p }) => (arm ? d / p : (1 - d) / (1 - p))),
    ];
    const scale = rows.length / sum(weights);
    return rows.map(({ p, y }, i) => fit(p) + scale * weights[i] * (y - fit(p)));
  });
  const scores = treated.map((own, i) => own - untreated[i]);
  const mean = sum(scores) / rows.length;
  const { estimate: found, se } = (await run({ propensity: 'p' })).get('effect');
  expect(found).toBeCloseTo(mean, 10);
  expect(se).toBeCloseTo(Math.hypot(...scores.map((own) => own - mean)) / rows.length, 10);
});

test('on the treated, controls are weighted by their odds', async () => {
  const fit = fitLine(0);
  const [controls, treated] = [0, 1].map((arm) => rows.filter(({ d }) => d === arm));
  const odds = controls.map(({ p }) => p / (1 - p));
  const expected =
    sum(treated.map(({ y, p }) => y - fit(p))) / treated.length -
    sum(controls.map(({ y, p }, i) => odds[i] * (y - fit(p)))) / sum(odds);
  const result = await run({ propensity: 'p', target: 'treated' });
  expect(result.get('effect').estimate).toBeCloseTo(expected, 10);
});

test.for([
  [{ treatment: 'even' }, 0.4],
  [{ treatment: 'even', target: 'treated' }, 0.5],
  [{ treatment: 'arm' }, { 0: 0.33, 1: 0.33, 2: 0.33 }],
  [{ treatment: 'took', instrument: 'd' }, 0.5],
] as const)(
  'one chance for all leaves the unadjusted estimates as they are: %j',
  async ([keys, propensity]) => {
    const [known, plain] = await Promise.all(
      [propensity, undefined].map((own) => run({ ...keys, propensity: own }, { weights: 'w' })),
    );
    for (const { name, estimate: value, se, lower } of plain.estimates) {
      const close = [value, se, lower].map((own) => expect.closeTo(own, 8));
      expect([known.get(name).estimate, known.get(name).se, known.get(name).lower]).toEqual(close);
    }
  },
);

test("the arms' sizes get Pearson's test, and a warning if they are far off", async () => {
  const counts = [0, 1, 2].map((own) => rows.filter(({ arm }) => arm === own).length);
  const chances = [0.5, 0.25, 0.25];
  const statistic = sum(
    counts.map((count, k) => (count - 600 * chances[k]) ** 2 / (600 * chances[k])),
  );
  const result = await run({ treatment: 'arm', propensity: { ...chances } });
  expect(result.tests).toMatchObject([
    { name: 'sample ratio', statistic: expect.closeTo(statistic, 8), degrees: 2 },
  ]);
  expect(codesOf(result)).toContain('sample-ratio-mismatch');
  expect(codesOf(await run({ propensity: 'p' }))).not.toContain('sample-ratio-mismatch');
});

test('clusters that were assigned whole are what is counted', async () => {
  const towns = rows.map((row, i) => ({ ...row, town: i % 30, d: +(i % 30 < 12) }));
  const { tests } = await run({ propensity: 0.5 }, { cluster: 'town' }, towns);
  expect(tests[0].p).toBeCloseTo(chiSquaredP(9 / 15 + 9 / 15, 1), 10);
});

test.for([
  [{ propensity: 'x' }, /strictly between 0 and 1/],
  [{ treatment: 'arm', propensity: 0.3 }, /the chance of each/],
  [{ treatment: 'arm', propensity: { 0: 0.5, 1: 0.5, 2: 0.5 } }, /sum to 1/],
] as const)('is refused with its cause: %j', ([keys, message]) =>
  expect(run(keys)).rejects.toMatchObject(fault('invalid-propensity', message)),
);

test('a missing chance is never filled in', () => {
  const gaps = rows.map((row, i) => ({ ...row, p: i < 5 ? null : row.p }));
  return expect(run({ propensity: 'p' }, { missing: 'indicator' }, gaps)).rejects.toThrow(
    /"p" is missing/,
  );
});

import { type Data, toFrame } from '@riesz/core';
import { estimate, type EstimateOptions, type Result } from '@riesz/inference';
import { sequence, type SequenceOptions } from '@riesz/sequence';
import { expect, test } from 'vitest';
import { average, leastSquares, withError } from '../../test/plain';
import { codesOf, coin, drawRows, exact, expectSame, fault } from '../../test/support';

const draw = (count: number, months: number) =>
  drawRows(count, (random) => {
    const visits = [];
    for (let [t, d, eligible] = [0, 0, 1]; t < months; t++, eligible *= 1 - d) {
      const x = random.normal() - 0.5 * d;
      d = coin(random, 0.5 * x + (d ? 1.5 : -0.2 * months));
      const seen = coin(random, 3.5 - 0.3 * x);
      visits.push({
        t,
        x,
        eligible,
        d,
        seen,
        died: seen ? coin(random, 0.6 * x - 0.5 * d - 1 - months / 5) : NaN,
      });
      if (visits[t].died !== 0) break;
    }
    return { visits };
  });
const people = draw(150, 4);
type Person = (typeof people)[number];
const lengthen = (some: Person[]) =>
  some.flatMap(({ visits, ...own }) => visits.map((visit) => ({ ...own, ...visit })));
const long = lengthen(people);

const keys = {
  unit: 'id',
  time: 't',
  eligible: 'eligible',
  followUp: 2,
  periods: { covariates: ['x'], treatment: 'd', observed: 'seen', event: 'died' },
  policies: { never: 0, always: 1 },
};
const run = async (
  options: Partial<SequenceOptions>,
  data: Data = long,
  settings: EstimateOptions = {},
): Promise<Result> => estimate(sequence({ ...keys, ...options }), data, { ...exact, ...settings });

/** Nested least squares on the stacked trials. The last trial has no second period, and counts as one with the one before. */
function stackedRisk(some: Person[], arm: number, isPerProtocol: boolean): number {
  const trials = some.flatMap(({ visits, w }) =>
    visits.flatMap((first, t) =>
      first.eligible ? { w, start: Math.min(t, 2), first, second: visits.at(t + 1) } : [],
    ),
  );
  type Trial = (typeof trials)[number];
  const early = ({ first, start }: Trial): number[] => [first.x, start];
  const late = (own: Trial): number[] => [
    ...early(own),
    own.second?.x ?? NaN,
    ...(isPerProtocol ? [] : [own.second?.d ?? NaN]),
  ];
  const seen = trials.filter(({ first }) => first.d === arm && first.seen);
  const goingOn = seen.filter(({ second }) => second);
  const followers = goingOn.filter(
    ({ second }) => second?.seen && (second.d === arm || !isPerProtocol),
  );
  const last = leastSquares(followers, ({ second }) => second?.died ?? NaN, late);
  const rest = leastSquares(goingOn, last, early);
  return average(
    trials,
    leastSquares(seen, (own) => own.first.died || rest(own), early),
  );
}

test.each([
  ['', true],
  ['itt ', false],
])(
  '"%salways" and its contrasts are nested least squares, with a jackknife over persons',
  async (prefix, isPerProtocol) => {
    const result = await run({}, long, { weights: 'w' });
    const risks = (all: Person[]): number[] =>
      [1, 0].map((arm) => stackedRisk(all, arm, isPerProtocol));
    const clusters = Math.sqrt(people.length / (people.length - 1));
    for (const [sign, combine] of [
      ['-', ([a, b]: number[]) => a - b],
      ['/', ([a, b]: number[]) => a / b],
    ] as const) {
      const found = result.get(`${prefix}always ${sign} ${prefix}never`);
      const wanted = withError(people, (all) => combine(risks(all)));
      expect(found.estimate).toBeCloseTo(wanted.estimate, 8);
      expect(found.se).toBeCloseTo(wanted.se * clusters, 5);
    }
  },
);

test('one trial is the ordinary sequence, and its intention to treat the policy that starts so', async () => {
  const data = long.filter(({ t }) => t < 2);
  const trial = await run({ eligible: 't == 0' }, data);
  const plain = await run({ eligible: undefined, followUp: undefined }, data, { cluster: 'id' });
  expectSame(trial, plain, 'always - never');
  const starting = await run(
    { eligible: 't == 0', policies: { wait: [0, 'd'], start: [1, 'd'] } },
    data,
  );
  expectSame(starting, trial, 'start - wait', 'itt always - itt never');
  expect(starting.curves.map(({ label }) => label)).toEqual(['wait', 'start']);
});

test('the calendar is adjusted for, where both uptake and risk rise with it', async () => {
  const data = drawRows(2000, (random) => {
    const visits = [];
    for (let [t, d] = [0, 0]; t < 6 && !visits.at(-1)?.died; t++)
      visits.push({
        t,
        eligible: 1 - d,
        d: (d ||= coin(random, 0.6 * t - 3)),
        died: +(random.uniform() < 0.02 + 0.04 * t),
      });
    return { visits };
  }).flatMap(({ visits, id }) => visits.map((visit) => ({ id, ...visit })));
  const { estimate: found, se } = (
    await run({ periods: { treatment: 'd', event: 'died' } }, data)
  ).get('always - never');
  expect(Math.abs(found)).toBeLessThan(2.5 * se);
});

test('no trial starts after an event, and those left out are counted', async () => {
  const dead = long
    .filter(({ died }) => died === 1)
    .map((row) => ({ ...row, t: row.t + 1, eligible: 1 }))
    .filter(({ t }) => t < 4);
  const result = await run({}, [...long, ...dead]);
  expect(result.dropped).toEqual([
    { reason: expect.stringMatching(/after an event/) as string, count: dead.length },
  ]);
  expectSame(result, await run({}));
  expect(codesOf(result)).not.toContain('censored-units');
});

test('large data have a sample of their trials followed, with regressions of a bounded width', () => {
  const data = toFrame(lengthen(draw(500, 30)));
  const prepare = (options: Partial<SequenceOptions>) =>
    sequence({ ...keys, followUp: 12, times: [], ...options }).prepare(data, {
      keep: [],
      missing: 'error',
    });
  const [sampled, whole] = [prepare({}), prepare({ sampleTrials: false })];
  const [untreated, treated] = sampled.tables?.[0].rows ?? [];
  expect(untreated[3]).toBeLessThan(0.7 * Number(untreated[2]));
  expect(treated[3]).toBe(treated[2]);
  expect(sampled.frame.length + (sampled.dropped?.[0].count ?? 0)).toBe(whole.frame.length);
  expect(Math.max(...sampled.estimand.graph.stages.map(({ given }) => given.length))).toBeLessThan(
    9,
  );
});

test('trials that do not overlap are all followed, however many they are', () => {
  const column = (of: (row: number) => number) =>
    Float64Array.from({ length: 60_000 }, (_, row) => of(row));
  const data = toFrame({
    id: column((row) => row >> 1),
    t: column((row) => row % 2),
    d: column((row) => +(row % 20 < 2)),
    died: column((row) => +(row % 14 === 1)),
  });
  const model = sequence({
    ...keys,
    eligible: 't == 0',
    periods: { treatment: 'd', event: 'died' },
  });
  const { frame, dropped } = model.prepare(data, { keep: [], missing: 'error' });
  expect([frame.length, dropped]).toEqual([30_000, []]);
});

test.each<[string, RegExp, Partial<SequenceOptions>, Data?]>([
  ['nobody-at-risk', /no trial starts/, { eligible: 't > 9' }],
  ['invalid-condition', /"eligible" must be 1 or 0/, { eligible: 'x' }],
  [
    'missing-value',
    /"eligible" is missing on 1 row/,
    {},
    [{ ...long[0], eligible: null }, ...long.slice(1)],
  ],
  ['invalid-option', /Leave "outcome" out/, { outcome: 'w' }],
  ['invalid-option', /"followUp" is for trials/, { eligible: undefined }],
  ['invalid-option', /only by 1 and 2/, { times: [3] }],
  ['repeated-unit-time', /two rows/, {}, [long[0], ...long]],
])('%s: %s', async (code, message, options, data) => {
  await expect(run(options, data)).rejects.toMatchObject(fault(code, message));
});

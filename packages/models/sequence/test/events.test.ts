import type { Data } from '@riesz/core';
import { estimate, type EstimateOptions, type Result } from '@riesz/inference';
import { sequence, type SequenceOptions } from '@riesz/sequence';
import { expect, test } from 'vitest';
import { average, leastSquares, withError } from '../../test/plain';
import { codesOf, coin, drawRows, exact, expectSame, fault } from '../../test/support';

type Visit = Record<'x' | 'd' | 'dose' | 'seen' | 'died' | 'score', number>;

/** Up to three visits, which end when the patient is lost or dies. */
const patients = drawRows(360, (random) => {
  const visits: Visit[] = [];
  for (let d = 0; visits.length < 3;) {
    const [x, dose] = [random.normal() - 0.3 * d, random.normal()];
    d = coin(random, 0.5 * x + (visits.length > 0 ? 3 * d - 1.5 : 0));
    const seen = coin(random, 2.5 - 0.5 * x);
    const died = seen ? coin(random, x - d - 1.5) : NaN;
    visits.push({ x, d, dose, seen, died, score: x + d + random.normal() });
    if (died !== 0) break;
  }
  return { visits };
});
type Patient = (typeof patients)[number];

const wide = patients.map(({ visits, ...own }) => {
  const cells = visits.flatMap((visit, t) =>
    Object.entries(visit).map(([name, value]) => [`${name}${t + 1}`, value] as const),
  );
  return { ...own, ...Object.fromEntries(cells) };
});
// Sorting by noise shuffles the rows.
const long = patients
  .flatMap(({ visits, ...own }) => visits.map((visit, t) => ({ ...own, ...visit, t: t + 1 })))
  .sort((a, b) => a.dose - b.dose);

const periodOf = (t: number | '') => ({
  covariates: [`x${t}`],
  treatment: `d${t}`,
  observed: `seen${t}`,
  event: `died${t}`,
});
const policies = { never: 0, always: 1 };
const inWide = { periods: [1, 2, 3].map(periodOf), policies };
const inLong = { unit: 'id', time: 't', periods: periodOf(''), policies };

const run = async (
  options: SequenceOptions,
  data: Data,
  settings: EstimateOptions = {},
): Promise<Result> => estimate(sequence(options), data, { ...exact, ...settings });

/** The risk by a visit under a constant treatment, by iterated regressions on its followers. */
function plainRisk(all: Patient[], arm: number, last: number): number {
  let future: (patient: Patient) => number = () => 0;
  for (let t = last - 1; t >= 0; t--) {
    const later = future;
    future = leastSquares(
      all.filter(
        ({ visits }) => visits[t]?.seen && visits.slice(0, t + 1).every(({ d }) => d === arm),
      ),
      (patient) => patient.visits[t].died || later(patient),
      ({ visits }) => visits.slice(0, t + 1).map(({ x }) => x),
    );
  }
  return average(all, future);
}

test.each<[string, (all: Patient[]) => number]>([
  ['always - never', (all) => plainRisk(all, 1, 3) - plainRisk(all, 0, 3)],
  ['never,period=2', (all) => plainRisk(all, 0, 2)],
])('the risk "%s" is a plain implementation\'s, with its jackknife', async (name, plain) => {
  const [found, wanted] = [
    (await run(inWide, wide, { weights: 'w' })).get(name),
    withError(patients, plain),
  ];
  expect(found.estimate).toBeCloseTo(wanted.estimate, 8);
  expect(found.se).toBeCloseTo(wanted.se, 5);
});

test('long data in any order gives what wide data does', async () => {
  const settings = { weights: 'w', cluster: 'school', where: 'id > 9' };
  const result = await run(
    { ...inLong, policies: { rule: ['x > 0', 'd.lag1', 'd.lag2'] } },
    long,
    settings,
  );
  expectSame(
    result,
    await run({ ...inWide, policies: { rule: ['x1 > 0', 'd1', 'd1'] } }, wide, settings),
  );
  expectSame(await run(inLong, long, { by: 'sex' }), await run(inWide, wide, { by: 'sex' }));
  expect(result.curves[0].points.map(({ at }) => at)).toEqual([1, 2, 3]);
});

test.each<[string, (t: number) => unknown]>([
  ['dates', (t) => new Date(`200${t}-06-01`)],
  ['dates as text', (t) => `2004-0${t}-01`],
  ['quarters as text', (t) => `2004Q${t}`],
  ['numerals that sort otherwise as text', (t) => String(5 * t)],
])('times may be %s', async (_, written) => {
  const data = long.map((row) => ({ ...row, t: written(row.t) }));
  expectSame(await run(inLong, data), await run(inLong, long), 'always - never');
});

test("rows that just end are censored, and without covariates the risk is Kaplan and Meier's", async () => {
  const data = long.filter(({ id, t, seen }) => (t === 1 || id % 5 > 0) && (t === 1 || seen));
  const periods = { treatment: 'd', observed: 'seen', event: 'died' };
  const result = await run({ ...inLong, periods, policies: { always: 1 } }, data);
  let [alive, greenwood] = [1, 0];
  for (const t of [1, 2, 3]) {
    const atRisk = data.filter(
      (row) => row.t === t && row.seen && patients[row.id].visits.slice(0, t).every(({ d }) => d),
    );
    const deaths = atRisk.filter(({ died }) => died).length;
    alive *= 1 - deaths / atRisk.length;
    greenwood += deaths / (atRisk.length * (atRisk.length - deaths));
  }
  expect(result.get('always').estimate).toBeCloseTo(1 - alive, 8);
  expect(result.get('always').se).toBeCloseTo(alive * Math.sqrt(greenwood), 8);
  expect(codesOf(result)).toContain('censored-units');
});

test('an earlier outcome in long data joins the history as its lag', async () => {
  const complete = ({ id }: { id: number }): boolean => patients[id].visits.length === 3;
  const periods = { covariates: ['x', 'score.lag1'], treatment: 'd' };
  const lagged = [['x1'], ['x2', 'score1'], ['x3', 'score2']];
  expectSame(
    await run({ ...inLong, periods, outcome: 'score' }, long.filter(complete)),
    await run(
      {
        outcome: 'score3',
        periods: lagged.map((covariates, t) => ({ covariates, treatment: `d${t + 1}` })),
        policies,
      },
      wide.filter(complete),
    ),
  );
});

test('the slope of a risk in the last dose is the effect of shifting that dose by one', async () => {
  const periods = [periodOf(1), { ...periodOf(2), treatment: 'dose2' }];
  const slope = await run({ periods, policies: { usual: [1, 'dose2'] }, slope: true }, wide);
  const shift = await run(
    { periods, policies: { usual: [1, 'dose2'], up: [1, 'dose2 + 1'] } },
    wide,
  );
  expect(slope.estimates).toHaveLength(1);
  expectSame(slope, shift, 'usual', 'up - usual');
});

test('a row with no unit is dropped only on request', async () => {
  const data = [...long, { ...long[0], id: null }];
  await expect(run(inLong, data)).rejects.toMatchObject(fault('missing-value', /"id"/));
  const result = await run(inLong, data, { missing: 'drop' });
  expect(result.dropped).toEqual([{ reason: 'the row has no "id"', count: 1 }]);
});

test.each<[string, RegExp, Partial<SequenceOptions>, Data?]>([
  ['repeated-unit-time', /two rows/, {}, [...long, long[0]]],
  ['invalid-time', /"wave/, {}, long.map((row) => ({ ...row, t: `wave ${row.t}` }))],
  ['varies-within-unit', /"dose"/, { covariates: ['dose'] }],
  ['policy-outside-history', /before the first period/, { policies: { same: 'd.lag1' } }],
  ['outcome-as-covariate', /"x.lag1"/, { outcome: 'x' }],
  ['invalid-condition', /"event" must be 1 or 0/, { periods: { treatment: 'd', event: 'score' } }],
  [
    'nobody-at-risk',
    /period 2/,
    { outcome: 'score', periods: { treatment: 'd', observed: 't == 1' } },
  ],
  [
    'contradictory-columns',
    /"seen or died"/,
    { periods: { ...periodOf(''), observed: 'seen and not died' } },
  ],
  [
    'contradictory-columns',
    /same period/,
    { periods: { ...periodOf(''), competing: 'died and x > 0' } },
  ],
  [
    'staggered-entry',
    /120 of the 360.*"entry"/,
    {},
    long.map((row) => ({ ...row, t: row.t + Number(row.id % 3 === 0) })),
  ],
])('%s: %s', async (code, message, options, data = long) => {
  await expect(run({ ...inLong, ...options }, data)).rejects.toMatchObject(fault(code, message));
});

test('counted from entry, units may start at any time and keep visits of their own', async () => {
  const data = long.map((row) => ({
    ...row,
    t: 7 * row.id + [0, 30, 180][row.t - 1] + (row.id % 4) * row.t,
  }));
  expectSame(await run({ ...inLong, align: 'entry' }, data), await run(inLong, long));
  const skipping = patients.find(({ visits }) => visits.length === 3)?.id;
  await expect(
    run(
      { ...inLong, align: 'entry', policies: { usual: 'd' } },
      long.filter(({ id, t }) => id !== skipping || t !== 2),
    ),
  ).rejects.toMatchObject(fault('missing-value', /@2/));
});

test('values that follow censoring or the event are passed over with a warning', async () => {
  const lost = wide.find(({ id }) => !patients[id].visits[0].seen);
  const dead = wide.find(({ id }) => patients[id].visits[0].died === 1);
  const data = wide.map((row) =>
    row === lost || row === dead ? { ...row, seen2: 1, died2: 0 } : row,
  );
  const result = await run(inWide, data);
  expectSame(result, await run(inWide, wide));
  expect(result.warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/1 unit .* go on after "observed" was false/),
    expect.stringMatching(/1 unit .* no event after showing one/),
  ]);
  const carried = wide.map((row) => (row === dead ? { ...row, seen2: 0, died2: 1 } : row));
  expect(codesOf(await run(inWide, carried))).toEqual([]);
});

// Of those who die, the ones with a high dose do so of another cause.
const causes = long.map((row) => ({
  ...row,
  other: row.died && +(row.dose > 0.3),
  died: row.died && +(row.dose <= 0.3),
}));
const competing = { ...inLong, periods: { ...periodOf(''), competing: 'other' } };

test('the risks of two competing events add up to the risk of either', async () => {
  const swapped = {
    ...competing,
    periods: { ...competing.periods, event: 'other', competing: 'died' },
  };
  const [first, second, either] = [
    await run(competing, causes),
    await run(swapped, causes),
    await run(inLong, long),
  ];
  for (const { name, estimate: total } of either.estimates.filter(({ scale }) => scale !== 'ratio'))
    expect(first.get(name).estimate + second.get(name).estimate).toBeCloseTo(total, 8);
  expect(first.tables[1].title).toMatch(/as it occurs/);
  const blank = causes.map((row) => ({
    ...row,
    other: row.died ? null : row.other,
    died: row.other ? null : row.died,
  }));
  expectSame(await run(competing, blank), first);
});

test('an event after the competing one is passed over with a warning', async () => {
  const ended = causes.filter(({ t, other }) => t === 1 && other).slice(0, 2);
  const later = ended.map((row) => ({ ...row, t: 2, died: 1 }));
  const result = await run(competing, [...causes, ...later]);
  expectSame(result, await run(competing, causes));
  expect(result.warnings[0].message).toMatch(/2 units .* the event after the competing event/);
});

test('had the competing event been prevented, it is censoring', async () => {
  const result = await run({ ...competing, competingEvent: 'prevented' }, causes);
  const censored = { ...inLong, periods: { ...periodOf(''), observed: 'seen and not other' } };
  expectSame(result, await run(censored, causes));
  expect(result.tables[1].title).toMatch(/been prevented/);
});

test('one treatment may stand for all periods, however short the history', async () => {
  const shared = [1, 2, 3].map((t) => ({ ...periodOf(t), treatment: 'd1' }));
  const copied = wide.map((row) => ({
    ...row,
    d2: patients[row.id].visits[0].d,
    d3: patients[row.id].visits[0].d,
  }));
  const wanted = await run({ ...inWide, history: 1 }, copied);
  expectSame(await run({ periods: shared, policies, history: 1 }, wide), wanted);
  const once = long.map((row) => ({ ...row, d: row.t === 1 ? row.d : null }));
  const periods = { ...periodOf(''), treatment: undefined };
  expectSame(await run({ ...inLong, periods, treatment: 'd', history: 1 }, once), wanted);
});

test('a curve stops where its followers run out, and the others go on', async () => {
  const data = long.map((row) => (row.t === 3 ? { ...row, d: 1 } : row));
  const result = await run(inLong, data);
  expect(result.estimates.map(({ name }) => name).slice(0, 2)).toEqual([
    'always',
    'never,period=1',
  ]);
  expectSame(result, await run(inLong, long), 'always - never,period=2');
  expect(result.curves.map(({ points }) => points.length)).toEqual([2, 3]);
  expect(result.warnings[0].message).toMatch(/"never" run out in period 3/);
});

test('one odd patient, lost on a treatment that nobody else takes, does not refuse the study', async () => {
  const odd = long.find(({ t, seen }) => t === 1 && !seen);
  const data = long.map((row) => (row.t === 1 ? { ...row, d: Number(row === odd) } : row));
  const periods = { treatment: 'd', observed: 'seen', event: 'died' };
  const result = await run({ ...inLong, periods, policies: { usual: 'd' } }, data);
  const first = long.filter(({ t, seen }) => t === 1 && seen);
  expect(result.get('usual,period=1').estimate).toBeCloseTo(
    first.filter(({ died }) => died).length / first.length,
    8,
  );
  expect(codesOf(result)).toContain('pooled-treatments');
});

test('a stratum in which every follower is censored gets a warning', async () => {
  const data = long.map((row) =>
    row.t === 3 && row.sex === 'f' && row.d ? { ...row, seen: 0, died: NaN } : row,
  );
  const { warnings } = await run({ ...inLong, covariates: ['sex'] }, data);
  expect(
    warnings.filter(({ code }) => code === 'unfollowed-strata').map(({ message }) => message),
  ).toEqual([
    expect.stringMatching(/sex = f is seen following policy "always" in period 3.* 50% /),
  ]);
});

test('periods without events, and policies that start alike, cost no regressions', async () => {
  const data = long.map((row) => (row.t === 3 ? { ...row, died: 0 } : row));
  const result = await run({ ...inLong, policies: { never: 0, late: [0, 0, 1] } }, data);
  expect(result.regressions).toHaveLength(3);
  expectSame(result, await run(inLong, long), 'late', 'never,period=2');
});

test('two followers are enough to cross-fit, whatever the seed', async () => {
  const followers = (arm: number): number[] =>
    patients
      .filter(({ visits }) => visits[2]?.seen && visits.every(({ d }) => d === arm))
      .sort((a, b) => b.visits[2].died - a.visits[2].died)
      .map(({ id }) => id);
  const others = new Set(followers(1).slice(2));
  const data = long.map((row) => (row.t === 3 && others.has(row.id) ? { ...row, d: 0 } : row));
  const periods = { treatment: 'd', observed: 'seen', event: 'died' };
  for (let seed = 1; seed <= 8; seed++) {
    const result = await run({ ...inLong, periods }, data, { folds: 2, seed });
    expect(result.get('always').se).toBeGreaterThan(0);
  }
});

test('a policy whose followers all had the event keeps its risk', async () => {
  // The treated die in the first two periods, but for one who dies in the third.
  const ends = patients.map(({ id }) =>
    id % 2 ? (id === 1 ? 3 : 1 + Number(id % 3 === 0)) : id % 7,
  );
  const data = patients.flatMap(({ id }) =>
    [1, 2, 3, 4].flatMap((t) =>
      t <= (ends[id] || 4) ? { id, t, d: id % 2, died: Number(t === ends[id]) } : [],
    ),
  );
  const result = await run({ ...inLong, periods: { treatment: 'd', event: 'died' } }, data);
  const untreated = ends.filter((_, id) => id % 2 === 0);
  const risk = untreated.filter((end) => end > 0 && end <= 4).length / untreated.length;
  expect(result.get('always,period=2').estimate).toBeCloseTo(179 / 180, 8);
  expect(result.get('always - never').estimate).toBeCloseTo(1 - risk, 8);
  expect(codesOf(result)).not.toContain('short-curve');
});

test.each(['x', 'died'])('under "drop" a gap in %s censors the unit there', async (name) => {
  const hasGap = ({ id, t }: (typeof long)[number]): boolean => id % 5 === 0 && t === 3;
  const gappy = long.map((row) => (hasGap(row) ? { ...row, [name]: null } : row));
  const censored = long.flatMap((row) =>
    !hasGap(row) ? row : name === 'x' ? [] : { ...row, seen: 0, died: NaN },
  );
  const found = await run(inLong, gappy, { missing: 'drop' });
  expect(found.n).toBe(patients.length);
  expectSame(found, await run(inLong, censored));
});

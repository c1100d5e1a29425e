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
  ['nobody-at-risk', /period 2/, { periods: { ...periodOf(''), observed: 'seen and t == 1' } }],
])('%s: %s', async (code, message, options, data = long) => {
  await expect(run({ ...inLong, ...options }, data)).rejects.toMatchObject(fault(code, message));
});

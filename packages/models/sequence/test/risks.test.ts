import { toFrame } from '@riesz/core';
import { estimate } from '@riesz/inference';
import { sequence } from '@riesz/sequence';
import { expect, test } from 'vitest';
import { average, leastSquares, withError } from '../../test/plain';
import { codesOf, coin, drawRows, exact, expectSame, fault } from '../../test/support';

const rows = drawRows(200, (random) => {
  const [x1, d1] = [random.normal(), coin(random)];
  const x2 = x1 + d1 + random.normal();
  const d2 = coin(random, 2 * d1 - 1);
  const [early, late] = [coin(random, x1 - 2), coin(random, x2 - d2 - 1)];
  return { x1, d1, x2, d2, early, y: early || late, isBlank: !early && coin(random, x2 - 1.5) };
});
type Row = (typeof rows)[number];
const periods = [
  { covariates: ['x1'], treatment: 'd1' },
  { covariates: ['x2'], treatment: 'd2' },
];
const withEvent = [{ ...periods[0], event: 'early' }, periods[1]];
const keys = { outcome: 'y', periods, policies: { never: 0, always: 1 } };

/** Nested least squares, with the last regression on the rows that pass a test. */
function plainRisk(all: Row[], arm: number, isKnown: (row: Row) => boolean): number {
  const first = all.filter(({ d1 }) => d1 === arm);
  const second = first.filter((row) => row.d2 === arm && isKnown(row));
  const last = leastSquares(
    second,
    ({ y }) => y,
    ({ x1, x2 }) => [x1, x2],
  );
  return average(
    all,
    leastSquares(first, last, ({ x1 }) => [x1]),
  );
}

test('a 0/1 outcome has a risk ratio, whose interval is from its logarithm', async () => {
  const ratio = (await estimate(sequence(keys), rows, { ...exact, weights: 'w' })).get(
    'always / never',
  );
  const wanted = withError(
    rows,
    (all) => plainRisk(all, 1, () => true) / plainRisk(all, 0, () => true),
  );
  expect(ratio.estimate).toBeCloseTo(wanted.estimate, 8);
  expect(ratio.se).toBeCloseTo(wanted.se, 5);
  expect(ratio.lower * ratio.upper).toBeCloseTo(ratio.estimate ** 2, 8);
});

test('a blank outcome censors its unit, which still counts in the periods before', async () => {
  const data = rows.map((row) => (row.isBlank ? { ...row, y: null } : row));
  const result = await estimate(sequence(keys), data, { ...exact, weights: 'w', missing: 'drop' });
  const wanted = withError(rows, (all) => plainRisk(all, 1, ({ isBlank }) => !isBlank));
  expect(result.get('always').estimate).toBeCloseTo(wanted.estimate, 8);
  expect(result.get('always').se).toBeCloseTo(wanted.se, 5);
  expect([result.n, codesOf(result)[0]]).toEqual([rows.length, 'censored-units']);
});

test("a blank outcome after the last period's event leaves that event's risk as it was", async () => {
  const model = (outcome?: string) =>
    sequence({ ...keys, outcome, periods: [{ treatment: 'd1', event: 'early' }] });
  const data = rows.map((row) => ({ ...row, y: row.isBlank ? null : row.early }));
  const [blank, known] = await Promise.all(
    ['y', undefined].map((outcome) => estimate(model(outcome), data, { missing: 'drop' })),
  );
  expectSame(blank, known, 'always');
});

test('ratios follow the differences, at each period that is reported', () => {
  const names = (times?: number[]): readonly string[] =>
    sequence({ ...keys, periods: withEvent, times }).prepare(toFrame(rows), {
      keep: [],
      missing: 'error',
    }).estimand.graph.estimates;
  expect(names().slice(-3)).toEqual([
    'always - never,period=1',
    'always / never',
    'always / never,period=1',
  ]);
  expect(names([])).toEqual(['never', 'always', 'always - never', 'always / never']);
});

test.each(['long', 'wide'])(
  'a summarised sequence in %s data is adjusted for what adds up, by narrow regressions',
  async (shape) => {
    const units = drawRows(800, (random) => {
      const first = coin(random);
      const visits = Array.from({ length: 26 }, (_, t) => {
        const x = random.normal();
        return { t, x, d: Number(first === coin(random, 4 - 1.5 * x)) };
      });
      return { visits, y: visits.reduce((total, { x, d }) => total + x + 0.1 * d, 0) };
    });
    const { policies, outcome } = keys;
    const names = units[0].visits.map(({ t }) => ({ covariates: [`x${t}`], treatment: `d${t}` }));
    const result = await (shape === 'long'
      ? estimate(
          sequence({
            policies,
            outcome,
            unit: 'id',
            time: 't',
            periods: { covariates: ['x'], treatment: 'd' },
            summarise: true,
          }),
          units.flatMap(({ id, y, visits }) => visits.map((visit) => ({ id, y, ...visit }))),
          exact,
        )
      : estimate(
          sequence({ policies, outcome, periods: names, summarise: true }),
          units.map(({ y, visits }) => ({
            y,
            ...Object.fromEntries(
              visits.flatMap(({ t, x, d }) => [
                [`x${t}`, x],
                [`d${t}`, d],
              ]),
            ),
          })),
          exact,
        ));
    // Those with a high x leave the policy, so the followers' own mean is far too low.
    const { estimate: found, se } = result.get('always');
    expect(Math.abs(found - 2.6)).toBeLessThan(2.5 * se);
    expect(se).toBeLessThan(0.4);
    expect(result.tables[0].title).toMatch(/means over the others/);
  },
);

test('more periods than the limit are refused before any data is read', () => {
  const many = Array.from({ length: 101 }, (_, t) => ({ treatment: `d${t}` }));
  expect(() => sequence({ ...keys, periods: many })).toThrow(
    expect.objectContaining(fault('too-large', /may have 100/)) as Error,
  );
});

import { did, type DidOptions } from '@riesz/did';
import { estimate, type Result } from '@riesz/inference';
import { describe, expect, test } from 'vitest';
import { type Choices, expectPlain, plainDid, unitsOf } from './oracle';
import { exact, keys, staggered } from './panels';

const dynamic: DidOptions = { ...keys, covariates: ['z'], timeVarying: ['x'] };
const defaults: Choices = { controls: 'notYet', laggedOutcome: 'covariates' };

function expectAll(result: Result, field: 'estimate' | 'se', wanted: Map<string, number>): void {
  expect(result.estimates.map(({ name }) => name).sort()).toEqual([...wanted.keys()].sort());
  for (const [name, value] of wanted) {
    expect(result.get(name)[field], name).toBeCloseTo(value, field === 'se' ? 5 : 8);
  }
}

describe('on a staggered, unbalanced, unevenly spaced panel', () => {
  const rows = staggered({
    units: 160,
    times: [1, 2, 4, 5, 8],
    cohorts: [0, 3, 4, 5],
    absent: 0.1,
  });
  const units = unitsOf(rows);

  test.each<Choices>([
    defaults,
    { controls: 'never', laggedOutcome: 'trend' },
    { controls: 'notYet', laggedOutcome: 'none' },
  ])('every estimate is nested least squares: $controls, $laggedOutcome', async (choices) => {
    const result = await estimate(did({ ...dynamic, ...choices }), rows, exact);
    expectPlain(result, units, (weight) => plainDid(units, weight, choices));
  });

  test("every standard error is the jackknife's, cohort shares included", async () => {
    const result = await estimate(did(dynamic), rows, exact);
    expectPlain(result, units, (weight) => plainDid(units, weight, defaults), {
      cluster: ({ id }) => id,
    });
  });

  test('weights and clusters reach the cells and the cohort shares', async () => {
    const result = await estimate(did(dynamic), rows, { ...exact, weights: 'w', cluster: 'state' });
    expectPlain(result, units, (weight) => plainDid(units, weight, defaults), {
      weight: ({ w }) => w,
      cluster: ({ state }) => state,
    });
  });

  test('the table counts the units seen in both periods of a cell', async () => {
    const { tables } = await estimate(did(keys), rows, exact);
    const seen = units.filter(({ at }) => at[2] && at[4]);
    const count = (...cohorts: number[]): number =>
      seen.filter(({ g }) => cohorts.includes(g)).length;
    expect(tables[0].rows).toContainEqual([3, 4, 2, count(3), count(0, 5)]);
  });

  test('the order of the rows changes nothing', async () => {
    const { estimates } = await estimate(did(dynamic), rows, exact);
    const reversed = await estimate(did(dynamic), [...rows].reverse(), exact);
    expectAll(reversed, 'se', new Map(estimates.map(({ name, se }) => [name, se])));
  });
});

test('one regression stands for two when no covariate varies with time', async () => {
  const rows = staggered({ cohorts: [0, 3] });
  const single = await estimate(did({ ...keys, covariates: ['z'] }), rows, exact);
  const nested = await estimate(did({ ...keys, timeVarying: ['z'] }), rows, exact);
  expect([single.regressions.length, nested.regressions.length]).toEqual([4, 8]);
  expectAll(single, 'estimate', new Map(nested.estimates.map((e) => [e.name, e.estimate])));
});

test('a placebo whose two outcomes the trend conditions on is left out', async () => {
  const names = async (options: Partial<DidOptions>): Promise<string[]> => {
    const model = did({ ...keys, baseline: ['y'], cohorts: [4], ...options });
    return (await estimate(model, staggered(), exact)).estimates.map(({ name }) => name);
  };
  expect(await names({})).toContain('cohort=4,time=1');
  expect(await names({ laggedOutcome: 'trend' })).not.toContain('cohort=4,time=1');
  expect(await names({ laggedOutcome: 'trend' })).toContain('cohort=4,time=2');
});

test('the averages of the first release keep their places, and the others follow', async () => {
  const { estimates } = await estimate(
    did(keys),
    staggered({ times: [1, 2, 3], cohorts: [0, 3] }),
    exact,
  );
  expect(estimates.map(({ name }) => name).join('; ')).toBe(
    'cohort=3,time=1; cohort=3,time=3; event=-2; event=0; cohort=3; overall; time=3; event average; time average; simple',
  );
});

describe('the choice of cells', () => {
  const rows = staggered({ units: 80, times: [1, 2, 3, 4, 5, 6], cohorts: [0, 3, 5, 7] });
  const run = (options: Partial<DidOptions>, data = rows): Promise<Result> =>
    estimate(did({ ...keys, covariates: ['z'], ...options }), data, exact);
  const cells = ({ estimates }: Result, cohort: number): number[][] =>
    estimates
      .filter(({ name }) => name.startsWith(`cohort=${cohort},`))
      .map((own) => [own.estimate, own.se]);
  const events = ({ curves }: Result): number[] => curves[0].points.map(({ at }) => at);

  test('anticipation is earlier treatment, also for a cohort just past the panel', async () => {
    const result = await run({ anticipation: 1 });
    const earlier = await run(
      {},
      rows.map((row) => ({ ...row, g: row.g && row.g - 1 })),
    );
    expect(cells(result, 5)).toEqual(cells(earlier, 4));
    expect(result.curves[0].base).toEqual([-2]);
    expect(result.tests[0].degrees).toBe(2);
  });

  test('the placebos of a varying base add up to those of the universal one', async () => {
    const [varying, universal] = [
      await run({ base: 'varying', controls: 'never' }),
      await run({ controls: 'never' }),
    ];
    const steps = [3, 4].map((t) => `\`cohort=5,time=${t}\``).join(' + ');
    const [sum] = varying.derive({ sum: steps });
    expect(-sum.estimate).toBeCloseTo(universal.get('cohort=5,time=2').estimate, 10);
    expect(sum.se).toBeCloseTo(universal.get('cohort=5,time=2').se, 10);
  });

  test('a window leaves the event times inside it as they were', async () => {
    const [all, some] = [await run({}), await run({ window: [-2, 1] })];
    expect(events(some)).toEqual([-2, 0, 1]);
    expect(some.get('event=1').se).toBeCloseTo(all.get('event=1').se, 12);
  });

  test('a balanced event study is that of the cohorts followed for so long', async () => {
    const [balanced, early] = [await run({ balance: 2 }), await run({ cohorts: [3] })];
    expect(events(balanced)).toEqual([-2, 0, 1, 2]);
    expect(balanced.get('event=0').estimate).toBeCloseTo(early.get('event=0').estimate, 12);
    await expect(run({ balance: 4 })).rejects.toThrow(/event times run to 3/);
  });

  test('cells with the same controls and periods share a regression', async () => {
    const count = async (base: DidOptions['base']): Promise<number> =>
      (await run({ controls: 'never', base })).regressions.length;
    // Of ten cells, two span periods 2 and 4. With a varying base, two each span 1 and 2, and 2 and 3.
    expect([await count('universal'), await count('varying')]).toEqual([9, 8]);
  });
});

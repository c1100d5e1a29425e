import { did, type DidOptions } from '@riesz/did';
import { estimate, type Result } from '@riesz/inference';
import { describe, expect, test } from 'vitest';
import { type Choices, plainDid, plainErrors, type Unit, unitsOf } from './oracle';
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
  const one = (): number => 1;

  test.each<Choices>([
    defaults,
    { controls: 'never', laggedOutcome: 'trend' },
    { controls: 'notYet', laggedOutcome: 'none' },
  ])('every estimate is nested least squares: $controls, $laggedOutcome', async (choices) => {
    const result = await estimate(did({ ...dynamic, ...choices }), rows, exact);
    expectAll(result, 'estimate', plainDid(units, one, choices));
  });

  test("every standard error is the jackknife's, cohort shares included", async () => {
    const wanted = plainErrors(units, one, ({ id }) => id, defaults);
    expectAll(await estimate(did(dynamic), rows, exact), 'se', wanted);
  });

  test('weights and clusters reach the cells and the cohort shares', async () => {
    const options = { ...exact, weights: 'w', cluster: 'state' };
    const result = await estimate(did(dynamic), rows, options);
    const weight = ({ w }: Unit): number => w;
    expectAll(result, 'estimate', plainDid(units, weight, defaults));
    const clusters = result.clusters ?? NaN;
    const errors = plainErrors(units, weight, ({ state }) => state, defaults);
    const correction = Math.sqrt(clusters / (clusters - 1));
    expectAll(result, 'se', new Map([...errors].map(([name, se]) => [name, se * correction])));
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

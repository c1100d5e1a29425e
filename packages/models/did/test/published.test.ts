import type { Frame } from '@riesz/core';
import { did } from '@riesz/did';
import { estimate, type Result } from '@riesz/inference';
import { readTableFile } from '@riesz/io/node';
import { describe, expect, test } from 'vitest';
import { exact } from './panels';

const folder = process.env.RIESZ_DATA;
const read = async (name: string): Promise<Frame> =>
  (await readTableFile(`${folder}/${name}.csv`)).frame;

const yearsOf2004 = (result: Result): number[][] =>
  [2004, 2005, 2006, 2007]
    .map((year) => result.get(`cohort=2004,time=${year}`))
    .map(({ estimate: value, se }) => [value, se].map((figure) => Number(figure.toFixed(6))));

describe.skipIf(!folder)('on public data', () => {
  const minimumWage = did({
    unit: 'id',
    time: 'year',
    cohort: 'G',
    cohorts: [2004],
    outcome: 'lemp',
    covariates: ['region'],
    baseline: ['lemp', 'lpop', 'lavg_pay'],
    timeVarying: ['lpop', 'lavg_pay'],
  });
  const categorical = ['region'];

  test('the minimum-wage study with ols is nested least squares', async () => {
    const result = await estimate(minimumWage, await read('minwage'), { ...exact, categorical });
    expect(result.n).toBe(2491);
    expect(yearsOf2004(result)).toEqual([
      [-0.025881, 0.019606],
      [-0.046608, 0.020329],
      [-0.057348, 0.019876],
      [-0.075823, 0.023543],
    ]);
  });

  test("with the lasso it is within a standard error of the authors' in each year", async () => {
    const options = { learner: 'lasso', categorical };
    const result = await estimate(minimumWage, await read('minwage'), options);
    const authors = [-0.0317, -0.0462, -0.0552, -0.0703];
    yearsOf2004(result).forEach(([value, se], year) => {
      expect(Math.abs(value - authors[year])).toBeLessThan(se);
      expect(se).toBeLessThan(0.03);
    });
  });

  test('job displacement gives the estimates of the badcontrols package', async () => {
    const model = did({
      unit: 'id',
      time: 'year',
      cohort: 'group',
      outcome: 'log_earnings',
      covariates: ['race', 'female', 'educ_max_grade'],
      timeVarying: ['occ_score'],
    });
    const result = await estimate(model, await read('nlsy_displacement'), exact);
    [-0.0995, -0.1251, -0.0518, 0.0364, 0.0472].forEach((value, wave) =>
      expect(result.get(`event=${2 * wave}`).estimate).toBeCloseTo(value, 4),
    );
    expect(result.get('overall').estimate).toBeCloseTo(-0.0672, 4);
    expect(result.get('overall').se).toBeCloseTo(0.0243, 4);
    expect(result.get('cohort=1994,time=2002').estimate).toBeCloseTo(0.047171, 6);
    expect(result.get('cohort=1994,time=2002').se).toBeCloseTo(0.076223, 6);
  });

  test('mpdta gives the estimates of the did package', async () => {
    const model = did({
      unit: 'countyreal',
      time: 'year',
      cohort: 'first.treat',
      outcome: 'lemp',
      controls: 'never',
    });
    expect(yearsOf2004(await estimate(model, await read('mpdta'), exact))).toEqual([
      [-0.010503, 0.023251],
      [-0.070423, 0.030985],
      [-0.137259, 0.036436],
      [-0.100811, 0.034359],
    ]);
  });
});

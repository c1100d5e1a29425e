import type { Frame } from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';
import { did, type DidOptions } from '@riesz/did';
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

  test.each<[string, Partial<DidOptions>]>([
    ['plain', {}],
    ['varying', { base: 'varying' }],
    ['anticipation', { anticipation: 1 }],
    ['cross-sections', { unit: undefined, covariates: [] }],
    ['balanced', { balance: 1 }],
  ])("every estimate and standard error is the did package's: %s", async (name, options) => {
    const keys = { unit: 'countyreal', time: 'year', cohort: 'first.treat', outcome: 'lemp' };
    const model = did({ ...keys, covariates: ['lpop'], controls: 'never', ...options });
    const result = await estimate(model, await read('mpdta'), exact);
    const answers = await read('mpdta_answers');
    const [cases, names, estimates, errors] = answers.names.map((own) => answers.column(own));
    const rows = [...cases.values.keys()].filter(
      (i) => valueLabel(cases, cases.values[i]) === name,
    );
    expect(rows.length).toBeGreaterThan(4);
    for (const row of rows) {
      const found = result.get(valueLabel(names, names.values[row]));
      expect(found.estimate, found.name).toBeCloseTo(estimates.values[row], 7);
      expect(found.se, found.name).toBeCloseTo(errors.values[row], 7);
    }
  });

  test("Sant'Anna and Zhao's cross-sections give the regression estimate", async () => {
    const covariates = ['x1', 'x2', 'x3', 'x4'];
    const model = did({ time: 'post', cohort: 'd', outcome: 'y', covariates });
    const overall = (await estimate(model, await read('sim_rc'), exact)).get('overall');
    expect(overall.estimate).toBeCloseTo(-0.100062, 6);
    expect(overall.se).toBeCloseTo(0.199294, 6);
  });
});

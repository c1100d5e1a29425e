import type { Design } from '@riesz/simulate';
import { publicTable } from '../public-data';

/** One study of one public file. Its runs differ in their seed alone. */
export interface SmallFile extends Design {
  units: number;
}

const smallFile = (
  file: string,
  units: number,
  study: Design['study'],
  estimate = 'effect',
): SmallFile => ({
  name: `seeds-${file}`,
  description: `${file}.csv under many seeds`,
  units,
  study,
  generate: publicTable(`${file}.csv`),
  // The truth is unknown. This picks the estimate, of which only the spread is read.
  truth: { [estimate]: 0 },
});

export const smallFiles: readonly SmallFile[] = [
  smallFile('ajr', 64, {
    model: 'iv',
    outcome: 'GDP',
    regressors: ['Exprop'],
    instruments: ['logMort'],
    covariates: ['Latitude', 'Africa', 'Asia', 'Namer', 'Samer'],
    estimand: 'f(Exprop = Exprop + 1) - f()',
  }),
  smallFile('btheb', 100, {
    model: 'attrition',
    outcome: 'bdi.2m',
    treatment: 'treatment',
    treated: 'BtheB',
    control: 'TAU',
    covariates: ['drug', 'length', 'bdi.pre'],
  }),
  smallFile('mroz', 428, {
    model: 'iv',
    outcome: 'lw',
    regressors: ['education'],
    instruments: ['meducation', 'feducation'],
    covariates: ['experience'],
    estimand: 'f(education = education + 1) - f()',
  }),
  smallFile(
    'mpdta',
    500,
    {
      model: 'did',
      unit: 'countyreal',
      time: 'year',
      cohort: 'first.treat',
      outcome: 'lemp',
      covariates: ['lpop'],
    },
    'overall',
  ),
  smallFile('nsw', 722, {
    model: 'effect',
    where: 'experimental == 1',
    outcome: 're78',
    treatment: 'treated',
    covariates: ['age', 'educ', 'black', 'hisp', 'married', 'nodegree', 're75'],
  }),
  smallFile('jobs2', 899, {
    model: 'effect',
    outcome: 'depress2',
    treatment: 'treat',
    covariates: ['depress1', 'econ_hard', 'sex', 'age', 'occp', 'marital', 'educ', 'income'],
  }),
  smallFile('guns', 1173, {
    model: 'partiallyLinear',
    outcome: 'lv',
    treatment: 'd',
    covariates: [
      'prisoners',
      'density',
      'income',
      'population',
      'afam',
      'cauc',
      'male',
      'state',
      'yr',
    ],
    categorical: ['state', 'yr'],
    cluster: 'state',
  }),
  smallFile('nhefs', 1629, {
    model: 'attrition',
    outcome: 'wt82_71',
    treatment: 'qsmk',
    covariates: ['sex', 'race', 'age', 'smokeintensity', 'smokeyrs', 'wt71', 'education'],
    categorical: ['education'],
  }),
];

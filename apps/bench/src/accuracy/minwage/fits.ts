import { type Frame, positionsWhere } from '@riesz/core';
import { asCategorical } from '@riesz/core/columns';
import { type Answer, doublyRobustDid, leastSquaresDid } from '@riesz/simulate';
import { runStudy, type Study } from '@riesz/study';
import { LEARNERS } from '../cells';
import { YEARS } from './authors';

/** One row of the comparison. */
export interface Fit {
  model: 'static' | 'dynamic';
  method: string;
  /** The effect on the 2004 cohort in each year. */
  run(panel: Frame): Answer[] | Promise<Answer[]>;
}

export const titleOfFit = ({ model, method }: Fit): string => `${model}.${method}`;

const [FIRST, BASE, COHORT] = [2001, 2003, 2004];
const BASELINE = ['lemp', 'lpop', 'lavg_pay'];
const VARYING = ['lpop', 'lavg_pay'];

const common = {
  model: 'did',
  unit: 'id',
  time: 'year',
  cohort: 'G',
  cohorts: [COHORT],
  outcome: 'lemp',
  categorical: ['region'],
  baseline: BASELINE,
};

const studies = {
  static: { ...common, covariates: ['region', ...VARYING], laggedOutcome: 'none' },
  dynamic: { ...common, covariates: ['region'], timeVarying: VARYING },
};

function byStudy(model: Fit['model'], method: string, settings: object): Fit {
  return {
    model,
    method,
    async run(panel) {
      const result = await runStudy({ ...studies[model], ...settings } as Study, panel);
      return YEARS.map((year) => {
        const { estimate, se } = result.get(`cohort=${COHORT},time=${year}`);
        return { estimate, se };
      });
    },
  };
}

/** One row for each county of the cohort, or still untreated in `year`. The panel is balanced. */
function counties(panel: Frame, year: number): Frame {
  const [id, time, cohort] = ['id', 'year', 'G'].map((name) => panel.column(name).values);
  const compared = (row: number): boolean =>
    cohort[row] === COHORT || cohort[row] === 0 || cohort[row] > year;
  const [first, base, now] = [FIRST, BASE, year].map((at) =>
    panel.take(
      positionsWhere(panel.length, (row) => time[row] === at && compared(row)).sort(
        (a, b) => id[a] - id[b],
      ),
    ),
  );
  const before = base.column('lemp').values;
  return base.with([
    ...BASELINE.map((name) => [`first_${name}`, first.column(name)] as const),
    ['region', asCategorical(base.column('region'))],
    ['treated', { values: base.column('G').values.map((group) => Number(group === COHORT)) }],
    ['change', { values: now.column('lemp').values.map((after, row) => after - before[row]) }],
  ]);
}

function byHand(method: string, estimator: typeof leastSquaresDid): Fit {
  const covariates = ['region', ...VARYING, ...BASELINE.map((name) => `first_${name}`)];
  const options = { change: 'change', treated: 'treated', covariates };
  return {
    model: 'static',
    method,
    run: (panel) => YEARS.map((year) => estimator(counties(panel, year), options)),
  };
}

export const fits: readonly Fit[] = [
  byHand('least-squares', leastSquaresDid),
  byHand('doubly-robust', doublyRobustDid),
  ...LEARNERS.map((learner) => byStudy('static', learner, { learner })),
  byStudy('dynamic', 'least-squares', { learner: 'ols', folds: 1 }),
  ...LEARNERS.map((learner) => byStudy('dynamic', learner, { learner })),
];

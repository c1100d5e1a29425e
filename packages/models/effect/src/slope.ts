import {
  checkOptions,
  checkRoles,
  checkVaries,
  col,
  custom,
  distinctValues,
  mean,
  type Model,
  regression,
  RieszError,
  rules,
} from '@riesz/core';

export interface SlopeOptions {
  readonly outcome: string;
  /** A dose, a price or another number. */
  readonly treatment: string;
  readonly covariates?: readonly string[];
  /** The half-width of the central difference, in the treatment's units. It shrinks with the sample by default. */
  readonly step?: number;
}

const { about, required } = rules;

/** The rules for the keys of a `slope` study. */
export const slopeRules = {
  outcome: required(about('The outcome', rules.column)),
  treatment: required(about('The continuous treatment', rules.column)),
  covariates: about('The confounders, all measured before the treatment', rules.columns),
  step: about("The half-width of the central difference, in the treatment's units", rules.positive),
};

/** The average derivative of the outcome in a continuous treatment. */
export function slope(options: SlopeOptions): Model {
  checkOptions('The slope model', options, slopeRules);
  const { outcome, treatment, covariates = [], step } = options;
  checkRoles({ outcome, treatment, covariate: covariates });
  const fit = regression(col(outcome), { given: [...covariates, treatment], name: 'outcome' });
  const estimand = custom({ means: { slope: mean(fit.slope(treatment, step)) } });
  return {
    name: 'slope',
    prepare(frame) {
      checkVaries(frame, treatment);
      const column = frame.column(treatment);
      if (!column.levels && distinctValues(column, 2).length > 2) return { frame, estimand };
      throw new RieszError(
        'discrete-treatment',
        `The treatment "${treatment}" ${column.levels ? 'is a category' : 'takes only two values'}, so nothing has a slope in it. Compare its levels with the effect model.`,
      );
    },
  };
}

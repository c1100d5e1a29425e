import { checkOptions, col, custom, mean, type Model, regression, rules } from '@riesz/core';
import { checkDose, checkRoles } from '@riesz/core/model';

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
    definition: { build: slope, options, rules: slopeRules },
    prepare(frame) {
      checkDose(frame, treatment, 'Compare its levels with the effect model.');
      return { frame, estimand };
    },
  };
}

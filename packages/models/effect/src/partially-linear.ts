import {
  checkOptions,
  col,
  custom,
  type Formula,
  mean,
  type Model,
  param,
  regression,
  rules,
} from '@riesz/core';
import { checkRoles, checkVaries } from '@riesz/core/model';

export interface PartiallyLinearOptions {
  readonly outcome: string;
  /** A number: a dose, or 0 and 1. */
  readonly treatment: string;
  readonly covariates?: readonly string[];
}

const { about, required } = rules;

/** The rules for the keys of a `partiallyLinear` study. */
export const partiallyLinearRules = {
  outcome: required(about('The outcome', rules.column)),
  treatment: required(about('The treatment: a number, or 0 and 1', rules.column)),
  covariates: about('The confounders, all measured before the treatment', rules.columns),
};

/** Robinson's coefficient θ in outcome = θ · treatment + g(covariates) + noise. */
export function partiallyLinear(options: PartiallyLinearOptions): Model {
  checkOptions('The partiallyLinear model', options, partiallyLinearRules);
  const { outcome, treatment, covariates = [] } = options;
  checkRoles({ outcome, treatment, covariate: covariates });
  // A product of residuals is orthogonal as it stands, so there is no representer to learn.
  const residual = (name: string, column: string): Formula =>
    col(column).minus(regression(col(column), { given: covariates, name, representer: 0 }));
  const [y, d] = [residual('outcome', outcome), residual('treatment', treatment)];
  const estimand = custom({
    parameters: { effect: 0 },
    moments: [mean(y.minus(param('effect').times(d)).times(d))],
  });
  return {
    name: 'partiallyLinear',
    definition: { build: partiallyLinear, options, rules: partiallyLinearRules },
    prepare(frame) {
      checkVaries(frame, treatment);
      return { frame, estimand, partialled: [treatment] };
    },
  };
}

import { checkOptions, col, custom, mean, type Model, param, regression, rules } from '@riesz/core';
import { checkRoles, checkVaries } from '@riesz/core/model';
import { partiallyLinearWords } from './words/partially-linear';

export interface PartiallyLinearOptions {
  readonly outcome: string;
  /** A number: a dose, or 0 and 1. */
  readonly treatment: string;
  readonly covariates?: readonly string[];
}

const { about, required } = rules;

const partiallyLinearRules = {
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
  const [y, d] = Object.entries({ outcome, treatment }).map(([name, column]) =>
    regression(col(column), { given: covariates, name, representer: 0 }),
  );
  const error = col(outcome)
    .minus(y)
    .minus(param('effect').times(col(treatment).minus(d)));
  const estimand = custom({
    parameters: { effect: 0 },
    moments: [mean(error.times(col(treatment).minus(d)))],
  });
  return {
    name: 'partiallyLinear',
    definition: { ...partiallyLinearKind, options },
    prepare(frame) {
      checkVaries(frame, treatment);
      return {
        frame,
        estimand,
        partialled: [treatment],
        robinson: { outcome: 'outcome', treatment: 'treatment' },
      };
    },
  };
}

export const partiallyLinearKind = {
  ...partiallyLinearWords,
  rules: partiallyLinearRules,
  build: partiallyLinear,
};

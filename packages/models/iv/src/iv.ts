import {
  checkOptions,
  col,
  custom,
  formula,
  type Model,
  RieszError,
  type Rule,
  rules,
} from '@riesz/core';
import { contains } from '@riesz/core/engine';
import { checkRoles, formulaRule, someColumns } from '@riesz/core/model';
import { checkOrder } from './order';

export interface IvOptions {
  readonly outcome: string;
  /** The columns that may be confounded. */
  readonly regressors: readonly string[];
  /** The columns that move the regressors, and reach the outcome only through them. */
  readonly instruments: readonly string[];
  /** Exogenous columns, which join both lists. */
  readonly covariates?: readonly string[];
  /** What to average: a formula in the structural function `f`, such as `slope(f, price)`. */
  readonly estimand: string;
}

const { about, required } = rules;

/** The rules for the options of `iv`. */
export const ivRules = {
  outcome: about('The outcome', required(rules.column)),
  regressors: about('The columns that may be confounded', required(someColumns)),
  instruments: about(
    'Columns that reach the outcome only through the regressors',
    required(rules.columns),
  ),
  covariates: about('Exogenous columns, which join the regressors and instruments', rules.columns),
  estimand: about(
    'What to average: a formula in the structural function f, such as slope(f, price)',
    required({ ...rules.text, expected: 'a formula in f', inspect: formulaRule.inspect }),
  ),
} satisfies Record<keyof IvOptions, Rule>;

/** The mean of a formula in the function `f` for which E(outcome − f | instruments) is zero. */
export function iv(options: IvOptions): Model {
  checkOptions('iv', options, ivRules);
  const { outcome, regressors, instruments, covariates = [] } = options;
  checkRoles({ outcome, regressor: regressors, covariate: covariates });
  checkRoles({ outcome, instrument: instruments });
  const estimand = custom({
    regressions: {
      f: {
        of: col(outcome),
        given: [...regressors, ...covariates],
        instruments: [...instruments, ...covariates],
      },
    },
    means: { effect: { of: formula(options.estimand) } },
  });
  if (!contains(estimand.graph.roots[0].of, 'call')) {
    throw new RieszError(
      'invalid-option',
      `"estimand" of iv does not use the structural function. Write it in terms of f, as in "slope(f, x)" or "f(x = x + 1) - f()".`,
    );
  }
  const endogenous = regressors.filter((name) => !instruments.includes(name));
  const excluded = instruments.filter((name) => ![...regressors, ...covariates].includes(name));
  return {
    name: 'iv',
    definition: { build: iv, options, rules: ivRules },
    prepare(frame) {
      checkOrder(frame, ['regressors', endogenous], ['instruments', excluded]);
      return { frame, estimand };
    },
  };
}

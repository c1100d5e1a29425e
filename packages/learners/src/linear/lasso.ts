import { checkOptions, type Learner, rules } from '@riesz/core';
import { LINEAR_COST } from '../design/moments';
import { descent } from './penalty/descent';
import { fitPenalised, type PenalisedOptions, sharedRules } from './penalised';

export interface LassoOptions extends PenalisedOptions {
  /** By cross-validation (the default), by the theoretical rule, or this number. */
  penalty?: 'cv' | 'theory' | number;
}

/** A linear fit with an absolute penalty, on a dictionary interacted with the treatments' cells. */
export function lasso(options: LassoOptions = {}): Learner {
  checkOptions('lasso', options, {
    ...sharedRules,
    penalty: rules.either(rules.oneOf('cv', 'theory'), rules.nonNegative),
  });
  const settings = { ...options };
  return {
    name: 'lasso',
    losses: ['squared', 'logit', 'quantile'],
    cost: LINEAR_COST,
    spec: { name: 'lasso', ...settings },
    fit: (problem, context) => fitPenalised(descent, settings, problem, context),
  };
}

import { checkOptions, type Learner, rules } from '@riesz/core';
import { LINEAR_COST } from '../design/moments';
import { lanczos } from './penalty/lanczos';
import { fitPenalised, type PenalisedOptions, sharedRules } from './penalised';

export interface RidgeOptions extends PenalisedOptions {
  /** By cross-validation (the default), or this number. */
  penalty?: 'cv' | number;
}

/** A linear fit with a squared penalty, on a dictionary interacted with the treatments' cells. */
export function ridge(options: RidgeOptions = {}): Learner {
  checkOptions('ridge', options, {
    ...sharedRules,
    penalty: rules.either(rules.oneOf('cv'), rules.nonNegative),
  });
  const settings = { ...options };
  return {
    name: 'ridge',
    losses: ['squared', 'logit', 'quantile'],
    cost: LINEAR_COST,
    spec: { name: 'ridge', ...settings },
    fit: (problem, context) => fitPenalised(lanczos, settings, problem, context),
  };
}

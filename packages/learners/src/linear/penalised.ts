import { deriveSeed, type Fit, type FitContext, type Problem, rules } from '@riesz/core';
import type { Terms } from './design/basis';
import { fillUnseen, pooledLayout } from './design/design';
import { predictor } from './design/evaluate';
import { fitSmooth } from './losses/penalised';
import { massOf, type Method } from './penalty/dictionary';
import { summarise } from './penalty/summary';
import { type PenaltyRule, type Solution, tune } from './penalty/tune';

export interface PenalisedOptions extends Terms {
  penalty?: PenaltyRule;
  /** Inner folds of the cross-validation. Default 5. */
  folds?: number;
}

export const sharedRules = {
  degree: rules.whole(1, 8),
  interactions: rules.flag,
  splines: rules.whole(0, 30),
  folds: rules.whole(2, 20),
};

/** Ridge and the lasso, which differ only in their `method`. */
export function fitPenalised(
  method: Method,
  { penalty: rule = 'cv', folds: count = 5, ...terms }: PenalisedOptions,
  problem: Problem,
  { seed }: FitContext,
): Fit {
  const layout = pooledLayout(problem, terms);
  const folds = rule === 'cv' ? { count, seed: deriveSeed(seed, 'penalty') } : undefined;
  const { kind } = problem.loss;
  let solution: Solution;
  if (kind === 'squared') {
    const summary = summarise(layout, problem, folds);
    solution = tune(method, rule, layout, problem, summary, massOf(summary.loss) || 1);
  } else {
    solution = fitSmooth(method, rule, layout, problem, folds);
  }
  const { penalty, theta, coefficients } = solution;
  if (problem.role === 'regression') fillUnseen(layout, coefficients);
  return {
    summary: {
      learner: method.name,
      penalty,
      terms: layout.groups + theta.filter((value) => value !== 0).length,
    },
    predict: predictor(layout, coefficients, kind),
  };
}

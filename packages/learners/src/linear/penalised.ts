import { deriveSeed, type Fit, type FitContext, type Problem, rules } from '@riesz/core';
import type { Terms } from '../design/basis';
import { fillUnseen, pooledDesign } from '../design/design';
import { predictor } from '../design/evaluate';
import { writeLinear } from '../design/write';
import { fitSmooth } from './penalty/smooth';
import { sumWeights, type PenaltySolver } from './penalty/dictionary';
import { summarise } from './penalty/summary';
import { type PenaltyRule, type Solution, choosePenalty } from './penalty/choose';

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
  method: PenaltySolver,
  { penalty: rule = 'cv', folds: count = 5, ...terms }: PenalisedOptions,
  problem: Problem,
  { seed }: FitContext,
): Fit {
  const design = pooledDesign(problem, terms);
  const folds = rule === 'cv' ? { count, seed: deriveSeed(seed, 'penalty') } : undefined;
  const { kind } = problem.loss;
  let solution: Solution;
  if (kind === 'squared') {
    const summary = summarise(design, problem, folds);
    solution = choosePenalty(method, rule, design, problem, summary, sumWeights(summary.loss) || 1);
  } else {
    solution = fitSmooth(method, rule, design, problem, folds);
  }
  const { penalty, theta, coefficients } = solution;
  if (problem.role === 'regression') fillUnseen(design, coefficients);
  return {
    summary: {
      learner: method.name,
      penalty,
      terms: design.groups + theta.filter((value) => value !== 0).length,
    },
    predict: predictor(design, coefficients, kind),
    write: (add) => writeLinear(add, design, coefficients),
  };
}

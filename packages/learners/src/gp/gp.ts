import {
  checkOptions,
  type FitContext,
  type Learner,
  type Problem,
  RieszError,
  rules,
} from '@riesz/core';
import { lasso } from '../linear/lasso';
import { balanceInKernel } from './balance';
import { type Kernel, learnKernel } from './learn';
import { solverFor, widen } from './solve';

export interface GpOptions {
  /**
   * The representer's penalty, as a share of the regression's, where chance imbalances are as large
   * as the weights. Less balances more finely, with more variable weights. Default 0.1.
   */
  readonly balancePenalty?: number;
}

const BALANCE_PENALTY = 0.1;

/** Whatever its loss, a regression's kernel is learned from its target's mean. */
const kernelFor = (problem: Problem, { hyperparameters }: FitContext): Kernel =>
  (hyperparameters as Kernel | undefined) ?? learnKernel(problem);

/**
 * Gaussian process regression with a learned kernel. Representers are balancing weights in that
 * kernel, solved once on the whole sample; where they must be cross-fitted instead, they are a lasso's.
 */
export function gp(
  options: GpOptions = {},
): Learner & Required<Pick<Learner, 'learn' | 'balance'>> {
  checkOptions('gp', options, { balancePenalty: rules.positive });
  const { balancePenalty = BALANCE_PENALTY } = options;
  return {
    name: 'gp',
    losses: ['squared'],
    spec: { name: 'gp', ...options },
    learn: (problem, { inner, averaged }) =>
      learnKernel(problem, inner as Kernel[] | undefined, averaged),
    fit(problem, context) {
      if (problem.role === 'representer') return lasso().fit(problem, context);
      const kernel = kernelFor(problem, context);
      const points = widen(kernel, problem.points);
      const { predict, features } = solverFor(kernel, { ...problem, points })(1);
      return { predict: (at) => predict(widen(kernel, at)), summary: { learner: 'gp', features } };
    },
    balance(problem, { hyperparameters, cache }) {
      if (hyperparameters)
        return balanceInKernel(hyperparameters as Kernel, problem, balancePenalty, cache);
      throw new RieszError(
        'learner-failed',
        "gp balances in its regression's kernel, and was given none. Pass what `learn` returned as `hyperparameters`.",
      );
    },
  };
}

import { checkOptions, type FitContext, type Learner, type Problem, rules } from '@riesz/core';
import { lasso } from '../linear/lasso';
import { type Kernel, learnKernel } from './learn';
import { solveInKernel } from './solve';

export interface GpOptions {
  /**
   * The representer's penalty, as a share of the regression's. Less balances more finely, with more
   * variable weights. Default 0.1.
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
export function gp(options: GpOptions = {}): Learner {
  checkOptions('gp', options, { balancePenalty: rules.positive });
  const { balancePenalty = BALANCE_PENALTY } = options;
  return {
    name: 'gp',
    losses: ['squared'],
    spec: { name: 'gp', ...options },
    learn: learnKernel,
    fit(problem, context) {
      if (problem.role === 'representer') return lasso().fit(problem, context);
      const { predict, features } = solveInKernel(kernelFor(problem, context), problem, 1);
      return { predict, summary: { learner: 'gp', features } };
    },
    balance(problem, context) {
      const kernel = context.hyperparameters as Kernel;
      const { predict, features } = solveInKernel(kernel, problem, balancePenalty);
      const values = predict(problem.points).map((value, j) => (problem.q[j] > 0 ? value : 0));
      return { values, summary: { learner: 'gp', features } };
    },
  };
}

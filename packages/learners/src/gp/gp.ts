import {
  checkOptions,
  type Fit,
  type FitContext,
  type Learner,
  type Problem,
  RieszError,
  rules,
} from '@riesz/core';
import { learnGeneralised, solveGeneralised } from './generalised';
import { isOneRung } from './ladder';
import { type Kernel, learnKernel } from './learn';
import { type Search, searches } from './search';
import { solveMean } from './solve';
import { selectWeights } from './weights/balance';
import { imbalanceProblem } from './weights/imbalance';
import { fitRepresenter } from './weights/representer';
import { isWeighing, solveWeights, type Weighing } from './weights/solve';
import { listCovariates, surveyImbalance } from './weights/survey';

export interface GpOptions {
  /**
   * The representer's penalty, as a share of the regression's, where chance imbalances are as large
   * as the weights. Less balances more finely, with more variable weights. Default 0.1.
   */
  readonly balancePenalty?: number;
}

export type KernelLearner = Learner<Kernel> &
  Required<Pick<Learner<Kernel>, 'learn' | 'overfits' | 'balance' | 'select' | 'survey'>>;

const BALANCE_PENALTY = 0.1;
/** A kernel that hides less than this share of the residuals' variance moves a standard error by about 1%. */
const MOST_OPTIMISM = 0.03;

/** Regressions in a kernel that a search finds, and balancing weights in the same. */
export function kernelLearner(
  name: string,
  search: Search,
  options: GpOptions = {},
): KernelLearner {
  const { balancePenalty: penalty = BALANCE_PENALTY } = options;
  function learn(problem: Problem, context: FitContext<Kernel>): Kernel {
    // A fold takes only the steps that helped on all rows.
    const steps = context.hyperparameters?.search ?? search;
    return (problem.loss.kind === 'squared' ? learnKernel : learnGeneralised)(
      problem,
      steps,
      context,
    );
  }
  function select(problem: Problem, context: FitContext<Kernel>): Weighing {
    const { hyperparameters: kernel } = context;
    if (!kernel) {
      throw new RieszError(
        'learner-failed',
        `${name} balances in its regression's kernel, and was given none. Pass what \`learn\` returned as \`hyperparameters\`.`,
      );
    }
    return isWeighing(kernel)
      ? kernel
      : selectWeights(kernel, problem, { penalty, search }, context);
  }
  return {
    name,
    losses: ['squared', 'logit', 'quantile'],
    spec: { name, ...options },
    repeated: true,
    cost: 1.5,
    learn,
    select,
    survey: (problem, context) =>
      isOneRung(problem.q.filter(Boolean).length)
        ? undefined
        : surveyImbalance(imbalanceProblem(problem), listCovariates(problem), search, context),
    overfits: ({ optimism }) => optimism > MOST_OPTIMISM,
    fit(problem, context): Fit {
      if (problem.role === 'representer') {
        const { predict, write, features } = fitRepresenter(problem, search);
        return { predict, write, summary: { learner: name, features } };
      }
      const kernel = context.hyperparameters ?? learn(problem, context);
      const solve = problem.loss.kind === 'squared' ? solveMean : solveGeneralised;
      const { predict, write, features } = solve(kernel, problem);
      const chose = ['lines', ...kernel.search.steps].join(' + ');
      return { predict, write, summary: { learner: name, chose, features } };
    },
    balance(problem, context) {
      const { values, features } = solveWeights(select(problem, context), problem, context);
      return { values, summary: { learner: name, features } };
    },
  };
}

/** Gaussian process regression with a learned kernel. Representers are balancing weights in that kernel. */
export function gp(options: GpOptions = {}): KernelLearner {
  checkOptions('gp', options, { balancePenalty: rules.positive });
  return kernelLearner('gp', searches.whole, options);
}

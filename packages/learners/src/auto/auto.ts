import { checkOptions, type FitSummary, type Learner } from '@riesz/core';
import { gp } from '../gp/gp';
import { quick } from '../quick/quick';

const asAuto = <Fitted extends { summary: FitSummary }>(fitted: Fitted): Fitted => ({
  ...fitted,
  summary: { chose: fitted.summary.learner, ...fitted.summary, learner: 'auto' },
});

/** The default learner: `gp` for means and for balancing, and `quick` for what `gp` cannot fit. */
export function auto(options: Record<string, never> = {}): Learner {
  checkOptions('auto', options, {});
  const [kernel, rest] = [gp(), quick()];
  return {
    ...rest,
    name: 'auto',
    spec: { name: 'auto' },
    learn: kernel.learn,
    balance: (problem, context) => asAuto(kernel.balance(problem, context)),
    fit(problem, context) {
      const isMean = problem.role === 'regression' && problem.loss.kind === 'squared';
      return asAuto((isMean ? kernel : rest).fit(problem, context));
    },
  };
}

import { checkOptions, type Learner } from '@riesz/core';
import { gp } from '../gp/gp';
import { quick } from '../quick/quick';

/** The default learner: `gp` for means and for balancing, and `quick` for what `gp` cannot fit. */
export function auto(options: Record<string, never> = {}): Learner {
  checkOptions('auto', options, {});
  const [kernel, rest] = [gp(), quick()];
  return {
    ...rest,
    name: 'auto',
    spec: { name: 'auto' },
    learn: kernel.learn,
    balance: kernel.balance,
    fit(problem, context) {
      const isMean = problem.role === 'regression' && problem.loss.kind === 'squared';
      return (isMean ? kernel : rest).fit(problem, context);
    },
  };
}

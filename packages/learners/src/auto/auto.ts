import { checkOptions, type Learner } from '@riesz/core';
import { lasso } from '../linear/lasso';
import { boost } from '../trees/boost';
import { correct } from '../trees/correction';
import { expand } from './expand';

/** The default learner: a lasso, the nonlinear terms that it lacks, then trees for what is left. */
export function auto(options: Record<string, never> = {}): Learner {
  checkOptions('auto', options, {});
  const linear = lasso();
  return {
    name: 'auto',
    losses: linear.losses,
    spec: { name: 'auto' },
    fit(problem, context) {
      const { fit: start, terms } = expand(linear, problem, context);
      const leafSize = problem.role === 'regression' ? 10 : 20;
      const { predict, choices } = correct(problem, context, {
        start,
        bins: undefined,
        grow: (task) => boost(task, { rounds: 100, rate: 0.2, depth: 3, leafSize, patience: 5 }),
      });
      return {
        predict: (points) => predict(points),
        summary: {
          learner: 'auto',
          start: start.summary.learner,
          added: terms.map((term) => term.name).join(', '),
          rounds: Math.max(0, ...choices),
        },
      };
    },
  };
}

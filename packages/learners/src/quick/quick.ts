import { checkOptions, type Learner, type Points } from '@riesz/core';
import { boost, type Schedule } from '../trees/boost';
import { correct, type Task } from '../trees/correction';
import { expand } from './expand';
import { smooth } from './smooth';
import { rankTransform } from './ranks';

/** Larger samples can support deeper trees, and more of them. */
function scheduleFor({ problem, size }: Task): Schedule {
  return {
    rounds: size < 5000 ? 60 : 100,
    rate: 0.2,
    depth: size < 5000 ? 3 : size < 100_000 ? 4 : 5,
    leafSize: Math.max(problem.role === 'regression' ? 10 : 20, Math.sqrt(size) / 4),
    patience: 5,
  };
}

/** A lasso, the terms and the surface that it lacks, then trees for the rest. */
export function quick(options: Record<string, never> = {}): Learner {
  checkOptions('quick', options, {});
  return {
    name: 'quick',
    losses: ['squared', 'logit', 'quantile'],
    spec: { name: 'quick' },
    fit(problem, context) {
      const transform = rankTransform(problem, context);
      const ranked = { ...problem, points: transform(problem.points) };
      const expansion = expand(ranked, context);
      const smoothed = smooth(ranked, context, expansion);
      const { terms } = expansion;
      const fit = smoothed ?? expansion.fit;
      const start = {
        summary: fit.summary,
        predict: (points: Points) => fit.predict(transform(points)),
      };
      const { predict, choices } = correct(problem, context, {
        start,
        grow: (task) => boost(task, scheduleFor(task)),
      });
      const rounds = Math.max(0, ...choices);
      const stages = [
        'lasso',
        terms.length > 0 && 'nonlinear terms',
        smoothed && 'kernel',
        rounds > 0 && 'boosting',
      ];
      return {
        predict: (points) => predict(points),
        summary: {
          learner: 'quick',
          chose: stages.filter(Boolean).join(' + '),
          penalty: start.summary.penalty,
          ...(terms.length > 0 && { added: terms.map((term) => term.name).join(', ') }),
          rounds,
        },
      };
    },
  };
}

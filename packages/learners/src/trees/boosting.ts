import { checkOptions, deriveSeed, type Learner, rules } from '@riesz/core';
import { learnerRule, commonAbilities, toSpec } from '../combine/parts';
import { boost } from './boost';
import { correct } from './correction';

export interface BoostingOptions {
  /** The most rounds, of one tree each. Default 500. */
  rounds?: number;
  /** The share of each tree that is added. Default 0.1. */
  rate?: number;
  /** Default 3. */
  depth?: number;
  /** The least number of units in a leaf. Default 10 for a regression and 20 for a representer. */
  leafSize?: number;
  /** Stop after this many rounds without a lower held-out loss, or never (`false`). Default 20. */
  patience?: number | false;
  /** The most bins of a numeric input. Default 32 to 256, growing with the sample. */
  bins?: number;
  /** A learner whose fit the trees correct. Default: the best constant. */
  start?: Learner;
}

/** Gradient-boosted histogram trees, stopped by held-out loss. */
export function boosting(options: BoostingOptions = {}): Learner {
  checkOptions('boosting', options, {
    rounds: rules.whole(1),
    rate: rules.rule(
      'a number above 0 and at most 1',
      (rate) => rules.share.accepts(rate) || rate === 1,
    ),
    depth: rules.whole(1, 30),
    leafSize: rules.whole(1),
    patience: rules.either(
      rules.whole(1),
      rules.rule('false', (value) => value === false),
    ),
    bins: rules.whole(2, 256),
    start: learnerRule,
  });
  const { rounds = 500, rate = 0.1, depth = 3, patience = 20, leafSize, bins, start } = options;
  return {
    ...commonAbilities('boosting', start ? [start] : []),
    spec: toSpec('boosting', options),
    fit(problem, context) {
      const least = leafSize ?? (problem.role === 'regression' ? 10 : 20);
      const first = start?.fit(problem, { ...context, seed: deriveSeed(context.seed, 'start') });
      const { predict, write, choices } = correct(problem, context, {
        start: first,
        bins,
        grow: (task) => boost(task, { rounds, rate, depth, leafSize: least, patience }),
      });
      return {
        predict: (points) => predict(points),
        write,
        summary: {
          learner: 'boosting',
          rounds: Math.max(0, ...choices),
          ...(first && { start: first.summary.learner }),
        },
      };
    },
  };
}

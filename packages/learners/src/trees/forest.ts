import { checkOptions, deriveSeed, type Learner, type Loss, rules } from '@riesz/core';
import { learnerRule, commonAbilities, toSpec } from '../combine/parts';
import { lasso } from '../linear/lasso';
import { bag } from './bag';
import { correct } from './correction';

export interface ForestOptions {
  /** Default 40. */
  trees?: number;
  /** The share of the units that each tree sees. Default 0.6. */
  subsample?: number;
  /** The least number of a tree's units in a leaf. Default: chosen by out-of-bag loss. */
  leafSize?: number;
  /** How many inputs each split chooses from. Default: a third, and at least five. */
  inputsPerSplit?: number;
  /** Choose the splits on half of each subsample and the values on the other. Default false. */
  honest?: boolean;
  /** Linear leaves hold a ridge regression, and take the squared loss only. Default constant. */
  leaves?: 'constant' | 'linear';
  /** The most bins of a numeric input. Default 32 to 256, growing with the sample. */
  bins?: number;
  /** A learner whose fit the trees correct, or `false` for none. Default `lasso()`. */
  start?: Learner | false;
}

/** A random forest of histogram trees, subsampled by unit, that corrects a linear fit. */
export function forest(options: ForestOptions = {}): Learner {
  checkOptions('forest', options, {
    trees: rules.whole(1),
    subsample: rules.share,
    leafSize: rules.whole(1),
    inputsPerSplit: rules.whole(1),
    honest: rules.flag,
    leaves: rules.oneOf('constant', 'linear'),
    bins: rules.whole(2, 256),
    start: rules.either(
      learnerRule,
      rules.rule('false', (value) => value === false),
    ),
  });
  const { trees = 40, subsample = 0.6, honest = false, leaves = 'constant' } = options;
  const { leafSize, inputsPerSplit, bins } = options;
  const start = options.start === false ? undefined : (options.start ?? lasso());
  const losses: Loss['kind'][] = leaves === 'linear' ? ['squared'] : ['squared', 'logit'];
  // Splits see only which side of the start a target is on, and a constant start says too little.
  if (start && leaves === 'constant') losses.push('quantile');
  return {
    ...commonAbilities('forest', start ? [start] : [], losses),
    spec: toSpec('forest', options),
    fit(problem, context) {
      const first = start?.fit(problem, { ...context, seed: deriveSeed(context.seed, 'start') });
      const { predict, write, choices } = correct(problem, context, {
        start: first,
        bins,
        grow: (task) => bag(task, { trees, subsample, honest, leaves, leafSize, inputsPerSplit }),
      });
      return {
        predict: (points) => predict(points),
        outOfBag: predict,
        write,
        summary: {
          learner: 'forest',
          trees,
          ...(choices.length > 0 && { leafSize: Math.min(...choices) }),
          ...(first && { start: first.summary.learner }),
        },
      };
    },
  };
}

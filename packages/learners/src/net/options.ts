import { checkOptions, rules } from '@riesz/core';

export interface NetOptions {
  /** The widths of the hidden layers. Default `[32, 16]`. */
  hidden?: readonly number[];
  /** The linear fit that the network corrects; `'none'` is the best constant. Default `'lasso'`. */
  start?: 'lasso' | 'ridge' | 'none';
  /** The points in a minibatch, rounded up to whole units. Default about 64, growing with the sample. */
  batch?: number;
  /** The most passes over the sample. Default 30, or enough for 500 steps. */
  epochs?: number;
  /** Adam's learning rate. Default 0.02, and less for layers wider than 32. */
  rate?: number;
  /** Weight decay: each epoch multiplies the weights by `exp(−rate × decay)`. Default 0.1. */
  decay?: number;
  /** The strength of a lasso penalty on the weights. Default 0.35. */
  sparsity?: number;
  /** Stop after this many epochs of clearly worse held-out loss, or never (`false`). Default 10. */
  patience?: number | false;
}

export type TrainingSchedule = Required<Omit<NetOptions, 'start'>>;

export function checkNetOptions(options: NetOptions): void {
  checkOptions('net', options, {
    hidden: rules.rule(
      'a list of one or more layer widths from 1 to 4096',
      (value) =>
        Array.isArray(value) && value.length > 0 && value.every(rules.whole(1, 4096).accepts),
    ),
    start: rules.oneOf('lasso', 'ridge', 'none'),
    batch: rules.whole(1),
    epochs: rules.whole(1),
    rate: rules.positive,
    decay: rules.nonNegative,
    sparsity: rules.nonNegative,
    patience: rules.either(
      rules.whole(1),
      rules.rule('false', (value) => value === false),
    ),
  });
}

/** The options with their defaults for a sample of so many points. */
export function resolveSchedule(options: NetOptions, points: number): TrainingSchedule {
  const {
    hidden = [32, 16],
    // Several batches an epoch even in a tiny sample, since the lasso penalty is set by their noise.
    batch = Math.ceil(Math.min(points / 6, Math.max(64, Math.sqrt(points)))),
    epochs = Math.max(30, Math.ceil(500 * Math.min(1, batch / points))),
    // Adam moves every weight by about the rate, and a unit adds up one move for each unit below it.
    rate = 0.02 * Math.min(1, 32 / Math.max(...hidden)),
    decay = 0.1,
    sparsity = 0.35,
    patience = 10,
  } = options;
  return { hidden, batch, epochs, rate, decay, sparsity, patience };
}

import type { Study } from '../prepare/prepare';

// In outcome = θ · regressor + g, regressions of the outcome and of the regressor have errors that
// grow with θ and do not cancel. So the outcome is regressed less a guess at the regressor's part, its
// offset. The regressor's regression adds that back, and its error counts only as far as the guess is off.

/**
 * The cheap studies that guess an offset, each from the last one's guess. They take nothing from the
 * seed, or each seed would search another target.
 */
export const listDrafts = ({ settings }: Study): Study['settings'][] =>
  ['ridge', 'quick'].map((learner) => ({ ...settings, learner, folds: 1, repeats: 1, seed: 1 }));

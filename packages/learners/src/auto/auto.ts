import { checkOptions, type Learner } from '@riesz/core';
import { kernelLearner } from '../gp/gp';
import { searches } from '../gp/search';

/** The default learner: `gp` with its default options. */
export function auto(options: Record<string, never> = {}): Learner {
  checkOptions('auto', options, {});
  return kernelLearner('auto', searches.whole);
}

/** The default with its search cut short: one round of curves and products, no scores or boxes, and one split. */
export function quick(options: Record<string, never> = {}): Learner {
  checkOptions('quick', options, {});
  return { ...kernelLearner('quick', searches.short), repeated: false, cost: 1 };
}

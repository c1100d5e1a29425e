import { checkOptions, type Learner, rules } from '@riesz/core';
import { writeBlend } from '../problem/write';
import { heldOutValues } from './held-out';
import { isLearner, commonAbilities, toSpec } from './parts';
import { blend, convexWeights } from './weights';

export interface StackOptions {
  /** The folds of the cross-validation that sets the weights. Default 3. */
  folds?: number;
}

/** The weighted mean of several learners that has the least held-out loss. */
export function stack(learners: readonly Learner[], options: StackOptions = {}): Learner {
  const list = rules.rule(
    'a list of one or more learners, such as [lasso(), forest()]',
    (value) => Array.isArray(value) && value.length > 0 && value.every(isLearner),
  );
  checkOptions('stack', { learners }, { learners: rules.required(list) });
  checkOptions('stack', options, { folds: rules.whole(2) });
  const { folds = 3 } = options;
  const labels = learners.map(({ name }, k) =>
    learners.filter((other) => other.name === name).length > 1 ? `${name} ${k + 1}` : name,
  );
  return {
    ...commonAbilities('stack', learners),
    spec: toSpec('stack', { learners, ...options }),
    fit(problem, context) {
      const all = convexWeights(problem, heldOutValues('stack', learners, problem, context, folds));
      const weights = all.filter((weight) => weight > 0);
      const fits = learners.flatMap((part, k) => (all[k] > 0 ? [part.fit(problem, context)] : []));
      return {
        predict: (points) =>
          blend(
            fits.map((fit) => fit.predict(points)),
            weights,
          ),
        ...(fits.some((fit) => fit.outOfBag) && {
          outOfBag: (points, units) =>
            blend(
              fits.map((fit) => fit.outOfBag?.(points, units) ?? fit.predict(points)),
              weights,
            ),
        }),
        write: writeBlend(fits, weights),
        summary: {
          learner: 'stack',
          ...Object.fromEntries(labels.map((label, k) => [`weight of ${label}`, all[k]])),
        },
      };
    },
  };
}

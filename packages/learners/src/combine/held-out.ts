import {
  deriveSeed,
  type FitContext,
  type Learner,
  type Problem,
  RieszError,
  takePoints,
  takeProblem,
} from '@riesz/core';
import { scatter } from '@riesz/core/columns';
import { splitByUnit } from '../problem/units';

/** Each learner's value at every point, from a fit that did not see the point's unit. */
export function heldOutValues(
  owner: string,
  learners: readonly Learner[],
  problem: Problem,
  context: FitContext,
  folds: number,
): Float64Array[] {
  const splits = splitByUnit(problem, folds, deriveSeed(context.seed, 'folds'));
  if (splits.length === 0) {
    throw new RieszError(
      'too-few-units',
      `${owner} compares learners on held-out units, but there is only one unit to train on. Use a single learner, or fewer folds in the study.`,
    );
  }
  const values = learners.map(() => new Float64Array(problem.q.length));
  splits.forEach(({ training, heldOut }, fold) => {
    const part = takeProblem(problem, training);
    const points = takePoints(problem.points, heldOut);
    // One seed for all, so that candidates differ by their settings and not by their luck.
    const shared = { ...context, seed: deriveSeed(context.seed, 'fold', fold) };
    learners.forEach((learner, k) => {
      scatter(learner.fit(part, shared).predict(points), heldOut, values[k]);
    });
  });
  if (!values.every((list) => list.every(Number.isFinite))) {
    const { name } = learners[values.findIndex((list) => !list.every(Number.isFinite))];
    throw new RieszError(
      'learner-failed',
      `Learner "${name}" in ${owner} predicted a value that is not a finite number. Check it with checkLearner, or leave it out.`,
    );
  }
  return values;
}

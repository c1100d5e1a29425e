import {
  type Learner,
  type Points,
  positionsWhere,
  type Problem,
  RieszError,
  takePoints,
  takeProblem,
} from '@riesz/core';
import { gatherRows, scatter } from '@riesz/core/columns';
import { declaredBy, type Sample, type Training } from '@riesz/regression';
import { withFixedEffects } from './learner';

/** A learner that is handed the whole sample's problem, and trains on some of its units. */
function trainedOn(learner: Learner, isTraining: (unit: number) => boolean): Learner {
  const trainingPart = (problem: Problem): Problem => {
    const positions = positionsWhere(problem.q.length, (j) => isTraining(problem.units[j]));
    const part = takeProblem(problem, positions);
    if (!part.q.some(Boolean)) {
      throw new RieszError(
        'too-few-units',
        'Its rows lie in a single fold, so nothing is left to train on when that is held out. Widen the subgroup, or use smaller clusters.',
      );
    }
    return part;
  };
  const fit: Learner['fit'] = (problem, context) => {
    const own = learner.fit(trainingPart(problem), context);
    const outOfBag = (points: Points, units: Int32Array): Float64Array => {
      const values = new Float64Array(units.length);
      for (const trained of [true, false]) {
        const at = positionsWhere(units.length, (i) => isTraining(units[i]) === trained);
        if (at.length === 0) continue;
        const some = takePoints(points, at);
        const bagged = trained ? own.outOfBag?.(some, gatherRows(units, at)) : undefined;
        scatter(bagged ?? own.predict(some), at, values);
      }
      return values;
    };
    return {
      ...declaredBy(own),
      predict: (at) => own.predict(at),
      outOfBag: own.outOfBag && outOfBag,
    };
  };
  const learn = learner.learn?.bind(learner);
  return {
    ...learner,
    learn: learn && ((problem, context) => learn(trainingPart(problem), context)),
    balance: learner.balance?.bind(learner),
    fit,
  };
}

export const hasFixedEffects = ({ graph }: Sample): boolean =>
  graph.stages.some(({ absorbed = [] }) => absorbed.length > 0);

/**
 * A training set that can absorb fixed effects. A held-out level's effect is known only from its own
 * rows, so both passes run over the `whole` sample, while the learners see the training units alone.
 */
export function absorbing(
  training: Training,
  whole: Sample = training.sample,
  isTraining: (unit: number) => boolean = () => true,
): Training {
  if (!hasFixedEffects(whole)) return training;
  return {
    ...training,
    sample: whole,
    learnerOf(stage, role) {
      const learner = trainedOn(training.learnerOf(stage, role), isTraining);
      return withFixedEffects(learner, whole, stage, training.cache, isTraining);
    },
  };
}

import { checkOptions, type Handler, type Learner, type LearnerSpec, rules } from '@riesz/core';
import { foldRunner, type FoldTask } from './crossfit/fold';
import type { HeldOut } from './crossfit/held-out';
import { extensions } from './features';
import type { PackedPlan } from './plan/pack';
import { unpackPlan } from './plan/unpack';

/** A worker's side of cross-fitting. `build` decides which learners the worker will load. */
export function foldHandler(
  build: (spec: LearnerSpec) => Learner | Promise<Learner>,
): Handler<PackedPlan, FoldTask, HeldOut> {
  return async (packed) => {
    const plan = await unpackPlan(packed, build, extensions);
    const { run } = foldRunner(plan);
    return (task) => {
      checkOptions('The task', task, {
        repeat: rules.required(rules.whole(0)),
        fold: rules.required(rules.whole(0, plan.folds - 1)),
      });
      return run(task);
    };
  };
}

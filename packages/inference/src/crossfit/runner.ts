import { type FoldTask, type Plan, scoreFold, type Scores } from './fold';
import { dealFolds, strataOf } from './folds';

export interface FoldRunner {
  /** Each unit's fold in a repeat. */
  foldsOf(repeat: number): Uint16Array;
  run(task: FoldTask): Scores;
}

/** Runs a plan's tasks in any order, on any thread, with the same bits. */
export function foldRunner(plan: Plan): FoldRunner {
  const strata = strataOf(plan.sample);
  const cache = new Map<unknown, unknown>();
  let latest = { repeat: 0, foldOf: dealFolds(strata, plan.folds, plan.seed, 0) };
  const foldsOf = (repeat: number): Uint16Array => {
    if (latest.repeat !== repeat)
      latest = { repeat, foldOf: dealFolds(strata, plan.folds, plan.seed, repeat) };
    return latest.foldOf;
  };
  return { foldsOf, run: (task) => scoreFold(plan, foldsOf(task.repeat), task, cache) };
}

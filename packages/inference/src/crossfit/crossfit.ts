import type { Settings } from '../options/settings';
import { type Batch, dispatch } from '../plan/dispatch';
import type { Plan } from '../plan/plan';
import { foldRunner, type FoldTask } from './fold';
import type { HeldOut } from './held-out';
import { poolFolds, type Split } from './pool';

/** Every row's held-out values, for each repeat. Other tasks can run `beside` the folds. */
export async function crossFit(
  plan: Plan,
  settings: Pick<Settings, 'repeats' | 'executor' | 'onProgress' | 'signal'>,
  ...beside: Batch[]
): Promise<Split[]> {
  const [{ sample, folds }, { repeats, onProgress }] = [plan, settings];
  const runner = foldRunner(plan);
  const total = repeats * folds;
  const waiting = Array.from({ length: repeats }, () => new Map<number, HeldOut>());
  const splits: Split[] = [];
  let done = 0;
  const batch: Batch<FoldTask, HeldOut> = {
    step: 'fold',
    tasks: Array.from({ length: total }, (_, task) => ({
      repeat: Math.floor(task / folds),
      fold: task % folds,
    })),
    run: runner.run,
    receive({ repeat, fold }, heldOut) {
      const own = waiting[repeat].set(fold, heldOut);
      if (own.size === folds) {
        const ordered = [...own].sort(([a], [b]) => a - b).map(([, each]) => each);
        splits[repeat] = poolFolds(sample, runner.deal(repeat), ordered);
        own.clear();
      }
      onProgress?.({ done: ++done, total });
    },
  };
  onProgress?.({ done, total });
  await dispatch(plan, settings, ...beside, batch);
  return splits;
}

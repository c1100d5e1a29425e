import type { Settings } from '../options/settings';
import { type Batch, dispatch } from '../plan/dispatch';
import type { Plan } from '../plan/plan';
import { foldRunner, type FoldTask } from './fold';
import type { HeldOut } from './held-out';
import { createPool, type Split } from './pool';

/** Every row's held-out values, for each repeat. Other tasks can run `beside` the folds. */
export async function crossFit(
  plan: Plan,
  settings: Pick<Settings, 'repeats' | 'executor' | 'onProgress' | 'signal'>,
  ...beside: Batch[]
): Promise<Split[]> {
  const [{ sample, folds }, { repeats, onProgress }] = [plan, settings];
  const runner = foldRunner(plan);
  const total = repeats * folds;
  const pools = Array.from({ length: repeats }, (_, repeat) =>
    createPool(sample, runner.deal(repeat), folds),
  );
  let done = 0;
  const batch: Batch<FoldTask, HeldOut> = {
    step: 'fold',
    tasks: Array.from({ length: total }, (_, task) => ({
      repeat: Math.floor(task / folds),
      fold: task % folds,
    })),
    run: runner.run,
    receive({ repeat, fold }, heldOut) {
      pools[repeat].add(fold, heldOut);
      onProgress?.({ done: ++done, total });
    },
  };
  onProgress?.({ done, total });
  await dispatch(plan, settings, ...beside, batch);
  return pools.map((pool) => pool.finish());
}

import { inline } from '@riesz/core';
import type { Settings } from '../options';
import type { Plan, Scores } from './fold';
import { mergeFolds } from './merge';
import { FOLD_HANDLER, packPlan, secondsOf } from './remote';
import { foldRunner } from './runner';

/** Every row's held-out scores, for each repeat. */
export async function crossFit(
  plan: Plan,
  {
    repeats,
    executor = inline,
    onProgress,
    signal,
  }: Pick<Settings, 'repeats' | 'executor' | 'onProgress' | 'signal'>,
): Promise<Scores[]> {
  const { sample, folds } = plan;
  const runner = foldRunner(plan);
  const total = repeats * folds;
  const waiting = Array.from({ length: repeats }, () => new Map<number, Scores>());
  const merged: Scores[] = [];
  let done = 0;
  onProgress?.({ done, total });
  await executor.run({
    handler: FOLD_HANDLER,
    shared: () => packPlan(plan),
    tasks: Array.from({ length: total }, (_, task) => ({
      repeat: Math.floor(task / folds),
      fold: task % folds,
    })),
    seconds: secondsOf(plan),
    runHere: runner.run,
    receive({ repeat, fold }, scores) {
      const own = waiting[repeat].set(fold, scores);
      if (own.size === folds) {
        const ordered = [...own].sort(([a], [b]) => a - b).map(([, each]) => each);
        merged[repeat] = mergeFolds(sample, runner.foldsOf(repeat), ordered);
        own.clear();
      }
      onProgress?.({ done: ++done, total });
    },
    signal,
  });
  return merged;
}

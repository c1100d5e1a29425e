import { inline } from '@riesz/core';
import { entryOf } from '@riesz/core/engine';
import { rowsOf } from '@riesz/regression';
import type { Settings } from '../options/settings';
import { FOLD_HANDLER, packPlan } from '../plan/pack';
import type { Plan } from '../plan/plan';
import { foldRunner } from './fold';
import type { HeldOut } from './held-out';
import { poolFolds, type Split } from './pool';

/** The order of a fold's microseconds for each value that it fits on. Other learners take about 1. */
const microseconds = new Map([
  ['ols', 0.03],
  ['ridge', 0.03],
  ['lasso', 0.03],
  ['auto', 0.3],
]);

/** A low guess at a fold's seconds, so that a long job need not time one fold before it spreads. */
const guessSeconds = ({ sample, learners }: Plan): number =>
  sample.graph.stages.reduce((seconds, stage) => {
    const { regression, representer } = entryOf(learners, stage.name);
    const [first, second] = [regression, representer].map(
      ({ name }) => microseconds.get(name) ?? 1,
    );
    const values = rowsOf(sample, stage).length * stage.given.length;
    return seconds + (values * (first + second)) / 2e6;
  }, 0);

/** Every row's held-out values, for each repeat. */
export async function crossFit(
  plan: Plan,
  {
    repeats,
    executor = inline,
    onProgress,
    signal,
  }: Pick<Settings, 'repeats' | 'executor' | 'onProgress' | 'signal'>,
): Promise<Split[]> {
  const { sample, folds } = plan;
  const runner = foldRunner(plan);
  const total = repeats * folds;
  const waiting = Array.from({ length: repeats }, () => new Map<number, HeldOut>());
  const splits: Split[] = [];
  let done = 0;
  onProgress?.({ done, total });
  await executor.run({
    handler: FOLD_HANDLER,
    shared: () => packPlan(plan),
    tasks: Array.from({ length: total }, (_, task) => ({
      repeat: Math.floor(task / folds),
      fold: task % folds,
    })),
    seconds: guessSeconds(plan),
    runHere: runner.run,
    receive({ repeat, fold }, heldOut) {
      const own = waiting[repeat].set(fold, heldOut);
      if (own.size === folds) {
        const ordered = [...own].sort(([a], [b]) => a - b).map(([, each]) => each);
        splits[repeat] = poolFolds(sample, runner.deal(repeat), ordered);
        own.clear();
      }
      onProgress?.({ done: ++done, total });
    },
    signal,
  });
  return splits;
}

import { allRows } from '@riesz/core';
import { balanceRunner, type RootWeights } from '../balance/tasks';
import { foldRunner } from '../crossfit/fold';
import { createPool, type Split } from '../crossfit/pool';
import type { Plan } from '../plan/plan';

/** What was fitted in one block, with rows and units as the block numbers them. */
export interface FittedBlock {
  /** The regressions, in each repeat. */
  readonly splits: readonly Split[];
  /** The weights of each mean. */
  readonly weights: readonly RootWeights[];
}

/** Cross-fits and balances a block as a study of its own. */
export function fitBlock(plan: Plan, repeats: number): FittedBlock {
  const { sample, folds } = plan;
  const { deal, run } = foldRunner(plan);
  const splits = Array.from(allRows(repeats), (repeat) => {
    const pool = createPool(sample, deal(repeat), folds);
    for (let fold = 0; fold < folds; fold++) pool.add(fold, run({ repeat, fold }));
    return pool.finish();
  });
  const roots = sample.graph.roots.map(({ name }) => name);
  return { splits, weights: balanceRunner(plan)({ roots }) };
}

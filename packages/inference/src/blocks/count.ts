import { lookUp } from '@riesz/core/engine';
import { hasFixedEffects } from '../absorb/training';
import { isFixed } from '../balance/balance';
import type { Strata } from '../crossfit/folds';
import { isBalanced, type Plan } from '../plan/plan';

/** A block has so many rows at least, */
const FEWEST_ROWS = 40_000;
/** and so many times √n. What its fits cannot resolve falls as one over that, like the standard error. */
const ROWS_A_ROOT = 100;
/** It has so many units or clusters of each subgroup and treatment cell. */
const FEWEST_UNITS = 2000;
/** Blocks come in fours where they can, which keeps two or four cores busy to the end. */
const ROUND = 4;

/** Whether a plan is large, and all its weights can be chosen beforehand and solved in any part of the rows. */
export function isDivisible(plan: Plan): boolean {
  const { sample, learners } = plan;
  const { graph, frame } = sample;
  return (
    frame.length >= 2 * FEWEST_ROWS &&
    !hasFixedEffects(sample) &&
    graph.roots.every((root) => isBalanced(plan, root) && isFixed(graph, root)) &&
    graph.stages.every(
      ({ name, instruments }) =>
        !instruments && Object.values(lookUp(learners, name)).every((learner) => learner.select),
    )
  );
}

/** The number of blocks for so many rows. It depends on the data alone, and never on the machine. */
export function countBlocks(rows: number, { ids, count }: Strata): number {
  const sizes = new Int32Array(count);
  for (let unit = 0; unit < ids.length; unit++) sizes[ids[unit]]++;
  const rarest = sizes.reduce((least, size) => Math.min(least, size || least), ids.length);
  const most = Math.min(
    rows / Math.max(FEWEST_ROWS, ROWS_A_ROOT * Math.sqrt(rows)),
    rarest / FEWEST_UNITS,
  );
  const step = most >= ROUND ? ROUND : 2;
  return Math.max(1, step * Math.floor(most / step));
}

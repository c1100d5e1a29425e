import type { Frame } from '../data/frame';
import { positionsWhere } from '../data/rows';

/**
 * The observational rows, if `by` names groups of the experiment alone, such as several experiments
 * that share one history. `membership` is 1 on the experiment's rows and 0 on the others.
 */
export function findSharedRows(
  frame: Frame,
  by: string | undefined,
  membership: Float64Array,
): Int32Array | undefined {
  if (by === undefined) return undefined;
  const { values } = frame.column(by);
  const [others, own] = [0, 1].map((side) => {
    const seen = values.filter((value, row) => membership[row] === side && !Number.isNaN(value));
    return new Set(seen);
  });
  // A measurement may have no value in common either, but it has many on both sides.
  if (others.size > 1 || [...others].some((value) => own.has(value))) return undefined;
  return positionsWhere(frame.length, (row) => membership[row] === 0);
}

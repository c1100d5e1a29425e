import type { Column } from '../data/column';
import { gather, gatherRows } from '../data/rows';

/**
 * One argument of the function to learn. `values` is the frame's whole column, the same array in
 * every fold and regression; rows that no point uses may be NaN.
 */
export interface Input extends Column {
  readonly name: string;
  /**
   * A binary or categorical column that formulas set to one of its levels. Linear learners
   * interact their dictionary with the joint cells of these inputs.
   */
  readonly treatment: boolean;
}

/** Rows of a frame with a few inputs replaced: a view, not a copy. Read it with `readInput`. */
export interface Points {
  readonly inputs: readonly Input[];
  /** The frame row of each point. */
  readonly rows: Int32Array;
  /** For each input, its value at each point, or `undefined` where it is as observed. */
  readonly replaced: readonly (Float64Array | undefined)[];
}

/** One input's value at every point (a category's code), in `into` or in a new array. */
export function readInput(points: Points, input: number, into?: Float64Array): Float64Array {
  const replaced = points.replaced[input];
  if (!replaced) return gather(points.inputs[input].values, points.rows, into);
  if (!into) return replaced.slice();
  into.set(replaced);
  return into;
}

/** The points at the given positions. */
export function takePoints(points: Points, positions: Int32Array): Points {
  return {
    inputs: points.inputs,
    rows: gatherRows(points.rows, positions),
    replaced: points.replaced.map((values) => values && gather(values, positions)),
  };
}

/** The points from `start` up to `end`, without copying: for reading in blocks. */
export function slicePoints(points: Points, start: number, end: number): Points {
  return {
    inputs: points.inputs,
    rows: points.rows.subarray(start, end),
    replaced: points.replaced.map((values) => values?.subarray(start, end)),
  };
}

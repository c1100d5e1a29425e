import { gather, type Points, readInput } from '@riesz/core';
import { rising } from '@riesz/core/columns';

/** Some values in rising order, and the position of each. */
export interface Sorted {
  readonly order: Int32Array;
  readonly sorted: Float64Array;
}

/** An input's values at the points. They may be shared: do not write to them. */
export const valuesOf = (points: Points, input: number): Float64Array =>
  points.replaced[input] ?? readInput(points, input);

const known = new WeakMap<Float64Array, Sorted>();

/** Knots, steps and boxes all ask for the order of the same columns, which is found once. */
export function sortOnce(values: Float64Array): Sorted {
  const earlier = known.get(values);
  if (earlier) return earlier;
  const order = rising(values);
  const own = { order, sorted: gather(values, order) };
  known.set(values, own);
  return own;
}

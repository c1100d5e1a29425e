import { type Column, gather } from '@riesz/core';
import { scatter } from '@riesz/core/columns';

/** Chebyshev's polynomial from −1 to 1, and its tangent beyond. */
const chebyshev = (k: number, x: number): number =>
  Math.abs(x) <= 1
    ? Math.cos(k * Math.acos(x))
    : Math.sign(x) ** k * (1 + k * k * (Math.abs(x) - 1));

/**
 * Polynomials in n numbers that, like natural splines, are straight over the 3√n at each end. The data
 * cannot show where units go from their farthest states, so a free curve there would leave the Bellman
 * equation without a unique solution.
 */
function polynomials(values: Float64Array, degree: number): Float64Array[] {
  const [sorted, edge] = [values.toSorted(), Math.floor(3 * Math.sqrt(values.length))];
  const [least, most] = [sorted[edge], sorted[values.length - 1 - edge]];
  const scaled = values.map((value) => (2 * value - least - most) / (most - least || 1));
  return Array.from({ length: degree + 1 }, (_, k) => scaled.map((x) => chebyshev(k, x)));
}

/** Functions of a variable that are zero but at some points: a constant, and then its few levels or else polynomials. */
export function expand(
  { values, levels }: Column,
  points: Int32Array,
  degree: number,
): Float64Array[] {
  const own = gather(values, points);
  const indicator = (level: number): Float64Array => own.map((code) => +(code === level));
  const distinct = [...new Set(own)];
  const functions =
    levels || distinct.length <= degree + 1
      ? [own.map(() => 1), ...distinct.slice(1).map(indicator)]
      : polynomials(own, degree);
  return functions.map((each) => scatter(each, points, new Float64Array(values.length)));
}

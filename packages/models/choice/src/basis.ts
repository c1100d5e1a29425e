import { type Column, dot, gather } from '@riesz/core';
import { scatter } from '@riesz/core/columns';

/** A function with less of its size left, once the earlier ones are taken out, adds nothing. */
const COLLINEAR = 1e-6;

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

/** Functions that span the same as these on some points, and are orthonormal there. */
export function orthonormalise(
  functions: readonly Float64Array[],
  points: Int32Array,
): Float64Array[] {
  const inner = (left: Float64Array, right: Float64Array): number =>
    dot(gather(left, points), gather(right, points)) / points.length;
  const basis: Float64Array[] = [];
  for (const own of functions) {
    const rest = basis.reduce((left, earlier) => {
      const slope = inner(left, earlier);
      return left.map((value, i) => value - slope * earlier[i]);
    }, own);
    const size = Math.sqrt(inner(rest, rest));
    if (size > COLLINEAR * Math.sqrt(inner(own, own)))
      basis.push(rest.map((value) => value / size));
  }
  return basis;
}

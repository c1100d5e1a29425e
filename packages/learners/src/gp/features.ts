import type { Points } from '@riesz/core';
import { squareRoots } from '@riesz/core/columns';
import { roundUp } from '../simd/kernel';
import type { Symmetric } from '../simd/triangular';
import type { InputAxis } from './factors';
import { type Design, type Feature, ONES, Scan } from './scan';

export type { Design, Feature };

/** `Σ coefficients[f] × feature f`, at each point. */
export function evaluate(
  design: Design,
  coefficients: ArrayLike<number>,
  at: Points,
): Float64Array {
  const [scan, values] = [new Scan(design, at), new Float64Array(at.rows.length)];
  scan.run(coefficients.length, coefficients, [[scan.evaluate(design.features), values]]);
  return values;
}

/** Each feature's values at the points. */
export function tabulate(design: Design, points: Points): Float64Array[] {
  const [scan, { features }] = [new Scan(design, points), design];
  const first = scan.reserve(features.length);
  const kept = features.map((_, f) => [first + f, new Float64Array(points.rows.length)] as const);
  scan.place(features, ONES, first);
  scan.run(0, [], kept);
  return kept.map(([, values]) => values);
}

/** Each feature's weighted total over the points. */
export function totals(design: Design, points: Points, weights: Float64Array): Float64Array {
  const scan = new Scan(design, points);
  scan.addTotals(design.features, scan.read(weights));
  return scan.run(design.features.length);
}

/** Each feature's square in a typical row of those that it rests on: Σ w f⁴ / Σ w f². */
export function typicalSquares(
  design: Design,
  points: Points,
  weights: Float64Array,
): Float64Array {
  const [scan, { features }] = [new Scan(design, points), design];
  const [column, { length }] = [scan.read(weights), features];
  for (const at of [length, 0]) {
    scan.squareFactors();
    scan.addTotals(features, column, at);
  }
  const sums = scan.run(2 * length);
  return sums.subarray(0, length).map((fourth, f) => fourth / (sums[length + f] || 1));
}

/** The sum of the features' squares, at each point. */
export function sumSquares(design: Design, at: Points): Float64Array {
  const [scan, values] = [new Scan(design, at), new Float64Array(at.rows.length)];
  const ones = design.features.map(() => 1);
  scan.squareFactors();
  scan.run(ones.length, ones, [[scan.evaluate(design.features), values]]);
  return values;
}

/** Multiplies coefficients by the features' Gram matrix, which is never formed: one pass over the points. */
export function gramMultiplier(
  design: Design,
  points: Points,
  weights: Float64Array,
): (coefficients: Float64Array) => Float64Array {
  const [scan, { features }] = [new Scan(design, points), design];
  const [fitted, { length }] = [scan.evaluate(features), features];
  scan.multiply(fitted, fitted, scan.read(weights));
  scan.addTotals(features, fitted, length);
  return (coefficients) => scan.run(2 * length, coefficients).subarray(length);
}

/**
 * The weighted totals of the products of the `fresh` features: with each other, in a lower triangle,
 * and with the `known` ones. Rows are padded to multiples of 4. Weights must not be negative.
 */
export function crossProducts(
  axes: readonly InputAxis[],
  [fresh, known]: [readonly Feature[], readonly Feature[]],
  points: Points,
  weights: Float64Array,
): { within: Symmetric; across: Float64Array } {
  const [height, width] = [roundUp(fresh.length, 4), roundUp(known.length, 4)];
  const scan = new Scan({ axes, features: [...fresh, ...known] }, points);
  const [roots, a, b] = [
    scan.read(squareRoots(weights)),
    scan.reserve(height),
    scan.reserve(width),
  ];
  scan.place(fresh, roots, a);
  scan.place(known, roots, b);
  scan.cross(0, a, height, a, height);
  scan.cross(height * height, a, height, b, width);
  const sums = scan.run(height * (height + width));
  return { within: sums.subarray(0, height * height), across: sums.subarray(height * height) };
}

/** What a fit leaves unexplained at each point, and the variance that each point adds to a total. */
export interface Residuals {
  readonly points: Points;
  readonly residuals: Float64Array;
  readonly squares: Float64Array;
}

/**
 * For the product of any of the `left` features with any of the `right`: its total against the
 * residuals, and that total's variance. A row of either matrix has `width` entries.
 */
export function scoreProducts(
  axes: readonly InputAxis[],
  [left, right]: [readonly Feature[], readonly Feature[]],
  { points, residuals, squares }: Residuals,
): { scores: Float64Array; variances: Float64Array; width: number } {
  const [height, width] = [roundUp(left.length, 4), roundUp(right.length, 4)];
  const [size, scan] = [height * width, new Scan({ axes, features: [...left, ...right] }, points)];
  const [a, b] = [scan.reserve(height), scan.reserve(width)];
  [residuals, squares].forEach((weights, k) => {
    if (k > 0) scan.squareFactors();
    scan.place(left, scan.read(weights), a);
    scan.place(right, ONES, b);
    scan.cross(k * size, a, height, b, width);
  });
  const sums = scan.run(2 * size);
  return { scores: sums.subarray(0, size), variances: sums.subarray(size), width };
}

import type { Points } from '@riesz/core';
import { squareRoots } from '@riesz/core/columns';
import { BLOCK } from '../simd/columns';
import { roundUp } from '../simd/kernel';
import type { Symmetric } from '../simd/triangular';
import type { InputAxis } from './factors';
import { type Design, type Feature, ONES, place, scan, SPARE, WEIGHTS } from './scan';

export type { Design, Feature };

/** `Σ coefficients[f] × feature f`, at each point. */
export function evaluate(
  design: Design,
  coefficients: ArrayLike<number>,
  at: Points,
): Float64Array {
  const values = new Float64Array(at.rows.length);
  scan(design, at, { columns: 1, sums: 0 }, (block, start, end) => {
    // Not chained: once Firefox has optimised it, `subarray(…).fill(…)` returns the whole array.
    const total = block.values.subarray(block.own * BLOCK, (block.own + 1) * BLOCK);
    total.fill(0);
    for (let f = 0; f < design.features.length; f++) {
      block.addScaled(block.own, block.product(f, ONES, SPARE), coefficients[f]);
    }
    values.set(total.subarray(0, end - start), start);
  });
  return values;
}

/** Each feature's values at the points. */
export function tabulate(design: Design, points: Points): Float64Array[] {
  const columns = design.features.map(() => new Float64Array(points.rows.length));
  scan(design, points, { columns: 0, sums: 0 }, (block, start, end) =>
    columns.forEach((column, f) => {
      const from = block.product(f, ONES, SPARE) * BLOCK;
      column.set(block.values.subarray(from, from + end - start), start);
    }),
  );
  return columns;
}

/** Each feature's weighted total over the points. */
export function totals(design: Design, points: Points, weights: Float64Array): Float64Array {
  const { length } = design.features;
  return scan(design, points, { columns: 0, sums: length }, (block) => {
    block.weigh(weights);
    for (let f = 0; f < length; f++) {
      block.sums[f] += block.dot(block.product(f, ONES, SPARE), WEIGHTS);
    }
  });
}

/** Each feature's square in a typical row of those that it rests on: Σ w f⁴ / Σ w f². */
export function typicalSquares(
  design: Design,
  points: Points,
  weights: Float64Array,
): Float64Array {
  const { length } = design.features;
  const sums = scan(design, points, { columns: 1, sums: 2 * length }, (block) => {
    block.weigh(weights);
    for (let f = 0; f < length; f++) {
      const column = block.product(f, ONES, SPARE);
      block.multiply(SPARE, column, column);
      block.multiply(block.own, SPARE, WEIGHTS);
      block.sums[f] += block.dot(block.own, SPARE);
      block.sums[length + f] += block.dot(block.own, ONES);
    }
  });
  return sums.subarray(0, length).map((fourth, f) => fourth / (sums[length + f] || 1));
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
  rounded = false,
): { within: Symmetric; across: Float64Array } {
  const [height, width] = [roundUp(fresh.length, 4), roundUp(known.length, 4)];
  const [features, roots] = [[...fresh, ...known], squareRoots(weights)];
  const room = { columns: height + width, sums: height * (height + width) };
  const sums = scan({ axes, features }, points, room, (block) => {
    const [a, b] = [block.own, block.own + height];
    block.weigh(roots);
    place(block, 0, fresh.length, WEIGHTS, a);
    place(block, fresh.length, features.length, WEIGHTS, b);
    if (rounded) {
      for (let f = 0; f < fresh.length; f++) block.round(a + f);
      for (let f = 0; f < known.length; f++) block.round(b + f);
    }
    block.cross(0, a, height, a, height, rounded);
    block.cross(height * height, a, height, b, width, rounded);
  });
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
  const [size, features] = [height * width, [...left, ...right]];
  const [room, spreads] = [{ columns: height + width, sums: 2 * size }, squareRoots(squares)];
  const sums = scan({ axes, features }, points, room, (block) => {
    const [a, b] = [block.own, block.own + height];
    block.weigh(residuals);
    place(block, 0, left.length, WEIGHTS, a);
    place(block, left.length, features.length, ONES, b);
    block.cross(0, a, height, b, width);
    block.weigh(spreads);
    place(block, 0, left.length, WEIGHTS, a);
    for (let column = a; column < b + width; column++) block.multiply(column, column, column);
    block.cross(size, a, height, b, width);
  });
  return { scores: sums.subarray(0, size), variances: sums.subarray(size), width };
}

import { dot } from '@riesz/core';
import { triangularBinary } from './binaries';
import { defineKernel, roundUp } from './kernel';

interface TriangularFunctions {
  substitute(rows: number, lower: number, stride: number, from: number, to: number): void;
}

const kernel = /* @__PURE__ */ defineKernel<TriangularFunctions>(triangularBinary);

/** The lower triangle of a symmetric matrix, whose rows are `size` rounded up to a multiple of 4. */
export type Symmetric = Float64Array;

export interface RidgeSolution extends Pick<Factored, 'ridge'> {
  readonly solution: Float64Array;
  /** The diagonal of the inverse, if it was asked for. */
  readonly inverse: Float64Array;
  /** The inverse's block of the `last` unknowns, row by row. */
  readonly covariance: Float64Array;
}

/** A Gram matrix is summed in single precision, whose rounding a ridge of this relative size mostly covers. */
const ROUNDING = 1e-5;

/**
 * Finishes the factor's 4 × 4 block at `first`, once its rows are done to the left of it. In exact
 * arithmetic a pivot is at least its own ridge, so one far below that is a failure.
 */
function factorBlock(
  lower: Float64Array,
  width: number,
  first: number,
  least: Float64Array,
): boolean {
  for (let i = first; i < first + 4; i++) {
    for (let j = first; j <= i; j++) {
      let left = lower[i * width + j];
      for (let k = 0; k < j; k++) left -= lower[i * width + k] * lower[j * width + k];
      if (i === j && left < least[i] / 2) return false;
      lower[i * width + j] = i === j ? Math.sqrt(left) : left / lower[j * width + j];
    }
  }
  return true;
}

/** Replaces `x` with `L⁻ᵀ x`. */
function substituteBack(lower: Float64Array, width: number, x: Float64Array): Float64Array {
  for (let i = x.length - 1; i >= 0; i--) {
    const value = (x[i] /= lower[i * width + i]);
    for (let k = 0; k < i; k++) x[k] -= lower[i * width + k] * value;
  }
  return x;
}

/** Cholesky's factor of a matrix with a ridge. */
export interface Factored {
  /** The ridge, with what was added to it against rounding. */
  readonly ridge: Float64Array;
  solve(linear: Float64Array): Float64Array;
  /** Four columns of the factor's inverse, from a multiple of 4 on. They last until the next call. */
  invert(first: number): Float64Array;
}

/**
 * Lends the factor of `gram + diag(ridge)`, for a positive `ridge`. The ridge is raised until it covers
 * the matrix's rounding, which would otherwise grow without bound.
 */
export function withFactor<Result>(
  gram: Symmetric,
  ridge: Float64Array,
  work: (factored: Factored) => Result,
): Result {
  const size = ridge.length;
  const width = roundUp(size, 4);
  const least = new Float64Array(width).fill(1);
  const [stride, spareAt] = [8 * width, 8 * width * width];
  return kernel(spareAt + 4 * stride, ({ substitute }, memory) => {
    const lower = new Float64Array(memory, 0, width * width);
    const spare = new Float64Array(memory, spareAt, 4 * width);
    const factor = (rounding: number): boolean => {
      lower.set(gram);
      ridge.forEach((own, i) => (least[i] = own + rounding * gram[i * width + i]));
      for (let i = 0; i < width; i++) lower[i * width + i] += least[i];
      for (let first = 0; first < width; first += 4) {
        substitute(first * stride, 0, stride, 0, first);
        if (!factorBlock(lower, width, first, least)) return false;
      }
      return true;
    };
    for (let rounding = ROUNDING; !factor(rounding);) rounding *= 10;
    return work({
      ridge: least.subarray(0, size),
      solve(linear) {
        spare.fill(0).set(linear);
        substitute(spareAt, 0, stride, 0, width);
        return substituteBack(lower, width, spare.slice(0, size));
      },
      invert(first) {
        spare.fill(0);
        for (let row = 0; row < 4; row++) spare[row * width + first + row] = 1;
        substitute(spareAt, 0, stride, first, width);
        return spare;
      },
    });
  });
}

/** Solves `(gram + diag(ridge)) x = linear`. */
export function solveRidge(
  gram: Symmetric,
  ridge: Float64Array,
  linear: Float64Array,
  { invert = false, last = 0 } = {},
): RidgeSolution {
  const size = ridge.length;
  const width = roundUp(size, 4);
  return withFactor(gram, ridge, (factored) => {
    // The inverse holds the products of the columns of the factor's inverse.
    const [inverse, columns] = [new Float64Array(invert ? width : 0), [] as Float64Array[]];
    const from = size - last;
    for (let first = invert ? 0 : from - (from % 4); first < size && (invert || last); first += 4) {
      const spare = factored.invert(first);
      for (let row = 0, i = first; row < 4 && i < size; row++, i++) {
        const column = spare.subarray(row * width + first, (row + 1) * width);
        if (invert) inverse[i] = dot(column, column);
        if (i >= from) columns.push(spare.slice(row * width + from, (row + 1) * width));
      }
    }
    const covariance = new Float64Array(last * last);
    columns.forEach((column, i) => {
      const tail = column.subarray(i);
      for (let k = 0; k <= i; k++) {
        let total = 0;
        for (let at = 0; at < tail.length; at++) total += tail[at] * columns[k][i + at];
        covariance[i * last + k] = covariance[k * last + i] = total;
      }
    });
    const solution = factored.solve(linear);
    return { solution, inverse: inverse.subarray(0, size), covariance, ridge: factored.ridge };
  });
}

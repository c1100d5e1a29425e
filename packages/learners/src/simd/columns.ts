import { columnsBinary } from './binaries';
import { defineKernel, roundUp } from './kernel';

interface ColumnFunctions {
  multiply(out: number, a: number, b: number, length: number): void;
  addScaled(out: number, a: number, scale: number, length: number): void;
  rescale(out: number, a: number, scale: number, shift: number, length: number): void;
  addRamp(out: number, a: number, low: number, high: number, slope: number, length: number): void;
  standardise(out: number, a: number, mean: number, scale: number, length: number): void;
  clamp(out: number, a: number, low: number, high: number, length: number): void;
  indicate(
    out: number,
    a: number,
    low: number,
    high: number,
    inside: number,
    outside: number,
    length: number,
  ): void;
  recur(older: number, first: number, newer: number, length: number): void;
  dot(a: number, b: number, length: number): number;
  round(a: number, length: number): void;
  cross(
    sums: number,
    a: number,
    height: number,
    b: number,
    width: number,
    stride: number,
    length: number,
    rounded: boolean,
  ): void;
}

const kernel = /* @__PURE__ */ defineKernel<ColumnFunctions>(columnsBinary);

/** The rows in a block. Its columns stay in the cache, and a power of two would make them collide. */
export const BLOCK = 248;
const STRIDE = 4 * BLOCK;

/** Numbered columns of one block of rows, in single precision, with sums in double precision. */
export interface Columns {
  /** Column `k` starts at `k * BLOCK`. */
  readonly values: Float32Array;
  readonly sums: Float64Array;
  /** One more column, in double precision, for values whose mean may dwarf their spread. */
  readonly raw: Float64Array;
  /** Sets how many rows the operations read, which they round up to a multiple of 4. */
  resize(rows: number): void;
  multiply(out: number, a: number, b: number): void;
  addScaled(out: number, a: number, scale: number): void;
  /** `out = a × scale + shift`. */
  rescale(out: number, a: number, scale: number, shift: number): void;
  /** Adds a line in `a` that rises from zero at `low`, and is flat past `high`. */
  addRamp(out: number, a: number, low: number, high: number, slope: number): void;
  /** `out = (raw − mean) × scale`. */
  standardise(out: number, mean: number, scale: number): void;
  clamp(out: number, a: number, low: number, high: number): void;
  /** `out` is `inside` where `low < a ≤ high`, and `outside` elsewhere. */
  indicate(
    out: number,
    a: number,
    low: number,
    high: number,
    inside: number,
    outside: number,
  ): void;
  /** Chebyshev's recurrence: `older = 2 × first × newer − older`. */
  recur(older: number, first: number, newer: number): void;
  dot(a: number, b: number): number;
  /** Rounds a column to about four digits of its largest value, without bias. Only `cross` can then read it. */
  round(a: number): void;
  /**
   * Adds the products of `height` columns from `a` with `width` columns from `b` to the matrix at
   * `sums[at]`. Both counts are multiples of 4. Where `a` is `b`, only the lower triangle is right.
   * It takes half the time if all the columns were `rounded`.
   */
  cross(at: number, a: number, height: number, b: number, width: number, rounded?: boolean): void;
}

/** Lends `count` columns and `size` sums, all zero, for the length of `work`. */
export function withColumns<Result>(
  count: number,
  size: number,
  work: (columns: Columns) => Result,
): Result {
  const [rawAt, sumsAt] = [count * STRIDE, (count + 2) * STRIDE];
  return kernel(sumsAt + 8 * size, (functions, memory) => {
    const {
      multiply,
      addScaled,
      rescale,
      addRamp,
      standardise,
      clamp,
      indicate,
      recur,
      dot,
      round,
      cross,
    } = functions;
    let length = STRIDE;
    return work({
      values: new Float32Array(memory, 0, count * BLOCK),
      sums: new Float64Array(memory, sumsAt, size),
      resize: (rows) => void (length = 4 * roundUp(rows, 4)),
      multiply: (out, a, b) => multiply(out * STRIDE, a * STRIDE, b * STRIDE, length),
      addScaled: (out, a, scale) => addScaled(out * STRIDE, a * STRIDE, scale, length),
      rescale: (out, a, scale, shift) => rescale(out * STRIDE, a * STRIDE, scale, shift, length),
      addRamp: (out, a, low, high, slope) =>
        addRamp(out * STRIDE, a * STRIDE, low, high, slope, length),
      raw: new Float64Array(memory, rawAt, BLOCK),
      standardise: (out, mean, scale) => standardise(out * STRIDE, rawAt, mean, scale, length),
      clamp: (out, a, low, high) => clamp(out * STRIDE, a * STRIDE, low, high, length),
      indicate: (out, a, low, high, inside, outside) =>
        indicate(out * STRIDE, a * STRIDE, low, high, inside, outside, length),
      recur: (older, first, newer) => recur(older * STRIDE, first * STRIDE, newer * STRIDE, length),
      dot: (a, b) => dot(a * STRIDE, b * STRIDE, length),
      round: (a) => round(a * STRIDE, length),
      cross: (at, a, height, b, width, rounded = false) =>
        cross(sumsAt + 8 * at, a * STRIDE, height, b * STRIDE, width, STRIDE, length, rounded),
    });
  });
}

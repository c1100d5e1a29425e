import { gramBinary } from './binaries';
import { defineKernel, roundUp } from './kernel';

interface GramFunctions {
  accumulate(sums: number, x: number, stride: number, width: number, rows: number): void;
}

const kernel = /* @__PURE__ */ defineKernel<GramFunctions>(gramBinary);

/** Columns in the SIMD kernel's memory, and several running sums of their products. */
export interface Products {
  /** Column `k` starts at `k * stride`. */
  readonly values: Float64Array;
  /** The lower triangle of sum `s` has its entry (a, b) at `(s * width + a) * width + b`. */
  readonly sums: Float64Array;
  readonly width: number;
  /** Adds the products over rows `from` up to `to` to one sum. */
  add(sum: number, from: number, to: number): void;
}

/** Lends `Products` for the length of `work`. */
export function withProducts(
  columns: number,
  stride: number,
  count: number,
  work: (products: Products) => void,
): void {
  const width = roundUp(columns, 4);
  const sumsAt = width * stride * 8;
  kernel(sumsAt + count * width * width * 8, ({ accumulate }, memory) => {
    const values = new Float64Array(memory, 0, width * stride);
    const sums = new Float64Array(memory, sumsAt, count * width * width);
    const add = (sum: number, from: number, to: number): void => {
      const at = sum * width * width;
      // The kernel takes rows in pairs, and a few hundred at a time stay in the cache.
      const end = to - ((to - from) % 2);
      for (let row = from; row < end; row += 256) {
        accumulate(sumsAt + at * 8, row * 8, stride * 8, width, Math.min(256, end - row));
      }
      for (let a = 0; end < to && a < columns; a++) {
        const value = values[a * stride + end];
        for (let b = 0; b <= a; b++) sums[at + a * width + b] += value * values[b * stride + end];
      }
    };
    work({ values, sums, width, add });
  });
}

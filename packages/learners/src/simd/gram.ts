import { gramBinary } from './binaries';
import { defineKernel, roundUp } from './kernel';

interface GramFunctions {
  accumulate(sums: number, x: number, stride: number, width: number, rows: number): void;
}

const kernel = /* @__PURE__ */ defineKernel<GramFunctions>(gramBinary);

/** The most rows in a block, and the length of each column that `fill` is given. */
export const GRAM_BLOCK = 256;
/** Not a power of two, or the columns would compete for the same lines of the cache. */
const STRIDE = (GRAM_BLOCK + 8) * 8;

/**
 * XᵀX for a matrix of `rows` × `width` that is never held whole, as a new symmetric
 * `width` × `width` array.
 *
 * `fill` is called for each block of rows in order. It writes row `start + i` of column `c` to
 * `columns[c][i]`, for every column and every row below `end`. The columns are the kernel's own
 * memory: they still hold the previous block, and must not be kept after `gram` returns.
 * For XᵀWX multiply each row by the root of its weight; for Xᵀy make y one more column.
 */
export function gram(
  width: number,
  rows: number,
  fill: (columns: readonly Float64Array[], start: number, end: number) => void,
): Float64Array {
  const padded = roundUp(width, 4);
  const sumsAt = padded * STRIDE;
  return kernel(sumsAt + padded * padded * 8, ({ accumulate }, memory) => {
    const columns = Array.from(
      { length: width },
      (_, c) => new Float64Array(memory, c * STRIDE, GRAM_BLOCK),
    );
    for (let start = 0; start < rows; start += GRAM_BLOCK) {
      const count = Math.min(GRAM_BLOCK, rows - start);
      fill(columns, start, start + count);
      if (count % 2 === 1) for (const column of columns) column[count] = 0;
      accumulate(sumsAt, 0, STRIDE, padded, roundUp(count, 2));
    }
    const sums = new Float64Array(memory, sumsAt, padded * padded);
    const products = new Float64Array(width * width);
    for (let i = 0; i < width; i++) {
      for (let j = 0; j <= i; j++) {
        products[i * width + j] = products[j * width + i] = sums[i * padded + j];
      }
    }
    return products;
  });
}

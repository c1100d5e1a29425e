import { columnsBinary } from './binaries';
import { defineKernel, roundUp } from './kernel';
import { Operation } from './operation';

interface ColumnFunctions {
  run(from: number, end: number, sums: number, stride: number, length: number): void;
}

const kernel = /* @__PURE__ */ defineKernel<ColumnFunctions>(columnsBinary);

/** The rows in a block. Its columns stay in the cache, and a power of two would make them collide. */
export const BLOCK = 248;
const STRIDE = 4 * BLOCK;

/** No program writes to this column. */
export const ZEROS = 0;

/** Pairs of a column and the position of a sum, one after another. */
export type Terms = readonly number[];

/**
 * Arithmetic on numbered columns in single precision, with sums in double precision. It is written down
 * once, and the kernel then runs it on each block of rows without returning in between.
 */
export class Program {
  readonly words: number[] = [];

  #write(
    operation: Operation,
    out: number,
    a: number,
    b: number,
    c = 0,
    d = 0,
    e = 0,
    f = 0,
    g = 0,
    h = 0,
    i = 0,
  ): void {
    this.words.push(operation, out, a, b, c, d, e, f, g, h, i);
  }

  #writeFour(operation: Operation, out: number, a: number, terms: Terms, at: number): void {
    this.words.push(operation, out, a);
    for (let k = at; k < at + 8; k++) this.words.push(k < terms.length ? terms[k] : ZEROS);
  }

  multiply(out: number, a: number, b: number): void {
    this.#write(Operation.Multiply, out, a, b);
  }

  /** `out += a × b`. */
  addProduct(out: number, a: number, b: number): void {
    this.#write(Operation.AddProduct, out, a, b);
  }

  /** `out = a × scale + shift`. */
  rescale(out: number, a: number, scale: number, shift: number): void {
    this.#write(Operation.Rescale, out, a, scale, shift);
  }

  /** Adds a line in `a` that rises from zero at `low`, and is flat past `high`. */
  addRamp(out: number, a: number, low: number, high: number, slope: number): void {
    this.#write(Operation.AddRamp, out, a, low, high, slope);
  }

  /** `out = (raw − mean) × scale`. A raw column is in double precision, and so takes the room of two. */
  standardise(out: number, raw: number, mean: number, scale: number): void {
    this.#write(Operation.Standardise, out, raw, mean, scale);
  }

  clamp(out: number, a: number, low: number, high: number): void {
    this.#write(Operation.Clamp, out, a, low, high);
  }

  /** `out` is `inside` where `low < a ≤ high`, and `outside` elsewhere. */
  indicate(
    out: number,
    a: number,
    low: number,
    high: number,
    inside: number,
    outside: number,
  ): void {
    this.#write(Operation.Indicate, out, a, low, high, inside, outside);
  }

  /** Chebyshev's recurrence: `older = 2 × first × newer − older`. */
  recur(older: number, first: number, newer: number): void {
    this.#write(Operation.Recur, older, first, newer);
  }

  /** `out` is the total of some columns, each times its sum. */
  combine(out: number, terms: Terms): void {
    for (let at = 0; at < terms.length; at += 8)
      this.#writeFour(Operation.AddFour, out, at === 0 ? ZEROS : out, terms, at);
  }

  /** Adds each column's dot product with `weights` to its sum. */
  addDots(weights: number, terms: Terms): void {
    for (let at = 0; at < terms.length; at += 8)
      this.#writeFour(Operation.DotFour, ZEROS, weights, terms, at);
  }

  /**
   * Adds the products of `height` columns from `a` with `width` columns from `b` to the matrix at
   * `sums[at]`. Both counts are multiples of 4. Where `a` is `b`, only the lower triangle is right.
   */
  cross(at: number, a: number, height: number, b: number, width: number): void {
    this.#write(Operation.Cross, a, b, at, height, width);
  }
}

/** What programs work on. */
export interface Columns {
  /** Column `k` starts at `k * BLOCK`. */
  readonly values: Float32Array;
  readonly sums: Float64Array;
  /** Two columns from this one on, as one in double precision. */
  raw(column: number): Float64Array;
  /** Runs one of the programs on so many rows, rounded up to a multiple of 4. */
  run(program: Program, rows: number): void;
}

/** Lends some programs their columns and sums, all zero, for the length of `work`. */
export function withColumns<Result>(
  programs: readonly Program[],
  room: { readonly columns: number; readonly sums: number },
  work: (columns: Columns) => Result,
): Result {
  const sumsAt = room.columns * STRIDE;
  const starts = [sumsAt + 8 * (room.sums + 1)];
  programs.forEach(({ words }, k) => starts.push(starts[k] + 8 * words.length));
  return kernel(starts[programs.length], ({ run }, memory) => {
    programs.forEach(({ words }, k) => new Float64Array(memory, starts[k]).set(words));
    return work({
      values: new Float32Array(memory, 0, room.columns * BLOCK),
      sums: new Float64Array(memory, sumsAt, room.sums),
      raw: (column) => new Float64Array(memory, column * STRIDE, BLOCK),
      run(program, rows) {
        const k = programs.indexOf(program);
        run(starts[k], starts[k + 1], sumsAt, STRIDE, 4 * roundUp(rows, 4));
      },
    });
  });
}

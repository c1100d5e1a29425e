import { treesBinary } from '../simd/binaries';
import { defineKernel, roundUp } from '../simd/kernel';
import type { Binned, Grid } from './grid';
import type { Splits } from './tree';

// prettier-ignore
interface Passes {
  fillAll(into: number, start: number, end: number, pairs: number, codes: number, width: number, offsets: number): void;
  fillOne(first: number, last: number, start: number, end: number, pairs: number, column: number): void;
  partition(start: number, end: number, spare: number, column: number, cut: number, sides: number): number;
}

const kernel = /* @__PURE__ */ defineKernel<Passes>(treesBinary);

const PARTS = [
  'histograms',
  'pairs',
  'order',
  'spare',
  'offsets',
  'sides',
  'codes',
  'columns',
  'end',
] as const;

/** Where each part begins in the kernel's memory. */
type Addresses = Record<(typeof PARTS)[number], number>;

function layOut({ grid: { width, offsets }, codes, count }: Binned, histograms: number): Addresses {
  const bytes: Addresses = {
    histograms: 8 * offsets[width] * histograms,
    pairs: 16 * count,
    order: 4 * count,
    spare: 4 * count,
    offsets: 4 * width,
    sides: 256,
    codes: codes.length,
    columns: codes.length,
    end: 0,
  };
  const layout = { ...bytes };
  PARTS.reduce((at, part) => (layout[part] = at) + roundUp(bytes[part], 64), 0);
  return layout;
}

/** Binned points in the kernel's memory, and the passes over a run `order[start..end]` of them. */
export class Workspace {
  readonly grid: Grid;
  /**
   * Two numbers for each point: its gradient (`l − q g` under the squared loss) and its curvature (`q`).
   * Moving a set of points by Σ gradient / Σ curvature lowers the loss by (Σ gradient)² / Σ curvature.
   */
  readonly pairs: Float64Array;
  /** The same pairs, summed by input and bin. */
  readonly histograms: readonly Float64Array[];
  readonly order: Int32Array;
  private readonly sides: Uint8Array;

  constructor(
    { grid, codes, count }: Binned,
    histograms: number,
    private readonly at: Addresses,
    private readonly passes: Passes,
    memory: ArrayBuffer,
  ) {
    const { width, offsets } = (this.grid = grid);
    const length = offsets[width];
    this.pairs = new Float64Array(memory, at.pairs, 2 * count);
    this.histograms = Array.from(
      { length: histograms },
      (_, k) => new Float64Array(memory, at.histograms + 8 * length * k, length),
    );
    this.order = new Int32Array(memory, at.order, count);
    this.sides = new Uint8Array(memory, at.sides, 256);
    new Int32Array(memory, at.offsets, width).set(offsets.subarray(0, width));
    new Uint8Array(memory, at.codes, codes.length).set(codes);
    // The codes again, input after input: what a pass over one input reads then lies together.
    for (let k = 0; k < grid.inputs.length; k++) {
      const column = new Uint8Array(memory, this.columnAddress(k), count);
      for (let j = 0; j < count; j++) column[j] = codes[j * width + k];
    }
  }

  /** Sums the points into the bins of every input. */
  fillAll(start: number, end: number, histogram: number): void {
    const { order, pairs, codes, offsets } = this.at;
    const into = this.histograms[histogram].fill(0).byteOffset;
    const { width } = this.grid;
    this.passes.fillAll(into, order + 4 * start, order + 4 * end, pairs, codes, width, offsets);
  }

  /** The same for one input and the first histogram, leaving the others' bins as they are. */
  fillOne(start: number, end: number, input: number): void {
    const { order, pairs, histograms } = this.at;
    const first = histograms + 8 * this.grid.offsets[input];
    const last = histograms + 8 * this.grid.offsets[input + 1];
    const column = this.columnAddress(input);
    this.passes.fillOne(first, last, order + 4 * start, order + 4 * end, pairs, column);
  }

  /** Turns a parent's histogram into that of one child, given the other's. */
  subtract(parent: number, child: number): void {
    const from = this.histograms[parent];
    const part = this.histograms[child];
    for (let at = 0; at < from.length; at++) from[at] -= part[at];
  }

  /** Puts the points that go left at a node first, and returns where the rest begin. */
  partition(start: number, end: number, { nodes, sides }: Splits, node: number): number {
    const { order, spare, sides: table } = this.at;
    const column = this.columnAddress(nodes[3 * node + 1]);
    const cut = nodes[3 * node + 2];
    if (cut < 0) this.sides.set(sides.subarray(~cut, ~cut + 256));
    return (
      start + this.passes.partition(order + 4 * start, order + 4 * end, spare, column, cut, table)
    );
  }

  /** The total gradient (`part` 0) or curvature (1) of the given points. */
  sumPairs(positions: Int32Array, part: 0 | 1): number {
    const { pairs } = this;
    let total = 0;
    for (let i = 0; i < positions.length; i++) total += pairs[2 * positions[i] + part];
    return total;
  }

  private columnAddress(input: number): number {
    return this.at.columns + input * this.order.length;
  }
}

/** Lends a workspace for the length of one call. Its arrays must not be used afterwards. */
export function withWorkspace<Result>(
  binned: Binned,
  histograms: number,
  work: (space: Workspace) => Result,
): Result {
  const at = layOut(binned, histograms);
  return kernel(at.end, (passes, memory) =>
    work(new Workspace(binned, histograms, at, passes, memory)),
  );
}

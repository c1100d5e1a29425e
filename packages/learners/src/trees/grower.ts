import { allRows, type Random } from '@riesz/core';
import type { Binned } from './grid';
import { SplitSearch } from './split';
import type { Tree } from './tree';
import { withWorkspace, type Workspace } from './workspace';

export interface Growth {
  readonly depth: number;
  /** The least size of a leaf, in units. */
  readonly leafSize: number;
  /** Curvature added to every node's, which draws the values of small ones towards zero. */
  readonly ridge: number;
  /** Try only this many inputs at each node, drawn at random. */
  readonly draw?: { readonly inputs: number; readonly random: Random };
}

/** Grows trees on one sample, depth first, reusing its buffers from tree to tree. */
export class Grower {
  /** After `grow`, node `k` holds the points `space.order[spans[2k]..spans[2k + 1]]`. */
  spans = new Int32Array(2 * 64);
  private shape = { nodes: new Int32Array(3 * 64), sides: new Uint8Array(0) };
  /** Each node's gradient and curvature. */
  private totals = new Float64Array(2 * 64);
  private count = 0;
  private sidesUsed = 0;
  private readonly inputs: Int32Array;
  private readonly search: SplitSearch;

  constructor(
    readonly space: Workspace,
    private readonly growth: Growth,
  ) {
    this.inputs = allRows(space.grid.inputs.length);
    this.search = new SplitSearch(space.grid);
    this.search.ridge = growth.ridge;
  }

  /** A tree on the given points, which count as `size` units. Its values are Newton steps. */
  grow(positions: Int32Array, size: number): Tree {
    const gradient = this.space.sumPairs(positions, 0);
    const curvature = this.space.sumPairs(positions, 1);
    this.space.order.set(positions);
    this.count = this.sidesUsed = 0;
    this.addNode(0, positions.length, gradient, curvature);
    // A hair under, so that a leaf of exactly the least size does not depend on rounding.
    this.search.leastCurvature = (this.growth.leafSize * (1 - 1e-9) * curvature) / size;
    if (curvature > 0 && this.splittable(0, 0)) {
      if (!this.growth.draw) this.space.fillAll(0, positions.length, 0);
      this.split(0, 0, 0);
    }
    return this.finish(curvature > 0 ? size / curvature : 0);
  }

  /** Sends other points down the last tree, so that `order` and `spans` describe them instead. */
  route(positions: Int32Array): void {
    const { shape, space, spans } = this;
    space.order.set(positions);
    spans[1] = positions.length;
    for (let node = 0; node < this.count; node++) {
      const left = shape.nodes[3 * node];
      if (left === 0) continue;
      const start = (spans[2 * left] = spans[2 * node]);
      const end = (spans[2 * left + 3] = spans[2 * node + 1]);
      const middle = space.partition(start, end, shape, node);
      spans[2 * left + 1] = spans[2 * left + 2] = middle;
    }
  }

  private splittable(node: number, depth: number): boolean {
    return depth < this.growth.depth && this.totals[2 * node + 1] >= 2 * this.search.leastCurvature;
  }

  private findSplit(node: number, histogram: number): void {
    const { search, inputs, spans, space } = this;
    const { draw } = this.growth;
    search.reset(this.totals[2 * node], this.totals[2 * node + 1]);
    for (let k = 0; k < inputs.length; k++) {
      if (draw) {
        if (k >= draw.inputs && search.input >= 0) return;
        const other = k + draw.random.below(inputs.length - k);
        const input = inputs[other];
        inputs[other] = inputs[k];
        inputs[k] = input;
        space.fillOne(spans[2 * node], spans[2 * node + 1], input);
      }
      search.consider(space.histograms[histogram], inputs[k]);
    }
  }

  /** Splits a node and its descendants. It may write over its own histogram and the later ones. */
  private split(node: number, depth: number, histogram: number): void {
    this.findSplit(node, histogram);
    if (this.search.input < 0) return;
    const left = this.addChildren(node);
    const { spans, space } = this;
    const leftIsSmaller = 2 * spans[2 * left + 1] < spans[2 * left] + spans[2 * left + 3];
    const small = leftIsSmaller ? left : left + 1;
    const large = leftIsSmaller ? left + 1 : left;
    const splitSmall = this.splittable(small, depth + 1);
    const splitLarge = this.splittable(large, depth + 1);
    // Where inputs are drawn, their bins are filled as they are tried, always in one histogram.
    const ofSmall = this.growth.draw ? histogram : histogram + 1;
    if (ofSmall > histogram && (splitSmall || splitLarge)) {
      space.fillAll(spans[2 * small], spans[2 * small + 1], ofSmall);
      if (splitLarge) space.subtract(histogram, ofSmall);
    }
    if (splitSmall) this.split(small, depth + 1, ofSmall);
    if (splitLarge) this.split(large, depth + 1, histogram);
  }

  private addChildren(node: number): number {
    const { input, cut, leftGradient, leftCurvature } = this.search;
    const { shape, spans, totals, count: left } = this;
    const { categorical, count: bins } = this.space.grid.bins[input];
    shape.nodes[3 * node] = left;
    shape.nodes[3 * node + 1] = input;
    shape.nodes[3 * node + 2] = categorical ? ~this.addSides(bins) : cut;
    const start = spans[2 * node];
    const end = spans[2 * node + 1];
    const middle = this.space.partition(start, end, shape, node);
    this.addNode(start, middle, leftGradient, leftCurvature);
    this.addNode(
      middle,
      end,
      totals[2 * node] - leftGradient,
      totals[2 * node + 1] - leftCurvature,
    );
    return left;
  }

  private addSides(bins: number): number {
    const { shape, sidesUsed } = this;
    if (sidesUsed + bins > shape.sides.length) {
      shape.sides = copied(shape.sides, new Uint8Array(2 * (sidesUsed + bins)));
    }
    shape.sides.set(this.search.goesRight.subarray(0, bins), sidesUsed);
    this.sidesUsed += bins;
    return sidesUsed;
  }

  private addNode(start: number, end: number, gradient: number, curvature: number): void {
    const node = this.count++;
    if (2 * node === this.spans.length) {
      this.spans = copied(this.spans, new Int32Array(4 * node));
      this.totals = copied(this.totals, new Float64Array(4 * node));
      this.shape.nodes = copied(this.shape.nodes, new Int32Array(6 * node));
    }
    this.shape.nodes[3 * node] = 0;
    this.spans[2 * node] = start;
    this.spans[2 * node + 1] = end;
    this.totals[2 * node] = gradient;
    this.totals[2 * node + 1] = curvature;
  }

  private finish(unitsPerCurvature: number): Tree {
    const { count, totals, shape } = this;
    const values = new Float64Array(count);
    const sizes = new Float64Array(count);
    for (let node = 0; node < count; node++) {
      const curvature = totals[2 * node + 1];
      values[node] = curvature > 0 ? totals[2 * node] / (curvature + this.growth.ridge) : 0;
      sizes[node] = curvature * unitsPerCurvature;
    }
    const nodes = shape.nodes.slice(0, 3 * count);
    return { nodes, sides: shape.sides.slice(0, this.sidesUsed), values, sizes };
  }
}

/** Lends a grower for the length of one call. The trees that it grows outlive it. */
export function withGrower<Result>(
  sample: Binned,
  growth: Growth,
  work: (grower: Grower) => Result,
): Result {
  const histograms = growth.draw ? 1 : growth.depth;
  return withWorkspace(sample, histograms, (space) => work(new Grower(space, growth)));
}

function copied<List extends Int32Array | Float64Array | Uint8Array>(from: List, into: List): List {
  into.set(from);
  return into;
}

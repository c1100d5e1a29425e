import type { Random } from '@riesz/core';

/** Points whose value is under the cut go to one side. */
export interface Cut {
  readonly values: Float64Array | Uint8Array;
  readonly at: number;
}

/** The leaves of a tree over some points, each in the points' own order. `chooseCut` ends a branch by giving none. */
export function partition(
  points: Int32Array,
  chooseCut: (node: Int32Array) => Cut | undefined,
): Int32Array[] {
  const [open, leaves]: Int32Array[][] = [[points.slice()], []];
  const above = new Int32Array(points.length);
  for (let node = open.pop(); node; node = open.pop()) {
    const cut = chooseCut(node);
    const under = cut ? moveUnder(node, cut, above) : 0;
    if (under === 0 || under === node.length) leaves.push(node);
    else open.push(node.subarray(0, under), node.subarray(under));
  }
  return leaves;
}

/** Moves the points under a cut to the front, and counts them. */
function moveUnder(node: Int32Array, { values, at }: Cut, above: Int32Array): number {
  let [low, high] = [0, 0];
  for (let i = 0; i < node.length; i++) {
    const point = node[i];
    const isUnder = +(values[point] < at);
    node[low] = above[high] = point;
    low += isUnder;
    high += 1 - isUnder;
  }
  for (let i = 0; i < high; i++) node[low + i] = above[i];
  return low;
}

/** How many coordinates compete to be a node's longest side. */
const SIDES = 5;
/** Points with ties can look alike where the node is not. */
const TRIES = 6;

/** Leaves of at most `size` points that lie close together. No target has a say in them. */
export function roundLeaves(
  points: Int32Array,
  coordinates: readonly Float64Array[],
  size: number,
  random: Random,
): Int32Array[] {
  return partition(points, (node) => {
    for (let tried = 0; node.length > size && tried < TRIES; tried++) {
      const a = node[random.below(node.length)];
      const b = node[random.below(node.length)];
      const c = node[random.below(node.length)];
      let [widest, values] = [0, coordinates[0]];
      for (let k = 0; k < SIDES; k++) {
        const own = coordinates[random.below(coordinates.length)];
        const width = Math.max(own[a], own[b], own[c]) - Math.min(own[a], own[b], own[c]);
        if (width <= widest) continue;
        widest = width;
        values = own;
      }
      if (widest > 0) return { values, at: (values[a] + values[b] + values[c]) / 3 };
    }
    return undefined;
  });
}

import type { Random } from '@riesz/core';

/** Points whose value is under the cut go to one side. */
export interface Cut {
  readonly values: Float32Array;
  readonly at: number;
}

/** A tree's leaves. Leaf `k` has the `points` from `starts[k]` up to `ends[k]`, in the order that they came in. */
export interface Leaves {
  readonly points: Int32Array;
  readonly starts: number[];
  readonly ends: number[];
}

/** In a loop of their own, the comparisons do not wait for the moves. */
function markUnder(
  points: Int32Array,
  start: number,
  end: number,
  { values, at }: Cut,
  isUnder: Uint8Array,
): void {
  for (let i = start; i < end; i++) isUnder[i] = +(values[points[i]] < at);
}

/** Moves a node's marked points to its front and the others to `above`, and returns where the first end. */
function moveMarked(
  points: Int32Array,
  start: number,
  end: number,
  marks: Uint8Array,
  above: Int32Array,
): number {
  let low = start;
  for (let i = start; i < end; i++) {
    const next = low + marks[i];
    points[low] = above[i - low] = points[i];
    low = next;
  }
  return low;
}

/** Grows a tree on some points, in place. `chooseCut` ends a branch by giving none. */
export function partition(
  points: Int32Array,
  chooseCut: (start: number, end: number) => Cut | undefined,
): Leaves {
  const leaves: Leaves = { points, starts: [], ends: [] };
  const above = new Int32Array(points.length);
  const isUnder = new Uint8Array(points.length);
  const open = [points.length];
  for (let start = 0; open.length > 0;) {
    const end = open[open.length - 1];
    const cut = chooseCut(start, end);
    if (cut) markUnder(points, start, end, cut, isUnder);
    const middle = cut ? moveMarked(points, start, end, isUnder, above) : end;
    for (let i = middle; i < end; i++) points[i] = above[i - middle];
    if (start < middle && middle < end) {
      open.push(middle);
    } else {
      leaves.starts.push(start);
      leaves.ends.push((start = open.pop() ?? end));
    }
  }
  return leaves;
}

/** How many coordinates compete to be a node's longest side. */
const SIDES = 5;
/** Points with ties can look alike where the node is not. */
const TRIES = 6;

/** A cut through three points, across the one of a few coordinates in which they lie furthest apart. */
function cutAcross(
  coordinates: readonly Float32Array[],
  a: number,
  b: number,
  c: number,
  random: Random,
): Cut | undefined {
  let widest = 0;
  let values = coordinates[0];
  for (let k = 0; k < SIDES; k++) {
    const own = coordinates[random.below(coordinates.length)];
    const width = Math.abs(own[a] - own[b]) + Math.abs(own[b] - own[c]) + Math.abs(own[c] - own[a]);
    if (width <= widest) continue;
    widest = width;
    values = own;
  }
  return widest > 0 ? { values, at: (values[a] + values[b] + values[c]) / 3 } : undefined;
}

/** Leaves of at most `size` points that lie close together. No target has a say in them. */
export function roundLeaves(
  given: Int32Array,
  coordinates: readonly Float32Array[],
  size: number,
  random: Random,
): Leaves {
  const points = given.slice();
  const draw = (start: number, end: number): number => points[start + random.below(end - start)];
  return partition(points, (start, end) => {
    let cut: Cut | undefined;
    for (let tried = 0; !cut && end - start > size && tried < TRIES; tried++)
      cut = cutAcross(coordinates, draw(start, end), draw(start, end), draw(start, end), random);
    return cut;
  });
}

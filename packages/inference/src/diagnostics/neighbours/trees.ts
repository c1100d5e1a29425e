import type { Random } from '@riesz/core';
import { BINS, type Coordinate } from './coordinates';
import { type Cut, type Leaves, partition } from './partition';

/** The fewest training points on either side of a cut. */
const LEAST = 3;

/** A node's training points, their targets less their mean, their bins, and a total and a count for each bin. */
interface Node {
  readonly points: Int32Array;
  readonly gaps: Float64Array;
  readonly binned: Uint8Array;
  readonly totals: Float64Array;
  readonly counts: Int32Array;
}

function centre({ points, gaps }: Node, target: Float64Array, start: number, end: number): void {
  let total = 0;
  for (let i = start; i < end; i++) total += gaps[i] = target[points[i]];
  for (let i = start, mean = total / (end - start); i < end; i++) gaps[i] -= mean;
}

/** Moves the best cut so far to one of a coordinate's bins, if that separates the targets better. */
function tryCuts(
  { points, gaps, binned, totals, counts }: Node,
  { bins, ranks }: Coordinate,
  start: number,
  end: number,
  best: { values: Float32Array; at: number; gain: number },
): void {
  for (let i = start; i < end; i++) binned[i] = bins[points[i]];
  for (let i = start; i < end; i++) {
    const bin = binned[i];
    const count = counts[bin] + 1;
    totals[bin] += gaps[i];
    counts[bin] = count;
  }
  for (let bin = 0, total = 0, below = 0, above = end - start; above > 0 && bin < BINS; bin++) {
    total += totals[bin];
    below += counts[bin];
    above -= counts[bin];
    totals[bin] = counts[bin] = 0;
    if (total * total <= best.gain * below * above || below < LEAST || above < LEAST) continue;
    best.gain = (total * total) / (below * above);
    best.values = ranks;
    best.at = bin + 1;
  }
}

/** The training points, and then the others. They are then first in every node. */
function trainingFirst(isTraining: Uint8Array): Int32Array {
  const points = new Int32Array(isTraining.length);
  let next = 0;
  for (let wanted = 1; wanted >= 0; wanted--) {
    for (let i = 0; i < points.length && next < points.length; i++) {
      points[next] = i;
      next += +(isTraining[i] === wanted);
    }
  }
  return points;
}

function endOfTraining(
  points: Int32Array,
  isTraining: Uint8Array,
  start: number,
  end: number,
): number {
  while (start < end) {
    const middle = (start + end) >> 1;
    if (isTraining[points[middle]]) start = middle + 1;
    else end = middle;
  }
  return start;
}

/**
 * The leaves of a regression tree that is grown on the `training` points, down to `size` of them.
 * The leaves hold only the other points, whose targets have had no say in them.
 */
export function honestLeaves(
  coordinates: readonly Coordinate[],
  target: Float64Array,
  isTraining: Uint8Array,
  size: number,
  random: Random,
): Leaves {
  const points = trainingFirst(isTraining);
  const gaps = new Float64Array(points.length);
  const node = {
    points,
    gaps,
    binned: new Uint8Array(points.length),
    totals: new Float64Array(BINS),
    counts: new Int32Array(BINS),
  };
  const order = [...coordinates];
  const { starts, ends } = partition(points, (start, last): Cut | undefined => {
    const end = endOfTraining(points, isTraining, start, last);
    if (end - start <= size) return undefined;
    centre(node, target, start, end);
    random.shuffle(order);
    const best = { values: order[0].ranks, at: 0, gain: 0 };
    for (let k = 0; 3 * k < 2 * order.length; k++) tryCuts(node, order[k], start, end, best);
    return best.at > 0 ? { values: best.values, at: best.at } : undefined;
  });
  const heldOut = starts.map((start, k) => endOfTraining(points, isTraining, start, ends[k]));
  return { points, starts: heldOut, ends };
}

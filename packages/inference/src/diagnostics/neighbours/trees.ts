import type { Random } from '@riesz/core';
import { BINS, type Coordinate } from './coordinates';
import { type Cut, partition } from './partition';

/** The fewest training points on either side of a cut. */
const LEAST = 3;

/** The cut that best separates the target's values at some points. */
function bestCut(
  coordinates: readonly Coordinate[],
  target: Float64Array,
  points: Int32Array,
  [totals, counts]: readonly Float64Array[],
): Cut | undefined {
  const { length } = points;
  let mean = 0;
  for (let i = 0; i < length; i++) mean += target[points[i]] / length;
  let [most, values, at] = [0, coordinates[0].bins, 0];
  for (const { bins } of coordinates) {
    for (let i = 0; i < length; i++) {
      const point = points[i];
      totals[bins[point]] += target[point] - mean;
      counts[bins[point]]++;
    }
    let [total, count] = [0, 0];
    for (let bin = 0; bin < BINS; bin++) {
      total += totals[bin];
      count += counts[bin];
      totals[bin] = counts[bin] = 0;
      const pairs = count * (length - count);
      if (total * total <= most * pairs || count < LEAST || length - count < LEAST) continue;
      most = (total * total) / pairs;
      values = bins;
      at = bin + 1;
    }
  }
  return at > 0 ? { values, at } : undefined;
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
): Int32Array[] {
  // With the training points first, they are first in every node.
  const points = new Int32Array(isTraining.length);
  let next = 0;
  for (const wanted of [1, 0])
    for (let i = 0; i < points.length; i++) if (isTraining[i] === wanted) points[next++] = i;
  const countTraining = (node: Int32Array): number => {
    let count = 0;
    while (count < node.length && isTraining[node[count]]) count++;
    return count;
  };
  const [order, scratch] = [
    [...coordinates.keys()],
    [new Float64Array(BINS), new Float64Array(BINS)],
  ];
  return partition(points, (node) => {
    const count = countTraining(node);
    if (count <= size) return undefined;
    const tried = random.shuffle(order).slice(0, Math.ceil((2 * order.length) / 3));
    return bestCut(
      tried.map((j) => coordinates[j]),
      target,
      node.subarray(0, count),
      scratch,
    );
  }).map((leaf) => leaf.subarray(countTraining(leaf)));
}

import {
  gather,
  type Points,
  positionsWhere,
  type Problem,
  takePoints,
  unitDraw,
} from '@riesz/core';
import { countBelow } from '@riesz/core/columns';

/** Weighted points from which centres, scales and knots are taken. */
export interface Pilot {
  readonly points: Points;
  readonly weights: Float64Array;
}

/** The number of distinct units among the points with `q > 0`. */
export function countUnits({ q, units }: Pick<Problem, 'q' | 'units'>): number {
  let count = 0;
  let previous = units[0] - 1;
  for (let j = 0; j < q.length; j++) {
    if (q[j] === 0 || units[j] === previous) continue;
    previous = units[j];
    count++;
  }
  return count;
}

/** The observed points of about `size` units; the same units whatever the seed or the role. */
export function pilotPositions(problem: Pick<Problem, 'q' | 'units'>, size: number): Int32Array {
  const { q, units } = problem;
  const share = size / countUnits(problem);
  return positionsWhere(q.length, (j) => q[j] > 0 && unitDraw(0, units[j]) < share);
}

export function takePilot(points: Points, q: Float64Array, positions: Int32Array): Pilot {
  return { points: takePoints(points, positions), weights: gather(q, positions) };
}

/** The first observed points: enough for a centre that only keeps rounding errors small. */
export function firstPositions(q: Float64Array, size: number): Int32Array {
  const positions: number[] = [];
  for (let j = 0; j < q.length && positions.length < size; j++) if (q[j] > 0) positions.push(j);
  return Int32Array.from(positions);
}

export function weightedMoments(
  values: Float64Array,
  weights: Float64Array,
): { mean: number; deviation: number } {
  if (values.length === 0) return { mean: 0, deviation: 0 };
  let [totalWeight, shift, square] = [0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    totalWeight += weights[i];
    shift += weights[i] * (values[i] - values[0]);
  }
  const mean = values[0] + shift / totalWeight;
  for (let i = 0; i < values.length; i++) square += weights[i] * (values[i] - mean) ** 2;
  return { mean, deviation: Math.sqrt(square / totalWeight) };
}

/** For each level, the least value at which the cumulative weight reaches that share. */
export function weightedQuantiles(
  values: Float64Array,
  weights: Float64Array,
  levels: readonly number[],
): number[] {
  const sorted = values.slice().sort();
  const reached = new Float64Array(sorted.length);
  for (let i = 0; i < values.length; i++) reached[countBelow(sorted, values[i])] += weights[i];
  for (let i = 1; i < reached.length; i++) reached[i] += reached[i - 1];
  // The slack keeps exact ties on one side, however the weights were summed.
  const total = reached[reached.length - 1] * (1 - 1e-10);
  return levels.map((level) => sorted[countBelow(reached, level * total)]);
}

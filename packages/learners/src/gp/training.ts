import {
  dot,
  type Points,
  positionsWhere,
  type Problem,
  sum,
  takeProblem,
  unitDraw,
} from '@riesz/core';
import { product } from '@riesz/core/columns';
import { weightedMoments } from '../problem/pilot';
import { type Clustering, independent } from './clustering';
import { type Gram, gramOn } from './gram';
import { describeInputs, type Variable } from './variables';

/** A regression's rows, with a target of mean 0 and variance 1, and weights that sum to `size`. */
export interface Training {
  readonly variables: readonly Variable[];
  readonly points: Points;
  readonly q: Float64Array;
  readonly y: Float64Array;
  /** The target times the weights. */
  readonly l: Float64Array;
  readonly gram: Gram;
  readonly units: Int32Array;
  readonly clustering: Clustering;
  readonly size: number;
  /** The standard deviation that the target had. */
  readonly scale: number;
}

/** A kernel is learned on about so many rows at most. */
const MOST_ROWS = 50_000;

/** What makes weights sum to their effective sample size (Kish's). */
export const kishScale = (q: Float64Array): number => sum(q) / dot(q, q);

export function standardise(whole: Problem): Training {
  const share = MOST_ROWS / whole.q.length;
  const kept = positionsWhere(whole.q.length, (j) => whole.q[j] > 0 && unitDraw(0, j) < share);
  const { points, q: given, l, units } = takeProblem(whole, kept);
  const [kish, target] = [kishScale(given), l.map((value, j) => value / given[j])];
  const { mean, deviation } = weightedMoments(target, given);
  const scale = deviation || 1;
  const [q, y] = [given.map((weight) => weight * kish), target.map((own) => (own - mean) / scale)];
  return {
    variables: describeInputs(points),
    points,
    q,
    y,
    l: product(q, y),
    gram: gramOn(points, q),
    units,
    clustering: independent,
    size: sum(q),
    scale,
  };
}

import {
  dot,
  gather,
  type Points,
  positionsWhere,
  type Problem,
  sum,
  takePoints,
  takeProblem,
  unitDraw,
} from '@riesz/core';
import {
  affine,
  areDistinct,
  findCopies,
  gatherRows,
  product,
  quotient,
  rowsToLearn,
  standardised,
} from '@riesz/core/columns';
import { weightedMoments } from '../problem/pilot';
import { type Clustering, independent } from './clustering';
import type { Derived } from './derived';
import { type Gram, gramOn } from './gram';
import { valuesOf } from './sorted';
import { describeInputs, type Variable } from './variables';

/** How the noise's size varies, as a share of its mean less one, and the power of that which its variance follows. */
export interface Spread extends Derived {
  readonly power: number;
}

/** A regression's rows, with a target of mean 0 and variance 1, and weights that sum to `size`. */
export interface Training {
  readonly variables: readonly Variable[];
  /** The scores, which are the last of the variables and of the points' inputs. */
  readonly derived: readonly Derived[];
  readonly points: Points;
  /** The rows' own weights, and those times their precisions, where the noise has a `spread`. */
  readonly shares: Float64Array;
  readonly q: Float64Array;
  readonly spread?: Spread;
  readonly y: Float64Array;
  /** The target times the weights. */
  readonly l: Float64Array;
  readonly gram: Gram;
  readonly units: Int32Array;
  readonly clustering: Clustering;
  readonly size: number;
  /** The size of the study's rows, of which these may be a sample. */
  readonly whole: number;
  /** A bound on the search's features, where no more could be used. */
  readonly room?: number;
  /** How many rows of the problem count as one, since they are copies. */
  readonly copies: number;
  /** The standard deviation that the target had. */
  readonly scale: number;
}

/** What makes weights sum to their effective sample size (Kish's). */
export const kishScale = (q: Float64Array): number => sum(q) / dot(q, q);

const effectiveSize = (q: Float64Array): number => sum(q) * kishScale(q);

/** A search reads its inputs hundreds of times, so they are gathered once. */
const gathered = (points: Points): Points => ({
  ...points,
  replaced: points.inputs.map((_, input) => valuesOf(points, input)),
});

/** More rows than this are seldom all read, so only those that are get gathered. */
const MOST_GATHERED = 25_000;

/** Each row once, with the weight of all its copies. They repeat its noise, which would pass for signal. */
function withoutCopies(problem: Problem): Problem {
  const { points, q, l } = problem;
  const target = quotient(l, q);
  const columns = (inputs: number[]): Float64Array[] => inputs.map((own) => valuesOf(points, own));
  const inputs = [...points.inputs.keys()];
  if (areDistinct([target, ...columns(inputs.slice(0, 1))])) return problem;
  const originals = findCopies(columns(inputs), [target]);
  if (!originals) return problem;
  const weights = new Float64Array(q.length);
  originals.forEach((first, j) => (weights[first] += q[j]));
  const merged = { ...problem, q: weights, l: product(weights, target) };
  return takeProblem(
    merged,
    positionsWhere(q.length, (j) => weights[j] > 0),
  );
}

/** Some rows with a target, standardised under these weights. */
export function withTarget(
  rows: Omit<Training, 'q' | 'y' | 'l' | 'gram'>,
  target: Float64Array,
  q: Float64Array,
): Training {
  const { mean, deviation } = weightedMoments(target, q);
  const y = standardised(target, mean, deviation || 1);
  const scale = rows.scale * (deviation || 1);
  return { ...rows, q, y, l: product(q, y), gram: gramOn(rows.points, q), scale };
}

/**
 * The rows that a search may read, of a problem that has this `share` of a study's. Its variables are
 * described on them, unless it is given some.
 */
export function standardise(
  problem: Problem,
  share = 1,
  variables?: readonly Variable[],
): Training {
  const { length } = problem.q;
  const read = Math.min(1, rowsToLearn(length / share) / length);
  const kept = positionsWhere(length, (j) => problem.q[j] > 0 && unitDraw(0, j) < read);
  const rows = takeProblem(problem, kept);
  const { points: viewed, q: given, l, units } = withoutCopies(rows);
  const points = given.length > MOST_GATHERED ? viewed : gathered(viewed);
  const shares = affine(given, kishScale(given));
  const described = {
    variables: variables ?? describeInputs(points),
    derived: [],
    points,
    shares,
    units,
    clustering: independent,
    size: sum(shares),
    whole: sum(shares) / read / share,
    copies: effectiveSize(rows.q) / effectiveSize(given),
    scale: 1,
  };
  return withTarget(described, quotient(l, given), shares);
}

/** About so many of some rows, at random. */
export function thin(rows: Training, count: number): Training {
  const { points, y, units } = rows;
  if (count >= y.length) return { ...rows, points: gathered(points) };
  const kept = positionsWhere(y.length, (j) => unitDraw(1, j) < count / y.length);
  const shares = gather(rows.shares, kept);
  const some = {
    points: gathered(takePoints(points, kept)),
    units: gatherRows(units, kept),
    shares,
    size: sum(shares),
  };
  return withTarget({ ...rows, ...some }, gather(y, kept), shares);
}

/** Each row's residual times its weight, in place of its fitted value. */
export function residualsOf({ q, y }: Training, fitted: Float64Array): Float64Array {
  for (let j = 0; j < q.length; j++) fitted[j] = q[j] * (y[j] - fitted[j]);
  return fitted;
}

/** The weighted sum of squares of such residuals. */
export function squaresOf({ q }: Training, residuals: Float64Array): number {
  let total = 0;
  for (let j = 0; j < q.length; j++) total += (residuals[j] * residuals[j]) / q[j];
  return total;
}

import type { Centred } from './quadratic';

/**
 * The penalised terms: each feature once for all groups, and once more for each group's departure
 * from that. Solvers work on the groups' own Gram matrices, so the interacted one is never formed.
 */
export interface Dictionary {
  /** The number of features, the constant included. */
  readonly size: number;
  readonly groups: number;
  readonly feature: Int32Array;
  /** Term `j` is on in the groups from `first[j]` up to `end[j]`. */
  readonly first: Int32Array;
  readonly end: Int32Array;
  /** What multiplies each coefficient in the penalty. */
  readonly loading: Float64Array;
  /** Each feature's variance within groups. */
  readonly variance: Float64Array;
}

/** A way to solve one loss at a sequence of penalties, each from the solution before. */
export interface Path {
  /** The coefficient of each term, which is updated in place. */
  readonly theta: Float64Array;
  /** `tolerance` is the share of the loss's range that may be left. */
  solve(penalty: number, tolerance: number, loading?: Float64Array): void;
}

export interface PenaltySolver {
  readonly name: string;
  /** The penalties to try, descending. */
  grid(dictionary: Dictionary, loss: readonly Centred[]): number[];
  /** The penalty is multiplied by `totalWeight`. */
  path(
    dictionary: Dictionary,
    loss: readonly Centred[],
    totalWeight: number,
    start?: Float64Array,
  ): Path;
  /** The penalty term at a penalty of 1. */
  size(theta: Float64Array, loading: Float64Array): number;
}

export const sumWeights = (loss: readonly Centred[]): number =>
  loss.reduce((total, { totalWeight }) => total + totalWeight, 0);

export function createDictionary(loss: readonly Centred[], size: number): Dictionary {
  const totalWeight = sumWeights(loss);
  const variance = new Float64Array(size);
  const terms: { feature: number; first: number; end: number; loading: number }[] = [];
  for (let feature = 1; feature < size; feature++) {
    const squares = loss.map(({ gram }) => gram[feature * size + feature]);
    variance[feature] = squares.reduce((total, square) => total + square, 0) / totalWeight;
    if (!(variance[feature] > 0)) continue;
    const deviation = Math.sqrt(variance[feature]);
    terms.push({ feature, first: 0, end: loss.length, loading: deviation });
    if (squares.filter((square) => square > 0).length < 2) continue;
    squares.forEach((square, first) => {
      // Halfway, in logarithms, between standardising the departure, which would treat a thin
      // cell like a full one, and charging it as much as the shared term.
      const loading = deviation * (loss[first].totalWeight / totalWeight) ** 0.25;
      if (square > 0) terms.push({ feature, first, end: first + 1, loading });
    });
  }
  return {
    size,
    groups: loss.length,
    feature: Int32Array.from(terms.map((term) => term.feature)),
    first: Int32Array.from(terms.map((term) => term.first)),
    end: Int32Array.from(terms.map((term) => term.end)),
    loading: Float64Array.from(terms.map((term) => term.loading)),
    variance,
  };
}

/** Each group's slopes, a row for each group. */
export function groupSlopes(
  { size, feature, first, end }: Dictionary,
  theta: Float64Array,
  into: Float64Array,
): Float64Array {
  into.fill(0);
  for (let j = 0; j < theta.length; j++) {
    for (let g = first[j]; g < end[j]; g++) into[g * size + feature[j]] += theta[j];
  }
  return into;
}

/** For each term, the total over its groups of a number that belongs to a group and a feature. */
export function overTerms(
  { feature, first, end }: Dictionary,
  value: (group: number, feature: number) => number,
): Float64Array {
  const totals = new Float64Array(feature.length);
  for (let j = 0; j < totals.length; j++) {
    for (let g = first[j]; g < end[j]; g++) totals[j] += value(g, feature[j]);
  }
  return totals;
}

/** Slopes with their intercepts, as `evaluate` takes them. */
export function withIntercepts(
  dictionary: Dictionary,
  loss: readonly Centred[],
  theta: Float64Array,
): Float64Array {
  const { size, groups } = dictionary;
  const coefficients = groupSlopes(dictionary, theta, new Float64Array((groups + 1) * size));
  loss.forEach(({ level, mean }, g) => {
    let intercept = level;
    for (let k = 1; k < size; k++) intercept -= mean[k] * coefficients[g * size + k];
    coefficients[g * size] = intercept;
  });
  return coefficients;
}

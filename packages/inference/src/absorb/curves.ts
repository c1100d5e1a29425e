import { dot, gather, type Points, positionsWhere, type Problem, takePoints } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { factorCovariance, whitening } from '@riesz/core/matrix';
import { applied } from '../algebra/matrices';
import type { WithinDesign } from './design';
import { evaluateFeature } from './features';
import { addEffects } from './levels';

// A covariate that moves little within levels says little of its curve between them. Least squares
// would draw that curve from noise, and hand the effects its negative, however large.

const BLOCKS = 10;
/** Ridge penalties on the curves, whose values are of order 1. The first leaves them out. */
const PENALTIES = [1e9, 1, 0.1, 0.01, 1e-3, 1e-4, 1e-5];

/** Solves for the slopes that meet some moments. */
type Solver = (moments: number[]) => number[];

/** What the cross-validation needs of a design. It depends on no outcome. */
interface Validation {
  readonly grams: readonly number[][][];
  /** For each penalty, a solver without each block in turn. */
  readonly without: readonly Solver[][];
}

const inBlock = (units: Int32Array, block: number): Int32Array =>
  positionsWhere(units.length, (i) => units[i] % BLOCKS === block);

/** The features at some points, less their fixed effects. */
function withinFeatures(design: WithinDesign, points: Points): Float64Array[] {
  const { features, means, gram, index } = design;
  const located = index.locate(points);
  return features.map((feature, k) =>
    gram.get(k, k) > 0
      ? addEffects(located, means[k], evaluateFeature(feature, points), -1)
      : new Float64Array(points.rows.length),
  );
}

function ridgeSolver({ gram, linear }: WithinDesign, penalty: number, less?: number[][]): Solver {
  const entry = (value: number, j: number, k: number): number =>
    value - (less?.[j][k] ?? 0) + (j === k ? (j < linear ? 1e-9 * value : penalty) : 0);
  const rows = gram.to2DArray().map((row, j) => row.map((value, k) => entry(value, j, k)));
  const root = whitening(factorCovariance(rows));
  const back = root.transpose();
  return (moments) => applied(back, applied(root, moments));
}

const validations = new WeakMap<WithinDesign, Validation>();

function validationOf(design: WithinDesign, units: Int32Array): Validation {
  const known = validations.get(design);
  if (known) return known;
  const own = design.observed.rows.map((row) => units[row]);
  const grams = Array.from({ length: BLOCKS }, (_, block) => {
    const positions = inBlock(own, block);
    const columns = withinFeatures(design, takePoints(design.observed, positions));
    const weights = gather(design.weights, positions);
    return columns
      .map((column) => product(weights, column))
      .map((weighted) => columns.map((column) => dot(weighted, column)));
  });
  const without = PENALTIES.map((penalty) =>
    grams.map((gram) => ridgeSolver(design, penalty, gram)),
  );
  validations.set(design, { grams, without });
  return { grams, without };
}

/**
 * The curved part of a within fit at the observed rows, shrunk as far as units left out of it ask.
 * The problem's linear term is what the lines and effects leave, for weights that sum to 1.
 */
export function fitCurves(
  design: WithinDesign,
  units: Int32Array,
  { points, l, units: pointUnits }: Problem,
): Float64Array {
  const { features, linear, observed } = design;
  const values = new Float64Array(observed.rows.length);
  const { grams, without } = validationOf(design, units);
  const moments = grams.map((_, block) => {
    const positions = inBlock(pointUnits, block);
    const own = gather(l, positions);
    return withinFeatures(design, takePoints(points, positions)).map((column) => dot(own, column));
  });
  const total = features.map((_, k) => moments.reduce((sum, own) => sum + own[k], 0));
  const losses = without.map((solvers) =>
    solvers.reduce((loss, solve, block) => {
      const slopes = solve(total.map((moment, k) => moment - moments[block][k]));
      const fitted = grams[block].map((row) =>
        row.reduce((sum, value, k) => sum + value * slopes[k], 0),
      );
      return slopes.reduce(
        (sum, slope, k) => sum + slope * (fitted[k] - 2 * moments[block][k]),
        loss,
      );
    }, 0),
  );
  const slopes = ridgeSolver(design, PENALTIES[losses.indexOf(Math.min(...losses))])(total);
  for (let k = linear; k < features.length; k++)
    evaluateFeature(features[k], observed).forEach((value, i) => (values[i] += slopes[k] * value));
  return values;
}

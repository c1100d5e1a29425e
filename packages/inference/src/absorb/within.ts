import { dot, type Points } from '@riesz/core';
import { Matrix, pseudoInverse, symmetricEigen } from '@riesz/core/matrix';
import type { WithinDesign } from './design';
import { evaluateFeature } from './dictionary';
import { addEffects } from './levels';

/** A linear function of the features, plus fixed effects. */
export interface WithinFit {
  /** The number of independent slopes. */
  readonly rank: number;
  predict(points: Points): Float64Array;
  /** The fixed effects alone. */
  effectsAt(points: Points): Float64Array;
  /** Adds the rest to some values, in place. */
  addSlopes(points: Points, values: Float64Array): Float64Array;
}

/** A direction with less variance than this, in standardised features, is redundant. */
const REDUNDANT = 1e-10;

/** The positions of the features, among the first `count`, that vary and that these points have the inputs for. */
export function featuresAt(
  { features, gram }: WithinDesign,
  count: number,
  { inputs }: Points,
): number[] {
  const names = new Set(inputs.map(({ name }) => name));
  return [...features.keys()]
    .slice(0, count)
    .filter((k) => gram.get(k, k) > 0 && features[k].every(({ input }) => names.has(input)));
}

/** A matrix whose rows combine some features into orthonormal ones. */
function orthonormalise(gram: Matrix, chosen: number[]): Matrix {
  const scales = chosen.map((k) => gram.get(k, k) ** -0.5);
  const correlations = gram.selection(chosen, chosen).mulRowVector(scales).mulColumnVector(scales);
  const eigen = symmetricEigen(correlations);
  const rows = eigen.values.flatMap((variance, k) =>
    variance > REDUNDANT
      ? [eigen.vectors.getColumn(k).map((value, j) => (value * scales[j]) / Math.sqrt(variance))]
      : [],
  );
  return new Matrix(rows);
}

/**
 * The slopes that meet the tests' moments. It is least squares when both lists are the same, two-stage
 * least squares with more tests than unknowns, and the solution of least norm with fewer.
 */
function solveSlopes(
  gram: Matrix,
  tests: number[],
  unknowns: number[],
  moments: number[],
): { slopes: number[]; rank: number } {
  if (tests.length === 0 || unknowns.length === 0) return { slopes: [], rank: 0 };
  const left = orthonormalise(gram, tests);
  let solution = left.mmul(Matrix.columnVector(moments));
  let right = left;
  if (tests.join() !== unknowns.join()) {
    right = orthonormalise(gram, unknowns);
    const canonical = left.mmul(gram.selection(tests, unknowns)).mmul(right.transpose());
    solution = pseudoInverse(canonical, REDUNDANT).mmul(solution);
  }
  const slopes = right.transpose().mmul(solution).getColumn(0);
  return { slopes, rank: Math.min(left.rows, right.rows) };
}

/**
 * The within estimator, for any linear term: the function `g` of the `unknown` inputs for which the
 * mean of `g h` over the regression's rows is `Σ l h`, for each level's indicator and feature `h` of
 * the `points`. It is then solved in the first `count` features.
 */
export function withinSolver(
  design: WithinDesign,
  { points, l, unknown = points }: { points: Points; l: Float64Array; unknown?: Points },
): (count: number) => WithinFit {
  const { features, means, gram, index } = design;
  const projection = design.project(index.locate(points), l);
  return (count) => {
    const [tests, unknowns] = [points, unknown].map((side) => featuresAt(design, count, side));
    const moments = tests.map(
      (k) => dot(l, evaluateFeature(features[k], points)) - dot(projection.totals, means[k]),
    );
    const { slopes, rank } = solveSlopes(gram, tests, unknowns, moments);
    const effects = projection.effects.slice();
    slopes.forEach((slope, j) => {
      const own = means[unknowns[j]];
      for (let c = 0; c < effects.length; c++) effects[c] -= slope * own[c];
    });
    const effectsAt = (at: Points): Float64Array =>
      addEffects(index.locate(at), effects, new Float64Array(at.rows.length));
    const addSlopes = (at: Points, values: Float64Array): Float64Array => {
      slopes.forEach((slope, j) => {
        const column = evaluateFeature(features[unknowns[j]], at);
        for (let i = 0; i < values.length; i++) values[i] += slope * column[i];
      });
      return values;
    };
    return { rank, effectsAt, addSlopes, predict: (at) => addSlopes(at, effectsAt(at)) };
  };
}

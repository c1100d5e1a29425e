import { dot, type Points } from '@riesz/core';
import { Matrix, symmetricEigen } from '@riesz/core/matrix';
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

/** The least-squares slopes that meet the chosen features' moments. */
function solveSlopes(
  gram: Matrix,
  chosen: number[],
  moments: number[],
): { slopes: number[]; rank: number } {
  if (chosen.length === 0) return { slopes: [], rank: 0 };
  const basis = orthonormalise(gram, chosen);
  const solution = basis.mmul(Matrix.columnVector(moments));
  return { slopes: basis.transpose().mmul(solution).getColumn(0), rank: basis.rows };
}

/**
 * The within estimator, for any linear term: the function `g` for which the
 * mean of `g h` over the regression's rows is `Σ l h`, for each level's indicator and feature `h`.
 * It is then solved in the first `count` features.
 */
export function withinSolver(
  design: WithinDesign,
  { points, l }: { points: Points; l: Float64Array },
): (count: number) => WithinFit {
  const { features, means, gram, index } = design;
  const projection = design.project(index.locate(points), l);
  return (count) => {
    const varying = [...features.keys()].slice(0, count).filter((k) => gram.get(k, k) > 0);
    const moments = varying.map(
      (k) => dot(l, evaluateFeature(features[k], points)) - dot(projection.totals, means[k]),
    );
    const { slopes, rank } = solveSlopes(gram, varying, moments);
    const effects = projection.effects.slice();
    slopes.forEach((slope, j) => {
      const own = means[varying[j]];
      for (let c = 0; c < effects.length; c++) effects[c] -= slope * own[c];
    });
    const effectsAt = (at: Points): Float64Array =>
      addEffects(index.locate(at), effects, new Float64Array(at.rows.length));
    const addSlopes = (at: Points, values: Float64Array): Float64Array => {
      slopes.forEach((slope, j) => {
        const column = evaluateFeature(features[varying[j]], at);
        for (let i = 0; i < values.length; i++) values[i] += slope * column[i];
      });
      return values;
    };
    return { rank, effectsAt, addSlopes, predict: (at) => addSlopes(at, effectsAt(at)) };
  };
}

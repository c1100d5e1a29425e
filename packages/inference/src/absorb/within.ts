import { dot, type Points } from '@riesz/core';
import { Matrix, symmetricEigen } from '@riesz/core/matrix';
import type { WithinDesign } from './design';
import { addFeatures, sumFeatures } from './features';
import { addEffects } from './levels';

/** A linear function of the features, plus fixed effects. */
export interface WithinFit {
  /** The number of independent slopes. */
  readonly rank: number;
  predict(points: Points): Float64Array;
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
 * The within estimator, for any linear term: the function `g` for which the mean of `g h` over the
 * regression's rows is `Σ l h`, for each level's indicator and each linear feature `h`.
 */
export function fitWithin(design: WithinDesign, points: Points, l: Float64Array): WithinFit {
  const { features, linear, means, gram, index } = design;
  const { totals, effects } = design.project(index.locate(points), l);
  const varying = [...features.keys()].slice(0, linear).filter((k) => gram.get(k, k) > 0);
  const chosen = varying.map((k) => features[k]);
  const moments = sumFeatures(chosen, points, l).map(
    (total, j) => total - dot(totals, means[varying[j]]),
  );
  const { slopes, rank } = solveSlopes(gram, varying, moments);
  slopes.forEach((slope, j) => {
    const own = means[varying[j]];
    for (let c = 0; c < effects.length; c++) effects[c] -= slope * own[c];
  });
  const predict = (at: Points): Float64Array => {
    const values = addEffects(index.locate(at), effects, new Float64Array(at.rows.length));
    return addFeatures(chosen, slopes, at, values);
  };
  return { rank, predict };
}

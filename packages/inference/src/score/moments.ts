import { dot, RieszError } from '@riesz/core';
import { listed, product } from '@riesz/core/internal';
import { CholeskyDecomposition, inverse, Matrix } from 'ml-matrix';
import { type Frozen, gradientAt, meanAt, type Parameters, valuesAt } from './frozen';
import { solve, type System } from './newton';

/** A moment, with the sum of its debiasing terms. */
export interface Moment extends Frozen {
  readonly correction: number;
}

/** The moments, multiplied by a square root of their weighting matrix. */
export function systemOf(moments: readonly Moment[], root: Matrix): System {
  return {
    values: (parameters) =>
      root.mmul(
        Matrix.columnVector(
          moments.map((moment) => meanAt(moment, parameters) + moment.correction),
        ),
      ),
    jacobian: (parameters) =>
      root.mmul(new Matrix(moments.map((moment) => gradientAt(moment, parameters)))),
  };
}

/** Weights each moment by one over its size at the start, so that no moment's units matter. */
export function firstWeighting(moments: readonly Moment[], start: Parameters): Matrix {
  return Matrix.diag(
    moments.map((moment) => {
      const values = valuesAt(moment, start);
      return 1 / (Math.sqrt(dot(moment.shares, product(values, values))) || 1);
    }),
  );
}

/** The solution of just-identified moments, and the first step of GMM otherwise. */
export const firstStep = (moments: readonly Moment[], start: Parameters): Parameters =>
  solve(systemOf(moments, firstWeighting(moments, start)), start);

/** A square root of the inverse of the moments' covariance. */
export function efficientWeighting(moments: readonly Moment[], covariance: number[][]): Matrix {
  const scales = covariance.map((row, k) => Math.sqrt(row[k]));
  const correlation = new Matrix(
    covariance.map((row, j) => row.map((value, k) => value / (scales[j] * scales[k]))),
  );
  const factor = correlation.isSymmetric()
    ? new CholeskyDecomposition(correlation).lowerTriangularMatrix
    : Matrix.zeros(scales.length, scales.length);
  const redundant = factor.diag().findIndex((value) => !(value > 1e-6));
  if (redundant >= 0) {
    throw new RieszError(
      'redundant-moment',
      `GMM cannot weight ${listed([moments[redundant].root.name])}: it is constant or a combination of the moments before it. Remove it, or use more clusters than moments.`,
    );
  }
  return inverse(factor).divRowVector(scales);
}

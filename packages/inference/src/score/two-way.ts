import { dot } from '@riesz/core';
import { factorCovariance, loadings, Matrix, symmetricEigen, whitening } from '@riesz/core/matrix';
import type { Rows } from '../algebra/matrices';

/**
 * Cameron, Gelbach and Miller's covariance: the sum of two one-way covariances, less that of their
 * intersections. It can be negative in some directions. Those keep the sum, which is too large if
 * anything; the usual repair, a variance of zero, would claim certainty.
 */
export function twoWay(sum: Rows, intersections: Rows): number[][] {
  const covariance = sum.map((row, j) => row.map((value, k) => value - intersections[j][k]));
  const factor = factorCovariance(sum);
  if (factor.kept.length === 0) return covariance;
  const root = whitening(factor);
  const whitened = root.mmul(new Matrix(covariance)).mmul(root.transpose());
  const eigen = symmetricEigen(whitened);
  eigen.values.forEach((share, j) => {
    if (share > 1e-8) return;
    const vector = Float64Array.from(eigen.vectors.getColumn(j));
    const direction = sum.map((_, k) => dot(loadings(factor, k), vector));
    covariance.forEach((row, j) =>
      direction.forEach((value, k) => (row[k] += (1 - share) * (direction[j] * value))),
    );
  });
  return covariance;
}

import { eigenpairs } from '@riesz/core/engine';
import { type Matrix, transpose } from '../score/matrices';
import { factorOf, whiten } from './factor';

/**
 * Cameron, Gelbach and Miller's covariance: the sum of two one-way covariances, less that of their
 * intersections. It can be negative in some directions. Those keep the sum, which is too large if
 * anything; the usual repair, a variance of zero, would claim certainty.
 */
export function twoWay(sum: Matrix, intersections: Matrix): number[][] {
  const covariance = sum.map((row, j) => row.map((value, k) => value - intersections[j][k]));
  const factor = factorOf(sum);
  if (factor.pivots.length === 0) return covariance;
  const half = covariance.map((row) => whiten(factor, row));
  const whitened = transpose(half).map((column) => whiten(factor, column));
  eigenpairs(whitened).forEach(({ value: share, vector }) => {
    if (share > 1e-8) return;
    const direction = factor.rows.map((row) =>
      row.reduce((total, value, k) => total + value * vector[k], 0),
    );
    covariance.forEach((row, j) =>
      direction.forEach((value, k) => (row[k] += (1 - share) * (direction[j] * value))),
    );
  });
  return covariance;
}

import { dot, sum } from '@riesz/core';
import { product } from '@riesz/core/columns';
import type { Members } from './members';

/**
 * The working model of some residuals, as in Imbens and Kolesár: one variance, and one correlation
 * within clusters. It sets the corrections only; the variance that they correct stays robust.
 */
export interface Noise {
  readonly variance: number;
  readonly correlation: number;
}

export function measureNoise(residuals: Float64Array, { clusters, total }: Members): Noise {
  const { length } = residuals;
  const squares = dot(residuals, residuals);
  const variance = squares / length;
  if (clusters.length === length || squares === 0) return { variance, correlation: 0 };
  const [totals, sizes] = [total(residuals), total(new Float64Array(length).fill(1))];
  const covariance = (dot(totals, totals) - squares) / (dot(sizes, sizes) - sum(sizes));
  return { variance, correlation: Math.min(0.99, Math.max(0, covariance / variance)) };
}

/** Each cluster's covariance of `Σ left · e` and `Σ right · e`, for residuals of unit variance. */
export function workingCovariance(
  left: Float64Array,
  right: Float64Array,
  { total }: Members,
  { correlation }: Noise,
): Float64Array {
  const covariances = total(product(left, right));
  if (correlation === 0) return covariances;
  const [first, second] = [total(left), total(right)];
  return covariances.map((own, g) => (1 - correlation) * own + correlation * first[g] * second[g]);
}

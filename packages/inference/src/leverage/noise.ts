import { dot, sum } from '@riesz/core';
import { addScaled, affine, product } from '@riesz/core/columns';
import { perUnit } from '../prepare/frequency';
import { countMembers, type Members } from './members';

/**
 * The working model of some residuals, as in Imbens and Kolesár: one variance, and one correlation
 * within clusters. It sets the corrections only; the variance that they correct stays robust.
 */
export interface Noise {
  readonly variance: number;
  readonly correlation: number;
}

export function measureNoise(residuals: Float64Array, members: Members): Noise {
  const { counts, total } = members;
  const [weighted, size] = counts
    ? [product(counts, residuals), sum(counts)]
    : [residuals, residuals.length];
  const squares = dot(weighted, residuals);
  const variance = squares / size;
  if (countMembers(members) === size || squares === 0) return { variance, correlation: 0 };
  const [totals, sizes] = [total(weighted), total(counts ?? new Float64Array(size).fill(1))];
  const covariance = (dot(totals, totals) - squares) / (dot(sizes, sizes) - size);
  return { variance, correlation: Math.min(0.99, Math.max(0, covariance / variance)) };
}

/** Each cluster's covariance of `Σ left · e` and `Σ right · e`, for residuals of unit variance. */
export function workingCovariance(
  left: Float64Array,
  right: Float64Array,
  members: Members,
  { correlation }: Noise,
): Float64Array {
  const { total } = members;
  const covariances = total(perUnit(members, product(left, right)));
  if (correlation === 0) return covariances;
  return addScaled(
    affine(covariances, 1 - correlation),
    correlation,
    product(total(left), total(right)),
  );
}

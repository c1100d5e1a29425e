import { dot } from '@riesz/core';
import { symmetricEigen } from '@riesz/core/matrix';
import { cholesky, unwhiten, whiten } from '../algebra/cholesky';
import type { Feature, Side } from './joint';

/** One function of an orthonormal basis of the regressors' or the instruments' space. */
export interface Direction {
  /** Its coefficient on each feature. */
  readonly weights: Float64Array;
  readonly exogenous: boolean;
  /** Zero for linear and exogenous functions, which are never penalised. */
  readonly roughness: number;
}

/** A kernel's direction with less variance than this share of the first one's is left out. */
const FAINT = 1 / 400;

/** `matrix · vector` for a symmetric matrix, skipping the vector's zeros. */
export function times(matrix: Float64Array, vector: Float64Array): Float64Array {
  const size = vector.length;
  const product = new Float64Array(size);
  for (let a = 0; a < size; a++) {
    const value = vector[a];
    if (value === 0) continue;
    for (let b = 0, at = a * size; b < size; b++, at++) product[b] += value * matrix[at];
  }
  return product;
}

export function addTo(total: Float64Array, scale: number, vector: Float64Array): void {
  for (let k = 0; k < total.length; k++) total[k] += scale * vector[k];
}

const unitVector = (size: number, at: number): Float64Array =>
  new Float64Array(size).fill(1, at, at + 1);

/** Orthonormalises one side's features: exogenous, then linear, then if `curved` the rougher. */
export function featureSpace(
  gram: Float64Array,
  features: readonly Feature[],
  side: Side,
  curved: boolean,
): Direction[] {
  const rank = (k: number): number => (features[k].side === 'both' ? -1 : features[k].roughness);
  const among = [...features.keys()]
    .filter((k) => {
      const { side: own, kind } = features[k];
      return (
        own === 'both' || (own === side && (kind === 'linear' || (curved && kind === 'curved')))
      );
    })
    .sort((a, b) => rank(a) - rank(b) || features[a].roughness - features[b].roughness);
  const factor = cholesky(gram, features.length, { among });
  return factor.kept.map((k, a) => ({
    weights: unwhiten(factor, unitVector(factor.kept.length, a)),
    exogenous: rank(k) < 0,
    roughness: Math.max(0, rank(k)),
  }));
}

/**
 * One side's linear space, then the principal components of what its bumps add. A component's
 * roughness is its squared norm in the kernel's space, relative to the first one's.
 */
export function kernelSpace(
  gram: Float64Array,
  features: readonly Feature[],
  side: Side,
  norm: Float64Array,
): Direction[] {
  const linear = featureSpace(gram, features, side, false);
  const size = features.length;
  const first = features.findIndex((feature) => feature.kind === 'bump' && feature.side === side);
  if (first < 0) return linear;
  const factor = cholesky(norm, Math.sqrt(norm.length));
  const count = factor.kept.length;
  const functions = factor.kept.map((_, a) => {
    const weights = new Float64Array(size);
    weights.set(unwhiten(factor, unitVector(count, a)), first);
    const moments = times(gram, weights);
    for (const earlier of linear) addTo(weights, -dot(earlier.weights, moments), earlier.weights);
    return weights;
  });
  const rows = functions.map((weights) => whiten(factor, times(gram, weights).subarray(first)));
  const eigen = symmetricEigen(rows);
  const top = eigen.values[count - 1];
  const components = eigen.values.flatMap((variance, k): Direction[] => {
    if (!(variance > FAINT * top && variance > 1e-8)) return [];
    const weights = new Float64Array(size);
    const vector = eigen.vectors.getColumn(k);
    functions.forEach((part, a) => addTo(weights, vector[a] / Math.sqrt(variance), part));
    return [{ weights, exogenous: false, roughness: top / variance }];
  });
  return [...linear, ...components.reverse()];
}

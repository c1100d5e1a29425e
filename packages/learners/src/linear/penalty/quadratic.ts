import { cholesky, whiten } from '@riesz/core/matrix';
import type { Moments } from '../../design/moments';

/**
 * One group's loss as a function of its slopes `β` alone, `βᵀ gram β − 2 linearᵀ β`, for the
 * function `level + βᵀ(b − mean)`. Intercepts are free, so they are solved for here, once.
 */
export interface Centred extends Moments {
  readonly totalWeight: number;
  readonly mean: Float64Array;
  readonly level: number;
}

/** Below this share of a sum, what is left after subtracting from it is rounding. */
const ROUNDING = 1e-11;

/** The centred loss of all a group's points, or of those outside `heldOut`. */
export function centre(whole: Moments, heldOut?: Moments): Centred {
  const size = whole.linear.length;
  const [gram, linear] = [whole.gram.slice(), whole.linear.slice()];
  if (heldOut) {
    for (let i = 0; i < gram.length; i++) gram[i] -= heldOut.gram[i];
    for (let k = 0; k < size; k++) linear[k] -= heldOut.linear[k];
  }
  const [totalWeight, total] = [gram[0], linear[0]];
  if (totalWeight <= ROUNDING * whole.gram[0]) {
    return {
      gram: gram.fill(0),
      linear: linear.fill(0),
      totalWeight: 0,
      mean: linear.slice(),
      level: 0,
    };
  }
  const mean = gram.slice(0, size);
  for (let k = 0; k < size; k++) mean[k] /= totalWeight;
  for (let a = 0; a < size; a++) {
    const shift = totalWeight * mean[a];
    for (let b = 0; b < size; b++) gram[a * size + b] -= shift * mean[b];
    linear[a] -= total * mean[a];
  }
  for (let a = 0; a < size; a++) {
    if (gram[a * size + a] > ROUNDING * whole.gram[a * size + a]) continue;
    for (let b = 0; b < size; b++) gram[a * size + b] = gram[b * size + a] = 0;
    linear[a] = 0;
  }
  return { gram, linear, totalWeight, mean, level: total / totalWeight };
}

/** Rewrites held-out moments, in place, as a loss in the slopes of the trained function. */
export function recentre({ gram, linear }: Moments, { totalWeight, mean, level }: Centred): void {
  const size = linear.length;
  if (totalWeight === 0) {
    gram.fill(0);
    linear.fill(0);
    return;
  }
  const sums = gram.slice(0, size);
  const residual = linear[0] - level * sums[0];
  for (let a = 0; a < size; a++) {
    linear[a] -= level * sums[a] + mean[a] * residual;
    const excess = sums[a] - sums[0] * mean[a];
    for (let b = 0; b < size; b++) gram[a * size + b] -= mean[a] * sums[b] + excess * mean[b];
  }
}

/**
 * Where a feature is an exact combination of others on a group's observed points, gives it the same
 * combination of their linear terms. Otherwise `l` could have weight in a direction where `q` has
 * none, and the loss, held out or not, would fall without end.
 */
export function dropUnsupported(whole: Moments, parts: readonly Moments[], rows: number): void {
  const size = whole.linear.length;
  if (rows <= size) return;
  const factor = cholesky(whole.gram, size);
  if (factor.kept.length === size) return;
  for (const { linear } of new Set([whole, ...parts])) {
    const white = whiten(factor, linear);
    for (let k = 0; k < size; k++) {
      linear[k] = white.reduce((total, value, a) => total + factor.lower[k * size + a] * value, 0);
    }
  }
}

/** `βᵀ gram β − 2 linearᵀ β`, at a cost that falls with the number of zero slopes. */
export function lossAt({ gram, linear }: Moments, slopes: Float64Array, offset: number): number {
  const size = linear.length;
  let loss = 0;
  for (let a = 1; a < size; a++) {
    const slope = slopes[offset + a];
    if (slope === 0) continue;
    let below = 0;
    for (let b = 1; b < a; b++) below += gram[a * size + b] * slopes[offset + b];
    loss += slope * (2 * (below - linear[a]) + gram[a * size + a] * slope);
  }
  return loss;
}

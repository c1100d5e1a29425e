import { allRows, RieszError, sum } from '@riesz/core';
import { type Stage, titleOf } from '@riesz/core/engine';

function interquartileRange(values: Float64Array, weights: Float64Array): number {
  const order = allRows(values.length).sort((a, b) => values[a] - values[b]);
  const total = sum(weights);
  const quantile = (level: number): number => {
    let below = 0;
    return values[order.find((i) => (below += weights[i]) >= level * total) ?? 0];
  };
  return quantile(0.75) - quantile(0.25);
}

/** Silverman's rule for the density of a quantile's residuals at zero. */
export function bandwidthOf(
  stage: Stage,
  residuals: Float64Array,
  weights: Float64Array,
  units: Int32Array,
): number {
  const spread = interquartileRange(residuals, weights) / 1.349;
  const size = Math.sqrt(
    sum(residuals.map((residual, i) => weights[i] * residual ** 2)) / sum(weights),
  );
  if (spread > 1e-8 * size) return 1.06 * Math.min(spread, size) * new Set(units).size ** -0.2;
  throw new RieszError(
    'no-density',
    `Half or more of the residuals of ${titleOf(stage)} are tied, so its target has no density at the quantile and no standard error exists. Estimate a mean, or the probability of exceeding a value.`,
  );
}

/** A normal kernel of each residual. It never rounds to zero, which would mark a row as not observed. */
export function kernelOf(
  target: Float64Array,
  fitted: Float64Array,
  bandwidth: number,
): Float64Array {
  const scale = bandwidth * Math.sqrt(2 * Math.PI);
  return target.map(
    (value, i) => Math.exp(Math.max(-300, -0.5 * ((value - fitted[i]) / bandwidth) ** 2)) / scale,
  );
}

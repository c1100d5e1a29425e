import { allRows, dot, RieszError, sum } from '@riesz/core';
import { type Stage, termTitle } from '@riesz/core/engine';
import { criticalValue } from '@riesz/core/probability';

/** Bofinger's half-width, in probability, of the window that best estimates a quantile's density. */
function bofinger(level: number, size: number): number {
  const z = criticalValue(Math.abs(2 * level - 1));
  const density = Math.exp(-0.5 * z ** 2) / Math.sqrt(2 * Math.PI);
  return ((4.5 * density ** 4) / (2 * z ** 2 + 1) ** 2 / size) ** 0.2;
}

/**
 * The bandwidth for the density of a quantile's residuals at zero. It comes from their spacing
 * around zero, since a skewed outcome is far denser at one quantile than at another.
 */
export function chooseBandwidth(
  stage: Stage,
  level: number,
  residuals: Float64Array,
  weights: Float64Array,
): number {
  const order = allRows(residuals.length).sort((a, b) => residuals[a] - residuals[b]);
  const total = sum(weights);
  const quantile = (share: number): number => {
    let below = 0;
    return residuals[
      order.find((i) => (below += weights[i]) >= share * total) ?? order.at(-1) ?? 0
    ];
  };
  const squares = residuals.map((residual) => residual ** 2);
  const tie = 1e-8 * Math.sqrt(dot(weights, squares) / total);
  if (quantile(0.75) - quantile(0.25) > tie) {
    const centre = dot(
      weights,
      residuals.map((residual) => (1 - Math.sign(residual)) / 2),
    );
    const rows = total ** 2 / dot(weights, weights);
    // A fit passes through some rows, and a rounded outcome has ties: the window widens past them.
    for (let reach = Math.min(bofinger(level, rows), level, 1 - level); ; reach *= 2) {
      const sides = [-quantile(centre / total - reach), quantile(centre / total + reach)];
      const nearest = Math.min(...sides.filter((side) => side > tie));
      // At the median of normal residuals, this is about Silverman's rule.
      if (nearest < Infinity) return 0.7 * nearest;
    }
  }
  throw new RieszError(
    'no-density',
    `Half or more of the residuals of ${termTitle(stage)} are tied, so its target has no density at the quantile and no standard error exists. Estimate a mean, or the probability of exceeding a value.`,
  );
}

/** A normal kernel of each residual. It never rounds to zero, which would mark a row as not observed. */
export function normalKernel(
  target: Float64Array,
  fitted: Float64Array,
  bandwidth: number,
): Float64Array {
  const scale = bandwidth * Math.sqrt(2 * Math.PI);
  return target.map(
    (value, i) => Math.exp(Math.max(-300, -0.5 * ((value - fitted[i]) / bandwidth) ** 2)) / scale,
  );
}

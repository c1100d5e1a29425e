import { createRandom, deriveSeed, dot } from '@riesz/core';
import { factorCovariance, loadings } from '@riesz/core/matrix';
import { criticalValue, twoSidedP } from '@riesz/core/probability';
import type { Rows } from '../algebra/matrices';
import { tabulate } from './estimates';
import type { Band } from './format';
import { adjustedCovariance, type Joint } from './joint';

/** A draw costs the square of the family's size, and the largest of many varies less. */
const drawsFor = (size: number): number => (size <= 50 ? 5000 : size <= 150 ? 2000 : 1000);

/**
 * The multiplier bootstrap of the largest |t|. With normal multipliers its law is normal with the
 * estimated covariance, so it needs no rows. `order` runs from the smallest score to the largest.
 */
function bootstrap(
  covariance: Rows,
  scores: number[],
  order: number[],
  seed: number,
): { maxima: Float64Array; beaten: number[] } {
  const factor = factorCovariance(covariance);
  const rows = order.map((j) =>
    loadings(factor, j).map((value) => value / Math.sqrt(covariance[j][j])),
  );
  const random = createRandom(deriveSeed(seed, 'band'));
  const [maxima, normals] = [
    new Float64Array(drawsFor(order.length)),
    new Float64Array(factor.kept.length),
  ];
  const beaten = scores.map(() => 0);
  for (let draw = 0; draw < maxima.length; draw++) {
    for (let k = 0; k < normals.length; k++) normals[k] = random.normal();
    let largest = 0;
    for (let i = 0; i < order.length; i++) {
      largest = Math.max(largest, Math.abs(dot(rows[i], normals)));
      if (largest >= scores[order[i]]) beaten[order[i]]++;
    }
    maxima[draw] = largest;
  }
  return { maxima: maxima.sort(), beaten };
}

/** Simultaneous intervals and Romano and Wolf's step-down p-values. Student's margins are kept. */
export function simultaneousBand(joint: Joint, level: number, seed: number): Band {
  const estimates = tabulate(joint, level);
  const covariance = adjustedCovariance(joint);
  const scores = estimates.map(({ p }) => criticalValue(1 - p));
  const order = [...estimates.keys()]
    .filter((j) => covariance[j][j] > 0)
    .sort((a, b) => estimates[b].p - estimates[a].p);
  const adjusted = estimates.map(({ p }) => p);
  let critical = criticalValue(level);
  if (order.length > 1) {
    const { maxima, beaten } = bootstrap(covariance, scores, order, seed);
    // Both figures are known to lie between the pointwise one and Šidák's, which limits the draws' noise.
    const drawn = maxima[Math.floor(level * maxima.length)];
    critical = Math.min(Math.max(critical, drawn), criticalValue(level ** (1 / order.length)));
    for (let i = order.length - 1, least = 0; i >= 0; i--) {
      const { p } = estimates[order[i]];
      const sidak = -Math.expm1((i + 1) * Math.log1p(-p));
      const share = (beaten[order[i]] + 1) / (maxima.length + 1);
      adjusted[order[i]] = least = Math.max(least, p, Math.min(share, sidak));
    }
  }
  return {
    critical,
    intervals: estimates.map(({ name, estimate, se, adjustedSe = se, degrees }, j) => {
      const own =
        degrees === undefined ? critical : criticalValue(1 - twoSidedP(critical), degrees);
      const { lower, upper } = joint.inversions?.[j]?.interval(own) ?? {
        lower: estimate - adjustedSe * own,
        upper: estimate + adjustedSe * own,
      };
      return { name, lower, upper, p: adjusted[j] };
    }),
  };
}

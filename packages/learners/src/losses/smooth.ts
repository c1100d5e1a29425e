import { type Problem, sum } from '@riesz/core';
import { pilotPositions, weightedQuantiles } from '../problem/pilot';

/** A loss with two derivatives in the linear index of each point. */
export interface SmoothLoss {
  /** The total loss. It writes each point's negative slope and its curvature. */
  at(index: Float64Array, gradient: Float64Array, curvature: Float64Array): number;
}

/** Moving the targets towards ½ by `shrink` gives separated classes a finite optimum. */
export function logitLoss({ q, l }: Pick<Problem, 'q' | 'l'>, shrink: number): SmoothLoss {
  return {
    at(index, gradient, curvature) {
      let total = 0;
      for (let j = 0; j < q.length; j++) {
        const successes = l[j] + shrink * (q[j] / 2 - l[j]);
        const odds = Math.exp(-Math.abs(index[j]));
        const rarer = odds / (1 + odds);
        const positive = index[j] > 0;
        total += q[j] * Math.log1p(odds) + ((positive ? q[j] : 0) - successes) * index[j];
        gradient[j] = positive ? successes - q[j] + q[j] * rarer : successes - q[j] * rarer;
        curvature[j] = q[j] * (rarer * (1 - rarer) + 1e-14);
      }
      return total;
    },
  };
}

/** The check loss convolved with a logistic density whose standard deviation is `bandwidth`. */
export function smoothedCheckLoss(
  { q, l }: Pick<Problem, 'q' | 'l'>,
  level: number,
  bandwidth: number,
): SmoothLoss {
  const width = (bandwidth * Math.sqrt(3)) / Math.PI;
  const floor = 0.04 * Math.min(level, 1 - level);
  return {
    at(index, gradient, curvature) {
      let total = 0;
      for (let j = 0; j < q.length; j++) {
        const residual = l[j] / q[j] - index[j];
        const odds = Math.exp(-Math.abs(residual) / width);
        const tail = odds / (1 + odds);
        const slope = residual > 0 ? level : level - 1;
        total += q[j] * (slope * residual + width * Math.log1p(odds));
        gradient[j] = q[j] * (residual > 0 ? slope - tail : slope + tail);
        // The second term bounds the step of a cell whose residuals all lie far from zero.
        curvature[j] = q[j] * ((tail * (1 - tail)) / width + floor / (Math.abs(residual) + width));
      }
      return total;
    },
  };
}

/** A quantile of the residuals, and a spread that outliers and ties leave usable. */
export function describeResiduals(
  problem: Problem,
  index: Float64Array,
  level: number,
): { quantile: number; spread: number } {
  const positions = pilotPositions(problem, 4096);
  const weights = Float64Array.from(positions, (j) => problem.q[j]);
  const residuals = Float64Array.from(positions, (j) => problem.l[j] / problem.q[j] - index[j]);
  const levels = [level, 0.05, 0.25, 0.75, 0.95];
  const [quantile, low, first, third, high] = weightedQuantiles(residuals, weights, levels);
  const spread =
    Math.max((third - first) / 1.35, (high - low) / 12) ||
    sum(residuals.map((value, i) => weights[i] * Math.abs(value - quantile))) / sum(weights);
  return { quantile, spread };
}

/** The best constant, and the smooth loss to use around a later fit with so many terms. */
export function smoothing(
  problem: Problem,
  units: number,
): { constant: number; around(index: Float64Array, terms: number): [SmoothLoss, number] } {
  const { loss, q, l } = problem;
  if (loss.kind !== 'quantile') {
    const shrink = 0.2 / units;
    const share = Math.min(Math.max(sum(l) / sum(q), shrink / 2), 1 - shrink / 2);
    return {
      constant: Math.log(share / (1 - share)),
      around: () => [logitLoss(problem, shrink), 1],
    };
  }
  const start = describeResiduals(problem, new Float64Array(q.length), loss.level);
  const least = 1e-9 * (start.spread || Math.abs(start.quantile) || 1);
  return {
    constant: start.quantile,
    around(index, terms) {
      const { spread } = describeResiduals(problem, index, loss.level);
      const bandwidth = Math.max(
        least,
        spread * Math.min(0.5, ((terms + Math.log(units)) / units) ** 0.4),
      );
      return [smoothedCheckLoss(problem, loss.level, bandwidth), bandwidth];
    },
  };
}

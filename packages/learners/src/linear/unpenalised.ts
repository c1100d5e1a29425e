import { type Problem, sum } from '@riesz/core';
import { type Iterate, newton } from '../losses/newton';
import { logitLoss } from '../losses/smooth';

/** The least-squares solution for other values of `q` and `l` on the same points and columns. */
export type Refit = (q: Float64Array, l: Float64Array) => Iterate;

function advance(from: Iterate, step: Iterate, length: number): Iterate {
  return {
    parameters: from.parameters.map((value, k) => value + length * step.parameters[k]),
    index: from.index.map((value, j) => value + length * step.index[j]),
  };
}

/** Maximum likelihood, by iteratively reweighted least squares. */
export function maximiseLikelihood(problem: Problem, refit: Refit, size: number): Float64Array {
  const start = { parameters: new Float64Array(size), index: new Float64Array(problem.q.length) };
  return newton(logitLoss(problem, 0), start, {
    propose: (from, gradient, curvature) => advance(from, refit(curvature, gradient), 1),
    tolerance: 1e-12,
    mostSteps: 50,
  }).parameters;
}

/**
 * Exact quantile regression, by a primal-dual interior-point method. Each residual is split as
 * `above − below`; `rank` in (0, 1) is the dual variable, with `Σ q b (rank − 1 + level) = 0`; and
 * the products `above (1 − rank)` and `below · rank` are driven to zero together.
 */
export function minimiseCheckLoss({ q, l }: Problem, level: number, refit: Refit): Float64Array {
  const n = q.length;
  const totalWeight = sum(q);
  let current = refit(q, l);
  const residual = l.map((value, j) => value / q[j] - current.index[j]);
  const spread = sum(residual.map((value, j) => q[j] * Math.abs(value))) / totalWeight;
  const rank = new Float64Array(n).fill(1 - level);
  const above = residual.map((value) => Math.max(value, 0) + spread);
  const below = residual.map((value) => Math.max(-value, 0) + spread);
  const [weight, gradient, dRank, dAbove, dBelow] = [0, 1, 2, 3, 4].map(() => new Float64Array(n));
  let centring = 0.2;
  for (let step = 0; step < 200; step++) {
    let [gap, loss] = [0, 0];
    for (let j = 0; j < n; j++) {
      gap += q[j] * (above[j] * (1 - rank[j]) + below[j] * rank[j]);
      loss += q[j] * Math.min(above[j] + below[j], spread);
    }
    if (!(gap > 1e-11 * loss && gap > 1e-15 * spread * totalWeight)) break;
    const target = (centring * gap) / (2 * totalWeight);
    for (let j = 0; j < n; j++) {
      const a = rank[j];
      const give = 1 / (above[j] / (1 - a) + below[j] / a);
      dRank[j] = give * (above[j] - below[j] - target / (1 - a) + target / a);
      weight[j] = q[j] * give;
      gradient[j] = q[j] * (dRank[j] + a - 1 + level);
    }
    const direction = refit(weight, gradient);
    let strain = 0;
    for (let j = 0; j < n; j++) {
      const a = rank[j];
      const change = (dRank[j] -= (weight[j] / q[j]) * direction.index[j]);
      dAbove[j] = (target + above[j] * change) / (1 - a) - above[j];
      dBelow[j] = (target - below[j] * change) / a - below[j];
      strain = Math.max(
        strain,
        -change / a,
        change / (1 - a),
        -dAbove[j] / above[j],
        -dBelow[j] / below[j],
      );
    }
    if (!(strain < Infinity)) break;
    const length = Math.min(1, 0.95 / strain);
    for (let j = 0; j < n; j++) {
      rank[j] += length * dRank[j];
      above[j] += length * dAbove[j];
      below[j] += length * dBelow[j];
    }
    current = advance(current, direction, length);
    centring = Math.max(0.05, Math.min(0.5, (1 - length) ** 2));
  }
  return current.parameters;
}

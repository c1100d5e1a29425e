import type { Problem } from '@riesz/core';
import { logistic, MOST_LOG_ODDS } from './link';

/** A problem's loss as a function of scores, which under the logit are log odds. */
export interface Objective {
  /** Writes each given point's gradient (the downhill one) and curvature, side by side. */
  differentiate(scores: Float64Array, positions: Int32Array, pairs: Float64Array): void;
  loss(scores: Float64Array, positions: Int32Array): number;
  /** The constant to add to the given points' scores that lowers their loss the most. */
  shift(scores: Float64Array, positions: Int32Array, ridge: number): number;
}

class Squared implements Objective {
  constructor(private readonly problem: Problem) {}

  differentiate(scores: Float64Array, positions: Int32Array, pairs: Float64Array): void {
    const { q, l } = this.problem;
    for (let i = 0; i < positions.length; i++) {
      const j = positions[i];
      pairs[2 * j] = l[j] - q[j] * scores[j];
      pairs[2 * j + 1] = q[j];
    }
  }

  loss(scores: Float64Array, positions: Int32Array): number {
    const { q, l } = this.problem;
    let total = 0;
    for (let i = 0; i < positions.length; i++) {
      const j = positions[i];
      // Where there is a target, its square is added: a constant that spares a cancellation.
      const gradient = l[j] - q[j] * scores[j];
      total +=
        this.problem.role === 'regression' && q[j] > 0
          ? (gradient * gradient) / q[j]
          : -scores[j] * (gradient + l[j]);
    }
    return total;
  }

  shift(scores: Float64Array, positions: Int32Array, ridge: number): number {
    const { q, l } = this.problem;
    let gradient = 0;
    let curvature = 0;
    for (let i = 0; i < positions.length; i++) {
      const j = positions[i];
      gradient += l[j] - q[j] * scores[j];
      curvature += q[j];
    }
    return curvature > 0 ? gradient / (curvature + ridge) : 0;
  }
}

class Logit implements Objective {
  constructor(private readonly problem: Problem) {}

  differentiate(scores: Float64Array, positions: Int32Array, pairs: Float64Array): void {
    const { q, l } = this.problem;
    for (let i = 0; i < positions.length; i++) {
      const j = positions[i];
      const p = logistic(scores[j]);
      pairs[2 * j] = l[j] - q[j] * p;
      pairs[2 * j + 1] = q[j] * p * (1 - p);
    }
  }

  loss(scores: Float64Array, positions: Int32Array): number {
    const { q, l } = this.problem;
    let total = 0;
    for (let i = 0; i < positions.length; i++) {
      const j = positions[i];
      const score = scores[j];
      total += q[j] * (Math.max(score, 0) + Math.log1p(Math.exp(-Math.abs(score)))) - l[j] * score;
    }
    return total;
  }

  shift(scores: Float64Array, positions: Int32Array, ridge: number): number {
    const { q, l } = this.problem;
    let shift = 0;
    for (let iteration = 0; iteration < MOST_LOG_ODDS; iteration++) {
      let gradient = -ridge * shift;
      let curvature = ridge;
      for (let i = 0; i < positions.length; i++) {
        const j = positions[i];
        const p = logistic(scores[j] + shift);
        gradient += l[j] - q[j] * p;
        curvature += q[j] * p * (1 - p);
      }
      // Newton's method overshoots where the logistic is flat, unless its steps are short.
      const step = curvature > 0 ? Math.max(-1, Math.min(1, gradient / curvature)) : 0;
      shift += step;
      if (Math.abs(step) < 1e-3) break;
    }
    return shift;
  }
}

class Quantile implements Objective {
  private readonly targets: Float64Array;
  private readonly residuals: Float64Array;
  private readonly weights: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly level: number,
  ) {
    this.targets = problem.l.map((l, j) => l / problem.q[j]);
    this.residuals = new Float64Array(problem.q.length);
    this.weights = new Float64Array(problem.q.length);
  }

  differentiate(scores: Float64Array, positions: Int32Array, pairs: Float64Array): void {
    const { targets, level } = this;
    const { q } = this.problem;
    for (let i = 0; i < positions.length; i++) {
      const j = positions[i];
      pairs[2 * j] = q[j] * (targets[j] > scores[j] ? level : level - 1);
      pairs[2 * j + 1] = q[j];
    }
  }

  loss(scores: Float64Array, positions: Int32Array): number {
    const { targets, level } = this;
    const { q } = this.problem;
    let total = 0;
    for (let i = 0; i < positions.length; i++) {
      const j = positions[i];
      const residual = targets[j] - scores[j];
      total += q[j] * residual * (residual > 0 ? level : level - 1);
    }
    return total;
  }

  shift(scores: Float64Array, positions: Int32Array): number {
    const { targets, residuals, weights } = this;
    let weight = 0;
    for (let i = 0; i < positions.length; i++) {
      residuals[i] = targets[positions[i]] - scores[positions[i]];
      weight += weights[i] = this.problem.q[positions[i]];
    }
    return select(residuals, weights, positions.length, this.level * weight * (1 - 1e-12));
  }
}

/** The least of the first `count` values with `weight` at or below it. It overwrites both arrays. */
function select(
  values: Float64Array,
  weights: Float64Array,
  count: number,
  weight: number,
): number {
  let pivot = 0;
  while (count > 0) {
    pivot = values[count >> 1];
    let below = 0;
    let equal = 0;
    for (let i = 0; i < count; i++) {
      if (values[i] < pivot) below += weights[i];
      else if (values[i] === pivot) equal += weights[i];
    }
    if (below < weight && weight <= below + equal) break;
    const sign = weight <= below ? -1 : 1;
    if (sign > 0) weight -= below + equal;
    let kept = 0;
    for (let i = 0; i < count; i++) {
      if (!(sign * (values[i] - pivot) > 0)) continue;
      values[kept] = values[i];
      weights[kept++] = weights[i];
    }
    count = kept;
  }
  return pivot;
}

export function createObjective(problem: Problem): Objective {
  const { loss } = problem;
  if (loss.kind === 'quantile') return new Quantile(problem, loss.level);
  return loss.kind === 'logit' ? new Logit(problem) : new Squared(problem);
}

import type { Loss, Problem } from '@riesz/core';

/** A problem's loss as trees see it: a function of scores, which under the logit are log odds. */
export interface Objective {
  /** Writes the pull and mass of the given points, side by side. */
  differentiate(scores: Float64Array, positions: Int32Array, pairs: Float64Array): void;
  loss(scores: Float64Array, positions: Int32Array): number;
  /** The constant to add to the given points' scores that lowers their loss the most. */
  shift(scores: Float64Array, positions: Int32Array, ridge: number): number;
}

/** Beyond these log odds a probability would round to 1. */
const MOST_LOG_ODDS = 30;

export function logistic(score: number): number {
  return 1 / (1 + Math.exp(-Math.max(-MOST_LOG_ODDS, Math.min(MOST_LOG_ODDS, score))));
}

/** Predictions as scores, in place. */
export function toScores(loss: Loss, values: Float64Array): Float64Array {
  if (loss.kind !== 'logit') return values;
  for (let j = 0; j < values.length; j++) values[j] = Math.log(values[j] / (1 - values[j]));
  return values;
}

/** Scores as predictions, in place. */
export function fromScores(loss: Loss, scores: Float64Array): Float64Array {
  if (loss.kind !== 'logit') return scores;
  for (let j = 0; j < scores.length; j++) scores[j] = logistic(scores[j]);
  return scores;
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
      const pull = l[j] - q[j] * scores[j];
      total +=
        this.problem.role === 'regression' && q[j] > 0
          ? (pull * pull) / q[j]
          : -scores[j] * (pull + l[j]);
    }
    return total;
  }

  shift(scores: Float64Array, positions: Int32Array, ridge: number): number {
    const { q, l } = this.problem;
    let pull = 0;
    let mass = 0;
    for (let i = 0; i < positions.length; i++) {
      const j = positions[i];
      pull += l[j] - q[j] * scores[j];
      mass += q[j];
    }
    return mass > 0 ? pull / (mass + ridge) : 0;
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
      let pull = -ridge * shift;
      let mass = ridge;
      for (let i = 0; i < positions.length; i++) {
        const j = positions[i];
        const p = logistic(scores[j] + shift);
        pull += l[j] - q[j] * p;
        mass += q[j] * p * (1 - p);
      }
      // Newton's method overshoots where the logistic is flat, unless its steps are short.
      const step = mass > 0 ? Math.max(-1, Math.min(1, pull / mass)) : 0;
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
    let mass = 0;
    for (let i = 0; i < positions.length; i++) {
      residuals[i] = targets[positions[i]] - scores[positions[i]];
      mass += weights[i] = this.problem.q[positions[i]];
    }
    return select(residuals, weights, positions.length, this.level * mass * (1 - 1e-12));
  }
}

/** The least of the first `count` values with `mass` at or below it. It overwrites both arrays. */
function select(values: Float64Array, weights: Float64Array, count: number, mass: number): number {
  let pivot = 0;
  while (count > 0) {
    pivot = values[count >> 1];
    let below = 0;
    let equal = 0;
    for (let i = 0; i < count; i++) {
      if (values[i] < pivot) below += weights[i];
      else if (values[i] === pivot) equal += weights[i];
    }
    if (below < mass && mass <= below + equal) break;
    const sign = mass <= below ? -1 : 1;
    if (sign > 0) mass -= below + equal;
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

export function objectiveOf(problem: Problem): Objective {
  const { loss } = problem;
  if (loss.kind === 'quantile') return new Quantile(problem, loss.level);
  return loss.kind === 'logit' ? new Logit(problem) : new Squared(problem);
}

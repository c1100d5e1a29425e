import { dot, type Role } from '@riesz/core';
import { type Moments, pool } from '../design/moments';
import { type Direction, times } from './spaces';
import { averaged, solver, type Spaces } from './system';

/** Five folds, each in two halves. */
export const HALVES = 10;

/** A held-out projected loss, and the sampling variance of one of its equations. */
export interface HeldOutLoss {
  readonly loss: number;
  readonly noise: number;
}

/**
 * For each penalty, the squared size of the held-out equations' errors, smoother tests counting
 * more. Errors from two halves are multiplied, since squaring one would add its variance, which is
 * least for the confounded least-squares fit and for a representer shrunk to zero.
 */
export function heldOutLosses(
  spaces: Spaces,
  penalties: readonly number[],
  tests: readonly Direction[],
  halves: readonly Moments[],
  whole: Moments,
  role: Role,
): HeldOutLoss[] {
  const scores = penalties.map(() => ({ loss: 0, noise: 0 }));
  const totalWeight = whole.gram[0] / HALVES;
  const weights = tests.map(({ roughness }) => 1 / Math.max(1, roughness));
  const dimension = weights.reduce((total, weight) => total + weight, 0);
  for (let half = 0; half < HALVES; half += 2) {
    const pair = halves.slice(half, half + 2);
    const fit = solver(spaces, averaged(whole, pool(pair, whole.linear.length)), role);
    penalties.forEach((penalty, step) => {
      const coefficients = fit(penalty);
      const [first, second] = pair.map(({ gram, linear }) =>
        times(gram, coefficients).map((fitted, k) => (linear[k] - fitted) / totalWeight),
      );
      tests.forEach((test, t) => {
        const [a, b] = [dot(test.weights, first), dot(test.weights, second)];
        scores[step].loss += (weights[t] * a * b) / (HALVES / 2);
        scores[step].noise += (weights[t] * (a - b) ** 2) / (dimension * HALVES ** 2);
      });
    });
  }
  return scores;
}

/** The first score that the best one does not beat by more than `margin` times its noise. */
export function firstAdequate(scores: readonly HeldOutLoss[], margin: number): number {
  const best = scores.reduce((least, score) => (score.loss < least.loss ? score : least));
  return Math.max(
    0,
    scores.findIndex(({ loss }) => loss <= best.loss + margin * best.noise),
  );
}

import { type Loss, type Problem, sum } from '@riesz/core';
import type { Tensor } from '@tensorflow/tfjs-core';
import type { TensorFlow } from './backend';
import { momentsOf } from './features';

/** The problem rescaled so that `q` averages 1 and the best outputs are of order 1. */
export interface Objective {
  readonly q: Float64Array;
  readonly l: Float64Array;
  /** A model's output as a value of the function. */
  valueOf(output: number): number;
}

/** Beyond these log odds a probability would round to 1. */
const MOST_LOG_ODDS = 30;

const logistic = (output: number): number =>
  1 / (1 + Math.exp(-Math.max(-MOST_LOG_ODDS, Math.min(MOST_LOG_ODDS, output))));

/** A representer has no targets. Its size is taken as that of a rough linear solution. */
function representerScale({ q, l }: Problem, matrix: Float32Array): number {
  const width = matrix.length / q.length;
  const moments = new Float64Array(width);
  matrix.forEach((value, at) => (moments[at % width] += value * l[Math.floor(at / width)]));
  const linear = moments.reduce((norm, moment) => Math.hypot(norm, moment), Math.abs(sum(l)));
  const gross = sum(l.map(Math.abs));
  // A second difference is zero on every linear function.
  return (linear > 1e-6 * gross ? linear : gross) / sum(q);
}

function locationOf(problem: Problem, matrix: Float32Array): { mean: number; deviation: number } {
  const { role, loss, q, l } = problem;
  if (loss.kind === 'logit') return { mean: 0, deviation: 1 };
  if (role === 'representer') return { mean: 0, deviation: representerScale(problem, matrix) };
  return momentsOf(
    l.map((value, j) => (q[j] > 0 ? value / q[j] : 0)),
    q,
  );
}

export function objectiveOf(problem: Problem, matrix: Float32Array): Objective {
  const { mean, deviation } = locationOf(problem, matrix);
  const weight = sum(problem.q) / problem.q.length;
  return {
    q: problem.q.map((q) => q / weight),
    l: problem.l.map((l, j) => (l - mean * problem.q[j]) / weight / (deviation || 1)),
    valueOf: problem.loss.kind === 'logit' ? logistic : (output) => mean + deviation * output,
  };
}

/** Each point's loss at the outputs `g`, as `lossOf` defines it; under the logit `g` is log odds. */
export function lossesAt(tf: TensorFlow, loss: Loss, g: Tensor, q: Tensor, l: Tensor): Tensor {
  if (loss.kind === 'logit') return tf.sub(tf.mul(q, tf.softplus(g)), tf.mul(l, g));
  const residual = tf.sub(l, tf.mul(q, g));
  if (loss.kind === 'squared') return tf.neg(tf.mul(g, tf.add(residual, l)));
  return tf.sub(tf.relu(residual), tf.mul(residual, 1 - loss.level));
}

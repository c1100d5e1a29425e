import type { Loss } from '@riesz/core';

/** Beyond these log odds a probability would round to 1. */
export const MOST_LOG_ODDS = 30;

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

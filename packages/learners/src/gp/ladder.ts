import { dot, sum } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { measureClustering } from './clustering';
import { widen } from './derived';
import { typicalSquares } from './features';
import type { Model } from './likelihood';
import { refit } from './precision';
import { predictiveLoss } from './price';
import { polishScores } from './scores/scores';
import { moveSteps } from './steps';
import type { Training } from './training';

// Most terms show in a few thousand rows. So a search climbs a ladder of samples: on each rung it starts
// from the terms of the last, and looks only for what that one was too small to show.

/** The first rung, where the kinds of term race. Up to twice as many rows are one rung. */
const FIRST = 4000;
/** A rung has about so many times the rows of the last. */
const GROWTH = 4;
/**
 * Times √n, the fewest rows to read of n. A term that is too small to be found in them would bias an
 * estimate by a quarter of its standard error, if it drove the treatment too.
 */
const ENOUGH = 60;
/** In standard errors: the bias that may be left to the terms that further rows would find. */
const TOLERATED = 0.5;

/** How many times the rows it takes where a treatment is rare, or the target has a long tail: by kurtosis. */
function rarityOf({ variables, points, q, y }: Training): number {
  const features = variables.flatMap(({ treatment, arms, line }) =>
    treatment && arms.length > 0 ? [line.factors] : [],
  );
  const squares = product(y, y);
  const kurtosis = Math.max(
    dot(product(q, squares), squares) / sum(q),
    ...typicalSquares({ axes: variables, features }, points, q),
  );
  return Math.max(1, (kurtosis + 3) / 6);
}

/** The numbers of rows on the rungs, in even ratios up to `enough` and from there up to all. */
export function planLadder(rows: Training): { rungs: number[]; enough: number } {
  const { whole, size, q } = rows;
  const { length } = q;
  if (length <= 2 * FIRST) return { rungs: [length], enough: length };
  const needed = (ENOUGH * Math.sqrt(whole * rarityOf(rows)) * length) / size;
  const enough = Math.max(GROWTH * FIRST, needed);
  const between = (low: number, high: number): number[] => {
    const count = Math.max(1, Math.round(Math.log(high / low) / Math.log(GROWTH)));
    return Array.from({ length: count }, (_, k) => high * (low / high) ** (1 - (k + 1) / count));
  };
  const rungs =
    1.5 * enough < length
      ? [...between(FIRST, enough), ...between(enough, length)]
      : between(FIRST, length);
  return { rungs: [FIRST, ...rungs], enough };
}

/** A regression on a larger sample, with the terms that it had. */
export function carry(model: Model, rows: Training): Model {
  const { variables, derived, clustering, spread } = model.training;
  const points = widen(model.training, rows.points);
  const carried = refit(model, { ...rows, variables, derived, clustering, points }, spread);
  const { training, posterior } = carried;
  const own = measureClustering(training, posterior.residuals);
  return { posterior, training: { ...training, clustering: own } };
}

/** Places a regression's steps and scores as finely as its rows allow. */
export const sharpen = (model: Model): Model => polishScores(moveSteps(model));

/**
 * Whether further rows would find little, after a rung that turned `before` into `after`. What a search
 * misses falls about as one over its rows, so its gain over the `earlier` rung tells how much is left.
 */
export function isSettled(earlier: Model, before: Model, after: Model): boolean {
  const { size, whole } = after.training;
  const gain = (predictiveLoss(before) - predictiveLoss(after)) / size;
  const left = (gain * earlier.training.size) / (size - earlier.training.size);
  return left * Math.sqrt(whole) < TOLERATED;
}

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

/** Rows that are less than so many times a rung's are taken whole. */
const NEARLY_ALL = 1.5;

export const isOneRung = (rows: number): boolean => rows <= 2 * FIRST;

/** The numbers of rows on the rungs that every search climbs: in even ratios, up to enough. */
export function planLadder(rows: Training): number[] {
  const { whole, size, q } = rows;
  const { length } = q;
  if (isOneRung(length)) return [length];
  const needed = (ENOUGH * Math.sqrt(whole * rarityOf(rows)) * length) / size;
  const enough = Math.max(GROWTH * FIRST, needed);
  const top = NEARLY_ALL * enough < length ? enough : length;
  const count = Math.max(1, Math.round(Math.log(top / FIRST) / Math.log(GROWTH)));
  const ratioAt = (k: number): number => (FIRST / top) ** (1 - (k + 1) / count);
  return [FIRST, ...Array.from({ length: count }, (_, k) => top * ratioAt(k))];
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
 * How many times its rows a search needs, after a rung that turned `before` into `after`. What it
 * misses falls about as one over its rows, so its gain over the `earlier` rung tells how much is left.
 */
export function measureNeed(earlier: Model, before: Model, after: Model): number {
  const { size, whole } = after.training;
  const gain = (predictiveLoss(before) - predictiveLoss(after)) / size;
  const left = (gain * earlier.training.size) / (size - earlier.training.size);
  return (left * Math.sqrt(whole)) / TOLERATED;
}

/** A further rung, of twice the rows that are needed. */
export function nextRung({ q: { length } }: Training, last: number, need: number): number {
  return NEARLY_ALL * 2 * need * last < length ? 2 * need * last : length;
}

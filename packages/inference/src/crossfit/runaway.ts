import { dot, type Fit, type Learner, RieszError } from '@riesz/core';
import { difference, product } from '@riesz/core/columns';
import type { Stage } from '@riesz/core/engine';
import { lasso, ridge } from '@riesz/learners';
import {
  fitRegression,
  type Guard,
  pointsOf,
  rowsOf,
  type Sample,
  scopeOf,
  sharesOf,
  targetOf,
  type Training,
} from '@riesz/regression';
import { hasFixedEffects } from '../absorb/training';

/**
 * A fit must lose by this over the square root of the held-out rows. To take the better of two fits that
 * differ by chance would make the residuals too small.
 */
const MARGIN = 2;
/** With more columns and levels than this, a linear fit must be sparse to be any good, or quick. */
const MOST_DENSE = 100;

function linearRival({ frame }: Sample, { given }: Stage): Learner {
  const width = given.reduce((all, name) => all + (frame.column(name).levels?.length ?? 1), 0);
  return width > MOST_DENSE ? lasso({ penalty: 'theory' }) : ridge();
}

/**
 * Replaces a learned kernel's mean by a linear fit, in a fold where it does clearly worse on the
 * held-out rows. Fixed effects have a guard of their own.
 */
export function guardRegressions(training: Training, heldOut: Sample): Guard {
  return ({ stage, fit }, trained, earlier) => {
    const rows = rowsOf(heldOut, stage);
    const isLearned = training.hyperparameters?.get(stage.name)?.regression !== undefined;
    const isMean = stage.loss.kind === 'squared' && !stage.known && !stage.instruments;
    if (!isLearned || !isMean || rows.length === 0 || hasFixedEffects(heldOut)) return fit;
    const target = targetOf(stage, rows, scopeOf(heldOut, earlier, 'held-out'));
    const lossOf = (own: Fit): number => {
      const errors = difference(target, own.predict(pointsOf(heldOut, stage, stage.given, rows)));
      return dot(product(sharesOf(heldOut, stage), errors), errors);
    };
    try {
      const rival = linearRival(heldOut, stage);
      const linear = fitRegression({ ...training, learnerOf: () => rival }, stage, trained);
      if (lossOf(fit) <= (1 + MARGIN / Math.sqrt(rows.length)) * lossOf(linear)) return fit;
      return { ...linear, summary: { ...linear.summary, replaces: fit.summary.learner } };
    } catch (error) {
      if (error instanceof RieszError) return fit;
      throw error;
    }
  };
}

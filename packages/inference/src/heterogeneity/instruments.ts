import { sum } from '@riesz/core';
import { product, scatter } from '@riesz/core/columns';
import { lookUp } from '@riesz/core/engine';
import { tabulate } from '../infer/estimates';
import type { Analysis } from '../infer/infer';
import { fitOutcome } from '../instruments/two-stage';
import { pointsAt } from '../prediction/inputs';
import { combine } from '../score/terms';
import type { Coefficient } from './coefficient';
import { createEffectLearner, type Task } from './effects';
import { collectScores, type EffectScores, type Scores } from './scores';
import { refuse } from './target';

// With an instrument, the effect given some columns is a ratio: the reduced form there, over the first
// stage there. So a row's weight is its score for the first stage, and effects are among compliers.

/** An estimate's scores, to learn its variation from and to judge that by. */
export interface Scored {
  readonly training: EffectScores;
  readonly testing: Scores;
}

/** A ratio's score to first order about its estimate, and the score of its denominator, which sums to one. */
interface Ratio {
  readonly linearised: EffectScores;
  readonly firstStage: EffectScores;
}

/** Where the first stage is less than this share of the usual one, effects shrink towards the overall effect. */
const FAINT = 0.25;

function complierScores(analysis: Analysis, name: string, denominator: string): Ratio {
  const { weights, totals, plugIn } = collectScores(analysis, denominator);
  const scaled = (values: Float64Array): Float64Array => combine([1 / sum(totals)], [values]);
  return {
    linearised: collectScores(analysis, name),
    firstStage: { weights, totals: scaled(totals), plugIn: scaled(plugIn) },
  };
}

/** From the linear equation, whatever shape the overall estimate has: its slope is what may vary. */
function coefficientScores(
  { sample, instrumented }: Analysis,
  { regression, multiple }: Coefficient,
): Ratio {
  const byName = new Map(instrumented.map((own) => [own.report.regression, own]));
  const { space, linear } = lookUp(byName, regression);
  const { coefficients, residuals } = fitOutcome(space, linear.system, linear.outcome.residuals);
  const [[instrument], [regressor]] = [linear.system.representers, linear.system.terms];
  const spread = (values: Float64Array): Float64Array =>
    scatter(values, space.rows, new Float64Array(sample.frame.length));
  const weights = spread(space.shares);
  const moment = (values: Float64Array): Float64Array =>
    product(weights, spread(product(instrument, values)));
  const plugIn = combine([multiple * coefficients[0]], [weights]);
  return {
    linearised: { weights, plugIn, totals: combine([1, multiple], [plugIn, moment(residuals)]) },
    firstStage: { weights, plugIn: weights, totals: moment(regressor.residuals) },
  };
}

function checkBounded({ reported, settings }: Analysis, name: string): void {
  if (!tabulate(reported, settings.level).some((own) => own.name === name && own.unbounded)) return;
  throw refuse(
    `the instrument is too weak to bound "${name}" even on all the rows. Leave "heterogeneity" out, or find a stronger instrument.`,
  );
}

/**
 * The scores of a task's estimate. A learner needs weights that are not negative, so with an instrument
 * it gets the learned first stage: Syrgkanis and others' DRIV, about the overall effect.
 */
export function scoreTarget(analysis: Analysis, task: Task): Scored {
  const { name, rows, instrumented } = task.target;
  if (!instrumented) {
    const scores = collectScores(analysis, name);
    return { training: scores, testing: scores };
  }
  checkBounded(analysis, name);
  const { linearised, firstStage } =
    'denominator' in instrumented
      ? complierScores(analysis, name, instrumented.denominator)
      : coefficientScores(analysis, instrumented);
  const { weights: shares, totals, plugIn } = linearised;
  const learned = createEffectLearner(analysis, task, firstStage).fit();
  const strengths = learned
    .predict(pointsAt(task.modifiers, rows))
    .map((own) => Math.max(FAINT, own));
  const expected = product(shares, scatter(strengths, rows, new Float64Array(shares.length)));
  const overall = sum(totals);
  const reweigh = (own: Float64Array, weights: Float64Array): Float64Array =>
    combine([1, overall, -overall], [own, weights, shares]);
  return {
    training: {
      weights: expected,
      totals: reweigh(totals, expected),
      plugIn: reweigh(plugIn, expected),
    },
    testing: { weights: firstStage.totals, totals: reweigh(totals, firstStage.totals), expected },
  };
}

import type { FitSummary, Warning } from '@riesz/core';
import { lookUp, termTitle } from '@riesz/core/engine';
import { percent } from '@riesz/core/messages';
import { total } from '../algebra/matrices';
import type { Analysis } from '../infer/infer';

/** Staiger and Stock's rule of thumb for a first-stage F statistic. */
const WEAK = 10;
/** A first stage with a smaller linear share turns back, or nearly so, within the data. */
const STRAIGHT = 0.7;

/** The mean of a figure over the folds that report it; NaN if none does. */
function averageFigure(summaries: readonly FitSummary[], key: string): number {
  const values = summaries.map((own) => own[key]).filter((value) => typeof value === 'number');
  return total(values) / values.length;
}

export function instrumentWarnings({ sample, repeats: [{ heldOut }] }: Analysis): Warning[] {
  return sample.graph.stages.flatMap((stage) => {
    if (!stage.instruments) return [];
    const { summaries } = lookUp(heldOut.stages, stage.name);
    const [strength, linearity] = ['strength', 'linearity'].map((key) =>
      averageFigure(summaries, key),
    );
    if (strength < WEAK) {
      return {
        code: 'weak-instruments',
        message: `The instruments of ${termTitle(stage)} are weak: their first-stage F statistic is ${strength.toFixed(1)}, below ${WEAK}. The estimate may be biased and its interval too short. Find stronger instruments, or instrument fewer columns.`,
      };
    }
    if (!(linearity < STRAIGHT)) return [];
    return {
      code: 'curved-first-stage',
      message: `The first stage of ${termTitle(stage)} is far from monotone or linear: linear terms in the instruments give only ${percent(linearity, 2)} of what they predict. Such instruments say little about the curvature of the function, so the interval may be too short. If the function is linear, use "ols" with nonlinear terms, such as a square, as instruments.`,
    };
  });
}

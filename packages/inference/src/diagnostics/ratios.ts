import type { Warning } from '@riesz/core';
import type { Analysis } from '../infer/infer';
import { deltaMethod } from '../infer/joint';
import { WEAK } from '../instruments/two-stage';

/** Warns of each reported ratio whose denominator is an estimate that is hard to tell from zero. */
export function ratioWarnings(analysis: Analysis): Warning[] {
  const { sample, prepared, base, functionals } = analysis;
  const { graph } = sample;
  return graph.estimates.flatMap((name) => {
    const expr = graph.derived.get(name);
    const under = expr?.kind === 'apply' && expr.operator === '/' ? expr.args[1] : undefined;
    // A ratio of positive parts has its interval from its logarithm.
    if (under?.kind !== 'parameter' || prepared.scales?.get(name) === 'ratio') return [];
    const { estimates, covariance } = deltaMethod(base, functionals, [under.name]);
    // The squared t statistic of a denominator is a first-stage F.
    const strength = estimates[0] ** 2 / covariance[0][0];
    if (!(strength < WEAK)) return [];
    const consequence = analysis.weak.some((own) => own.name === name)
      ? ". Its standard error is no guide. Report its interval, which is Anderson and Rubin's and allows for that."
      : ", so its interval is not to be trusted. Report the ratio's two parts in its place.";
    return {
      code: 'weak-denominator',
      message: `"${name}" divides by "${under.name}", which is only ${Math.sqrt(strength).toFixed(1)} standard errors from zero${consequence}`,
    };
  });
}

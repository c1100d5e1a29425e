import type { FitContext, InstrumentedProblem, Points } from '@riesz/core';
import { ols } from '@riesz/learners';
import type { WithinDesign } from './design';
import { evaluateFeature } from './dictionary';
import { addEffects } from './levels';
import { featuresAt } from './within';

/**
 * The first-stage F statistic within levels. The learner's own would count an instrument's variation
 * between levels, which identifies nothing.
 */
export function withinStrength(
  design: WithinDesign,
  problem: InstrumentedProblem,
  context: FitContext,
): number | undefined {
  const { observed, located, features, means, linear, spare } = design;
  const demean = (side: Points): Points => {
    const inputs = featuresAt(design, linear, side).map((k) => ({
      name: `${features[k].map(({ input }) => input).join(' × ')} (term ${k + 1})`,
      values: addEffects(located, means[k], evaluateFeature(features[k], observed), -1),
      treatment: false,
    }));
    return { inputs, rows: observed.rows, replaced: inputs.map(({ values }) => values) };
  };
  const within = { ...problem, points: demean(problem.points), unknown: demean(problem.unknown) };
  const strength = ols().fitInstrumented?.(within, context).summary.strength;
  if (typeof strength !== 'number') return undefined;
  const { units } = problem;
  const independent = units.every((unit, j) => unit !== units[j - 1]);
  // A level inside a cluster costs that variance nothing, and each slope a degree of freedom.
  const slopes = within.points.inputs.length;
  return strength * (independent ? spare / units.length : (spare - slopes) / spare);
}

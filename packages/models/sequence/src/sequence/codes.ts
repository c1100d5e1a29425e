import type { Formula } from '@riesz/core';
import { asCategorical } from '@riesz/core/columns';
import { isDiscrete } from '@riesz/core/model';
import { makesCells } from './histories';
import { branchesOf, isFixed, type Policy } from './policy';
import type { Timeline } from './timeline';

/**
 * Treatments written as a few numbers become categories, as several arms do in the effect model,
 * when a rule chooses among those numbers and no policy does arithmetic on them.
 */
export function withCodesAsArms(timeline: Timeline, policies: readonly Policy[]): Timeline {
  const { frame, periods } = timeline;
  const treatments = periods.map(({ treatment }) => treatment);
  const chooses = (value: Formula): boolean => {
    const { expr } = value;
    if (expr.kind === 'column') return treatments.includes(expr.name);
    return branchesOf(value)?.slice(1).every(chooses) ?? expr.kind !== 'apply';
  };
  const steps = policies.flatMap((policy) => policy.steps);
  const areCodes =
    steps.some((step) => !isFixed(step) && step.follows) &&
    steps.every(({ value }) => chooses(value)) &&
    treatments.every((name) => isDiscrete(frame, name)) &&
    !treatments.every((name) => makesCells(frame, name));
  if (!areCodes) return timeline;
  const arms = treatments.map((name) => [name, asCategorical(frame.column(name))] as const);
  return { ...timeline, frame: frame.with(arms) };
}

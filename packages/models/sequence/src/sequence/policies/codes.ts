import type { Formula } from '@riesz/core';
import { asCategorical } from '@riesz/core/columns';
import { isDiscrete } from '@riesz/core/model';
import { makesCells, type Timeline, treatmentColumns } from '../timeline/timeline';
import { splitBranches } from './labels';
import type { Policy } from './policy';
import { isFixed } from './step';

/**
 * Treatments written as a few numbers become categories, as several arms do in the effect model,
 * when a rule chooses among those numbers and no policy does arithmetic on them.
 */
export function withCodesAsArms(timeline: Timeline, policies: readonly Policy[]): Timeline {
  const { frame, periods } = timeline;
  const treatments = treatmentColumns(periods);
  const chooses = (value: Formula): boolean => {
    const { expr } = value;
    if (expr.kind === 'column') return treatments.includes(expr.name);
    return splitBranches(value)?.slice(1).every(chooses) ?? expr.kind !== 'apply';
  };
  const steps = policies.flatMap((policy) => policy.steps).filter((step) => step !== undefined);
  const areCodes =
    steps.some((step) => !isFixed(step) && step.follows) &&
    steps.every(({ values }) => values.every(chooses)) &&
    treatments.every((name) => isDiscrete(frame, name)) &&
    !treatments.every((name) => makesCells(frame, name));
  if (!areCodes) return timeline;
  const arms = treatments.map((name) => [name, asCategorical(frame.column(name))] as const);
  return { ...timeline, frame: frame.with(arms) };
}

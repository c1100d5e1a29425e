import { type Formula, type LazyColumn } from '@riesz/core';
import { allOf, freshName } from '../conditions';
import { hasSparseHistories, makesCells } from './histories';
import type { SequenceOptions } from './options';
import { isFixed, type Policy } from './policy';
import { survives, type Timeline } from './timeline';

/** How one period's regression is fitted and evaluated under a policy. */
export interface Stage {
  readonly given: readonly string[];
  /** The units at risk that have kept to the policy where it matters. */
  readonly among?: Formula;
  /** The treatment to set; empty where the subgroup already fixes it. */
  readonly set: Readonly<Record<string, Formula>>;
}

const copyName = ({ frame }: Timeline, treatment: string): string =>
  freshName(frame, `${treatment} (earlier)`);

/** Learners fit the joint cells of the columns that formulas set. A copy is never set, so it adds no cells. */
export const copiesOf = (timeline: Timeline): [string, LazyColumn][] =>
  timeline.periods.map(({ treatment }) => [
    copyName(timeline, treatment),
    () => timeline.frame.column(treatment),
  ]);

/**
 * Each period's regression under a policy. A fixed treatment narrows the subgroup, which is the
 * same as fitting its cell alone. Any other is an input that the policy sets; where histories are
 * many, the subgroup is narrowed to followers too, and only the current treatment makes cells.
 * So it is where a rule picks values of a number, which has no cells to tell them from the rest.
 */
export function stagesOf(timeline: Timeline, policy: Policy, options: SequenceOptions): Stage[] {
  const { frame, baseline, periods } = timeline;
  const { history = Infinity, fitAmong = 'auto' } = options;
  const { steps } = policy;
  const narrow =
    fitAmong === 'auto'
      ? !steps.every(isFixed) && hasSparseHistories(timeline, policy)
      : fitAmong === 'followers';
  const narrowing = steps.map((step, t) =>
    isFixed(step) || narrow || (fitAmong === 'auto' && !makesCells(frame, periods[t].treatment))
      ? step.follows
      : undefined,
  );

  return periods.map(({ treatment: current }, t) => {
    // What the policy reads later on stays in the history, however short that is.
    const readLater = new Set(steps.slice(t + 1).flatMap(({ reads }) => reads));
    const given = [...baseline];
    const conditions: (Formula | undefined)[] = [];
    for (const [s, period] of periods.slice(0, t + 1).entries()) {
      const isKept = (column: string): boolean => t - s < history || readLater.has(column);
      const { covariates, treatment } = period;
      given.push(...covariates.filter(isKept));
      if (isKept(treatment)) conditions.push(narrowing[s]);
      if (isKept(treatment) && !isFixed(steps[s]))
        given.push(narrow && s < t ? copyName(timeline, treatment) : treatment);
      if (s < t) conditions.push(survives(period));
    }
    return {
      given,
      among: allOf(conditions),
      set: isFixed(steps[t]) ? {} : { [current]: steps[t].value },
    };
  });
}

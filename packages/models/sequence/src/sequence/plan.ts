import { type Formula, isDiscrete, type LazyColumn } from '@riesz/core';
import { allOf, freshName, holding } from '../conditions';
import type { SequenceOptions } from './options';
import { isFixed, type Policy } from './policy';
import { riskSets, survives, type Timeline } from './timeline';

/** How one period's regression is fitted and evaluated under a policy. */
export interface Stage {
  readonly given: readonly string[];
  /** The units at risk that have kept to the policy where it matters. */
  readonly among?: Formula;
  /** The treatment to set; empty where the subgroup already fixes it. */
  readonly set: Readonly<Record<string, Formula>>;
}

/** Up to this many treatment histories, or with this many units in each, all are worth fitting. */
const [fewHistories, amplySeen] = [8, 30];

const copyName = ({ frame }: Timeline, treatment: string): string =>
  freshName(frame, `${treatment} (earlier)`);

/** Learners fit the joint cells of the columns that formulas set. A copy is never set, so it adds no cells. */
export const copiesOf = (timeline: Timeline): [string, LazyColumn][] =>
  timeline.periods.map(({ treatment }) => [
    copyName(timeline, treatment),
    () => timeline.frame.column(treatment),
  ]);

/** Whether the treatments that a policy varies split the units into many cells, some of them thin. */
function hasThinHistories(timeline: Timeline, { steps }: Policy): boolean {
  const { frame, periods } = timeline;
  const atRisk = riskSets(timeline);
  const historyOf = new Float64Array(frame.length);
  let kept = holding(frame, undefined);
  return periods.some(({ treatment }, t) => {
    if (isFixed(steps[t])) kept = holding(frame, steps[t].follows, kept);
    if (isFixed(steps[t]) || !isDiscrete(frame, treatment)) return false;
    const { values } = frame.column(treatment);
    const histories = new Map<string, { id: number; size: number }>();
    for (let row = 0; row < frame.length; row++) {
      if (!kept[row] || !atRisk[t][row] || Number.isNaN(values[row])) continue;
      const key = `${historyOf[row]} ${values[row]}`;
      const history = histories.get(key) ?? { id: histories.size, size: 0 };
      histories.set(key, history);
      history.size++;
      historyOf[row] = history.id;
    }
    return (
      histories.size > fewHistories && [...histories.values()].some(({ size }) => size < amplySeen)
    );
  });
}

/**
 * Each period's regression under a policy. A fixed treatment narrows the subgroup, which is the
 * same as fitting its cell alone. Any other is an input that the policy sets; where histories are
 * many, the subgroup is narrowed to followers too, and only the current treatment makes cells.
 */
export function stagesOf(timeline: Timeline, policy: Policy, options: SequenceOptions): Stage[] {
  const { frame, baseline, periods } = timeline;
  const { history = Infinity, fitAmong = 'auto' } = options;
  const { steps } = policy;
  const narrow =
    fitAmong === 'auto'
      ? !steps.every(isFixed) && hasThinHistories(timeline, policy)
      : fitAmong === 'followers';
  const narrowing = steps.map((step, t) =>
    isFixed(step) || (narrow && isDiscrete(frame, periods[t].treatment)) ? step.follows : undefined,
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

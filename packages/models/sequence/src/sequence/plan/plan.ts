import type { Formula, LazyColumn } from '@riesz/core';
import { allOf, bothOf, countOf, freshName, holding, varies } from '../../conditions';
import type { SequenceOptions } from '../options';
import type { Policy } from '../policies/policy';
import { isFixed, type Step } from '../policies/step';
import {
  flagged,
  makesCells,
  riskSets,
  survives,
  type Timeline,
  treatmentColumns,
} from '../timeline/timeline';
import { areOdd, hasSparseHistories, leastRows, sendUnits } from './histories';

/** How one period's regression is fitted and evaluated under a policy. */
export interface Stage {
  readonly given: readonly string[];
  /** The units at risk that have kept to the policy, where it matters, before this period. */
  readonly entering?: Formula;
  /** Those of them that keep to it in this period too. */
  readonly among?: Formula;
  /** Marks those. */
  readonly members: Uint8Array;
  /** How the treatment is set; absent where there is none, or the subgroup already fixes it. */
  readonly step?: Step;
  /** The units that the policy sends to a treatment which hardly anybody is seen to take. */
  readonly stranded?: { readonly units: Uint8Array; readonly areOdd: boolean };
}

const copyName = ({ frame }: Timeline, treatment: string): string =>
  freshName(frame, `${treatment} (earlier)`);

/** Learners fit the joint cells of the columns that formulas set. A copy is never set, so it adds no cells. */
export const copyTreatments = (timeline: Timeline): [string, LazyColumn][] =>
  treatmentColumns(timeline.periods).map((treatment) => [
    copyName(timeline, treatment),
    () => timeline.frame.column(treatment),
  ]);

/** Where a treatment has no rows to be fitted on, the other units of the period stand for it. */
function poolEmptyCells(
  { frame, periods }: Timeline,
  stage: Stage,
  t: number,
  all: Uint8Array,
): Stage {
  const { step, given, members } = stage;
  if (!step || !makesCells(frame, step.treatment)) return stage;
  const { values } = frame.column(step.treatment);
  const seen = holding(frame, periods[t].observed, members);
  const units = new Uint8Array(frame.length);
  for (const [level, sent] of sendUnits(frame, step, all)) {
    if (countOf(seen.map((mark, row) => mark & +(values[row] === level))) >= leastRows) continue;
    sent.forEach((mark, row) => (units[row] |= mark));
  }
  if (!units.includes(1)) return stage;
  // Multiplied odds send a unit only where it had some chance of going.
  const stranded = { units, areOdd: areOdd(countOf(units), countOf(all)) };
  return {
    ...stage,
    given: given.filter((column) => column !== step.treatment),
    step: undefined,
    stranded: step.lottery === 'odds' ? undefined : stranded,
  };
}

/**
 * Each period's regression under a policy. A fixed treatment narrows the subgroup, which is the
 * same as fitting its cell alone. Any other is an input that the policy sets; where histories are
 * many, the subgroup is narrowed to followers too, and only the current treatment makes cells.
 * So it is where a rule picks values of a number, which has no cells to tell them from the rest.
 */
export function planStages(timeline: Timeline, policy: Policy, options: SequenceOptions): Stage[] {
  const { frame, baseline, periods } = timeline;
  const { fitAmong = 'auto' } = options;
  const { steps } = policy;
  const isTrial = options.eligible !== undefined;
  const history = timeline.recent ?? options.history ?? Infinity;
  const narrow =
    fitAmong === 'auto'
      ? isTrial || hasSparseHistories(timeline, policy)
      : fitAmong === 'followers';
  const narrows = (step: Step): boolean =>
    isFixed(step) || narrow || (fitAmong === 'auto' && !makesCells(frame, step.treatment));
  const narrowing = steps.map((step) => (step && narrows(step) ? step.follows : undefined));
  const atRisk = riskSets(timeline);
  const following = narrowing.map((condition) => holding(frame, condition));

  return periods.map(({ number: now, summaries = [] }, t) => {
    // What the policy reads later on stays in the history, however short that is.
    const readLater = new Set(steps.slice(t + 1).flatMap((step) => step?.reads ?? []));
    const isKept = (column: string, number: number): boolean =>
      now - number < history || readLater.has(column);
    const given = [...baseline];
    const conditions = [flagged(timeline.followed)];
    let all = atRisk[t];
    for (const [s, period] of periods.slice(0, t + 1).entries()) {
      const [{ covariates, treatment, number }, step] = [period, steps[s]];
      given.push(...covariates.filter((column) => isKept(column, number)));
      const isRecent = treatment !== undefined && isKept(treatment.column, treatment.until);
      if (isRecent && !(step && isFixed(step))) {
        const isSet = step && (s === t || !narrow);
        given.push(isSet ? treatment.column : copyName(timeline, treatment.column));
      }
      if (s === t) break;
      // A short history forgets who left the policy, unless it is only a summary of the whole.
      if (narrowing[s] && (isRecent || timeline.recent)) {
        conditions.push(narrowing[s]);
        all = bothOf(all, following[s]);
      }
      conditions.push(survives(period));
    }
    const [entering, step, members] = [allOf(conditions), steps[t], bothOf(all, following[t])];
    const stage = {
      given: [...new Set(given), ...summaries.filter((name) => varies(frame, name, members))],
      entering,
      among: allOf([entering, narrowing[t]]),
      members,
      step: step && !isFixed(step) ? step : undefined,
    };
    return narrow ? poolEmptyCells(timeline, stage, t, all) : stage;
  });
}

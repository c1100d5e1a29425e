import { RieszError, type Warning } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { checkVaries, formulaValues } from '@riesz/core/model';
import { allOf, countOf, firstMarked, holding, varies } from '../../conditions';
import { warnOfLostStrata } from '../../strata';
import type { SequenceOptions } from '../options';
import type { Policy } from '../policies/policy';
import {
  eventFree,
  riskSets,
  survives,
  type Timeline,
  treatmentColumns,
} from '../timeline/timeline';
import { type Ending, findEnding } from './ending';
import { leastRows } from './histories';
import type { Stage } from './plan';

/** Below this many units, a normal interval is not to be trusted. */
const fewFollowers = 20;

/** A sequence, or a period of a trial, that nobody asked for by name needs this many, or it would only add noise. */
const leastUnnamed = 10;

/** A policy with the stages that the data can follow it through. */
export interface Plan extends Policy {
  readonly stages: readonly Stage[];
  /** Set if they stop short only because its followers have all had an event. Its risk is then known to the end. */
  readonly ending?: Ending;
  /** The first period in which a follower has the event, or an outcome of 1; Infinity if none does. */
  readonly firstEvent: number;
  readonly warnings: readonly Warning[];
}

/** How many periods a policy has estimates for. */
export const reachOf = ({ periods }: Timeline, { stages, ending }: Plan): number =>
  ending ? periods.length : stages.length;

/** A shift of a binary treatment may ask for a level that does not exist. */
function checkLevels({ frame, periods }: Timeline, { name, steps }: Policy): void {
  for (const [t, step] of steps.entries()) {
    if (!step || step.follows || step.lottery) continue;
    const column = frame.column(step.treatment);
    const levels = distinctValues(column, 2);
    if (column.levels || levels.length > 2) continue;
    const stray = formulaValues(step.values[0], frame).find(
      (value) => !Number.isNaN(value) && !levels.includes(value),
    );
    if (stray === undefined) continue;
    throw new RieszError(
      'no-followers',
      `Nobody can follow policy "${name}" in period ${periods[t].label}: it sets "${step.treatment}" to ${stray}, and its only levels are ${levels.join(' and ')}. Keep the policy to those.`,
    );
  }
}

/** Why a policy cannot be followed through period `t`, where that leaves nothing to report. */
export function refuseUnfollowed(timeline: Timeline, { name, steps, stages }: Plan): never {
  const { frame, periods } = timeline;
  const t = stages.length;
  const [{ label, observed }, treatment] = [periods[t], steps[t]?.treatment];
  if (countOf(holding(frame, observed, riskSets(timeline)[t])) === 0) {
    throw new RieszError(
      'nobody-at-risk',
      `No unit is seen through period ${label}: all are censored or have had the event. End the sequence earlier, and check that "observed" is true for units that stay.`,
    );
  }
  if (treatment !== undefined) checkVaries(frame, treatment);
  throw new RieszError(
    'no-followers',
    `Nobody follows policy "${name}" through period ${label}, or too few to learn from, so the data cannot say what it would do. ` +
      `Choose values of "${treatment ?? 'the treatment'}" that occur; for a continuous treatment use a shift, and for a long sequence consider "history".`,
  );
}

function warnOfStranded(
  { frame, periods }: Timeline,
  name: string,
  stages: readonly Stage[],
): Warning[] {
  const cases = stages.flatMap(({ stranded }, t) => (stranded ? { t, units: stranded.units } : []));
  if (cases.length === 0) return [];
  const [{ t, units }] = cases;
  const more = cases.length > 1 ? `, as in ${counted(cases.length - 1, 'later period')}` : '';
  const message = `In period ${periods[t].label}, policy "${name}" gives ${counted(countOf(units), 'unit')} ${firstMarked(frame, units)} a treatment that at most one follower is seen to take. Their outcomes are predicted from the other followers there${more}.`;
  return [{ code: 'pooled-treatments', message }];
}

/** Follows a policy until its followers run out, and warns of where they are few. */
export function followPolicy(
  timeline: Timeline,
  policy: Policy,
  planned: readonly Stage[],
  options: SequenceOptions,
): Plan {
  const { frame, baseline, periods } = timeline;
  const { name, steps } = policy;
  const treatments = treatmentColumns(periods);
  if (!treatments.some((treatment) => varies(frame, treatment))) checkVaries(frame, treatments[0]);
  checkLevels(timeline, policy);
  const seen = planned.map(({ members }, t) =>
    holding(frame, allOf([steps[t]?.follows, periods[t].observed]), members),
  );
  const isTrial = options.eligible !== undefined;
  const countUnits = (marks: Uint8Array): number =>
    isTrial && options.unit !== undefined
      ? new Set(frame.column(options.unit).values.filter((_, row) => marks[row])).size
      : countOf(marks);
  const counts = seen.map(countUnits);
  // With a short history, a period's followers need not be the last period's.
  const goingOn = (t: number): number =>
    t < 0 ? Infinity : countUnits(holding(frame, survives(periods[t]), planned[t].members));
  const isOpenEnded = isTrial && options.followUp === undefined && counts[0] >= leastUnnamed;
  const least = isOpenEnded || policy.isExpanded ? leastUnnamed : leastRows;
  const end = planned.findIndex(
    ({ stranded }, t) => Math.min(counts[t], goingOn(t - 1)) < least || stranded?.areOdd === false,
  );
  const stages = end < 0 ? planned : planned.slice(0, end);

  const passages = stages.map((_, t) => ({
    when: `in period ${periods[t].label}`,
    entering:
      t === 0 ? holding(frame, undefined) : holding(frame, eventFree(periods[t - 1]), seen[t - 1]),
    seen: seen[t],
  }));
  const covariates = [...new Set([...baseline, ...periods[0].covariates])];
  const warnings = [
    ...warnOfStranded(timeline, name, stages),
    ...warnOfLostStrata(frame, covariates, passages, `following policy "${name}"`),
  ];
  const t = stages.findIndex((_, s) => counts[s] < fewFollowers);
  if (t >= 0) {
    warnings.push({
      code: 'few-followers',
      message: `Policy "${name}" is followed through period ${periods[t].label} by only ${counted(counts[t], 'unit')}, so its interval may be too short. Study fewer periods, or a policy nearer to what units did.`,
    });
  }
  const ending = end > 0 ? findEnding(timeline, seen, end) : undefined;
  const firstEvent = seen.findIndex((marks, s) =>
    [periods[s].event, s === periods.length - 1 ? timeline.outcome : undefined].some(
      (end) => end && holding(frame, end, marks).includes(1),
    ),
  );
  return {
    ...policy,
    stages,
    ending,
    firstEvent: firstEvent < 0 ? Infinity : firstEvent,
    warnings,
  };
}

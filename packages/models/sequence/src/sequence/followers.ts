import { type CountTable, RieszError, type Warning } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { checkVaries, valuesOf } from '@riesz/core/model';
import { allOf, countOf, holding, varies } from '../conditions';
import type { Stage } from './plan';
import type { Policy } from './policy';
import { riskSets, type Timeline } from './timeline';

/** Below this many units, a normal interval is not to be trusted. */
const fewFollowers = 20;

/** For each policy and period, the units at risk that have followed it through that period's treatment. */
export function followersTable(timeline: Timeline, policies: readonly Policy[]): CountTable {
  const { frame, periods } = timeline;
  const atRisk = riskSets(timeline);
  const rows = policies.flatMap(({ name, steps }) => {
    let following = atRisk[0];
    return periods.map(({ label }, t) => {
      const staying = following.slice();
      for (let row = 0; row < staying.length; row++) staying[row] &= atRisk[t][row];
      following = holding(frame, steps[t].follows, staying);
      return [name, label, countOf(atRisk[t]), countOf(following)];
    });
  });
  return {
    title: 'Units following each policy',
    columns: ['policy', 'period', 'at risk', 'followers'],
    rows,
  };
}

/** A shift of a binary treatment may ask for a level that does not exist. */
function checkLevels({ frame, periods }: Timeline, { name, steps }: Policy, t: number): void {
  const { label, treatment } = periods[t];
  const column = frame.column(treatment);
  const levels = distinctValues(column, 2);
  if (column.levels || levels.length > 2 || steps[t].follows) return;
  const stray = valuesOf(steps[t].value, frame).find(
    (value) => !Number.isNaN(value) && !levels.includes(value),
  );
  if (stray === undefined) return;
  throw new RieszError(
    'no-followers',
    `Nobody can follow policy "${name}" in period ${label}: it sets "${treatment}" to ${stray}, and its only levels are ${levels.join(' and ')}. Keep the policy to those.`,
  );
}

/** Refuses a policy that nobody follows, and warns of one that few do. */
export function checkFollowers(
  timeline: Timeline,
  policy: Policy,
  stages: readonly Stage[],
): Warning[] {
  const { frame, periods } = timeline;
  const { name, steps } = policy;
  const atRisk = riskSets(timeline);
  const anyVaries = periods.some(({ treatment }) => varies(frame, treatment));
  const counts = periods.map(({ label, treatment, observed }, t) => {
    if (countOf(holding(frame, observed, atRisk[t])) === 0) {
      throw new RieszError(
        'nobody-at-risk',
        `No unit is seen through period ${label}: all are censored or have had the event. End the sequence earlier, and check that "observed" is true for units that stay.`,
      );
    }
    const count = countOf(holding(frame, allOf([stages[t].among, steps[t].follows, observed])));
    if (count === 0 || !anyVaries) checkVaries(frame, treatment);
    checkLevels(timeline, policy, t);
    if (count > 0) return count;
    throw new RieszError(
      'no-followers',
      `Nobody follows policy "${name}" through period ${label}, so the data cannot say what it would do. ` +
        `Choose values of "${treatment}" that occur; for a continuous treatment use a shift, and for a long sequence consider "history".`,
    );
  });
  const t = counts.findIndex((count) => count < fewFollowers);
  if (t < 0) return [];
  return [
    {
      code: 'few-followers',
      message: `Policy "${name}" is followed through period ${periods[t].label} by only ${counted(counts[t], 'unit')}, so its interval may be too short. Study fewer periods, or a policy nearer to what units did.`,
    },
  ];
}

import type { Warning } from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import type { Periods } from '@riesz/core/model';
import type { Settings } from '../options';
import { type Adoption, readCohorts } from './cohorts';
import { findSwitches, MIXED } from './switches';
import { labelTime, numberValues, readFlags, type Timeline } from './timeline';

/** The units, or the rows of cross-sections, that share one history of treatment. */
export interface Group {
  readonly id: number;
  /** `cohort=2004`, or `start=1,cohort=2004` for those that begin with some treatment. */
  readonly name: string;
  /** Its first treated time; Infinity for never. */
  readonly time: number;
  /** Its first treated period, which may lie past the last. */
  readonly onset: number;
  /** Its last period before it may respond; negative if there is none. */
  readonly base: number;
  /** The treatment that it begins with. */
  readonly start: number;
  /** −1 if its first switch is to less treatment. Its effects are reversed, to be those of more. */
  readonly sign: number;
  /** False only in triple differences. */
  readonly eligible: boolean;
}

export interface Grouping {
  /** In the order of their starts and times. */
  readonly groups: readonly Group[];
  /** Each row's group. */
  readonly rowGroups: Int32Array;
  readonly warnings: Warning[];
}

/** What a panel and repeated cross-sections both tell. Its members are units, or else rows. */
export interface Population extends Timeline {
  readonly groups: readonly Group[];
  /** Each member's group. */
  readonly membership: Int32Array;
  readonly noun: 'unit' | 'row';
  /** A group's members that show its change: one set in a panel, or else one for each period. */
  seen(group: Group, base: number, period: number): readonly Int32Array[];
  describe(member: number): string;
}

/** The first period at or after a time. Past the end, periods go on at the last step. */
function findOnset({ times, position }: Periods, time: number): number {
  const last = times.length - 1;
  if (time <= times[last]) return times.findIndex((own) => own >= time);
  if (time === Infinity) return Infinity;
  const [before, end, at] = [times[last - 1], times[last], time].map(position);
  return last + Math.max(1, Math.ceil((at - end) / (end - before) - 1e-9));
}

function readAdoption(timeline: Timeline, settings: Settings): Adoption {
  const { cohort = '', dose, group, unit = '' } = settings;
  const treatment =
    dose === undefined
      ? !cohort && readFlags(timeline.source, settings, 'treatment')
      : timeline.source.column(dose).values;
  return treatment
    ? findSwitches(timeline, group ?? unit, treatment, settings)
    : readCohorts(timeline, cohort, settings);
}

/** One number for each combination of a cohort, a start and two flags. */
function encode({ times, starts, falls }: Adoption, eligible?: Float64Array): Float64Array {
  const { numbers: cohorts, firstRows } = numberValues(times);
  const levels = starts && numberValues(starts).numbers;
  return times.map((_, row) => {
    const history = firstRows.length * (levels?.[row] ?? 0) + cohorts[row];
    return 4 * history + 2 * (falls?.[row] ?? 0) + (eligible?.[row] ?? 0);
  });
}

/** What sets a group apart within its cohort. A treatment that is on can only go down. */
function describeStart({ start, sign }: Pick<Group, 'start' | 'sign'>, { dose }: Settings): string {
  const level = start === 0 ? '' : `start=${start === MIXED ? 'mixed' : start},`;
  return level + (dose !== undefined && sign < 0 ? 'switch=down,' : '');
}

export function groupRows(timeline: Timeline, settings: Settings): Grouping {
  const adoption = readAdoption(timeline, settings);
  const { times, starts, falls, warnings } = adoption;
  const eligible = readFlags(timeline.source, settings, 'eligible');
  const { numbers: codes, firstRows } = numberValues(encode(adoption, eligible));
  const found = Array.from(firstRows, (row) => ({
    time: times[row],
    start: starts?.[row] ?? 0,
    sign: falls?.[row] ? -1 : 1,
    eligible: eligible?.[row] !== 0,
  }));
  const sorted = [...found].sort(
    (a, b) =>
      a.start - b.start ||
      a.time - b.time ||
      b.sign - a.sign ||
      Number(a.eligible) - Number(b.eligible),
  );
  const groups = sorted.map((own, id): Group => {
    const name = `${describeStart(own, settings)}cohort=${labelTime(timeline, own.time)}`;
    const onset = findOnset(timeline.periods, own.time);
    return { ...own, id, name, onset, base: onset - 1 - settings.anticipation };
  });
  const ids = Int32Array.from(found, (own) => sorted.indexOf(own));
  return { groups, rowGroups: gatherRows(ids, codes), warnings };
}

/** The positions that have each key below `count`. */
export function listByKey(keys: Int32Array, count: number): Int32Array[] {
  const lists = Array.from({ length: count }, (): number[] => []);
  keys.forEach((key, position) => lists[key].push(position));
  return lists.map((list) => Int32Array.from(list));
}

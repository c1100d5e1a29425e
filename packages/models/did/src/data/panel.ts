import { RieszError } from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import type { Settings } from '../options';
import { type Grouping, listByKey, type Population } from './groups';
import { describeValue, labelPeriod, labelTime, numberValues, type Timeline } from './timeline';

/** A long table, indexed by unit and period. Units are numbered in the order of their first rows. */
export interface Panel extends Population {
  /** The column that identifies units. */
  readonly unit: string;
  /** For each period, each unit's row of the source, or −1 where the unit is not seen. */
  readonly rows: readonly Int32Array[];
  readonly firstRows: Int32Array;
}

/** The index holds a number for every unit in every period, so it must not dwarf the table. */
const MOST_SLOTS_A_ROW = 100;
const SLOTS_ALWAYS_ALLOWED = 10_000_000;

function checkSize({ source, periods: { times } }: Timeline, name: string, units: number): void {
  const most = Math.max(SLOTS_ALWAYS_ALLOWED, MOST_SLOTS_A_ROW * source.length);
  if (units * times.length <= most) return;
  throw new RieszError(
    'invalid-time',
    `Column "${name}" has ${counted(times.length, 'different time')}, and few units share any of them. Round it to periods, such as months or years.`,
  );
}

function explainChange(
  timeline: Timeline,
  { groups, rowGroups }: Grouping,
  rows: readonly number[],
  { unit = '', cohort, group }: Settings,
): string {
  const { source } = timeline;
  const own = rows.map((row) => groups[rowGroups[row]]);
  const within = (values: string[]): string =>
    `varies within ${describeValue(source, unit, rows[0])}: ${values.map((value, i) => `${value} in ${source.describeRow(rows[i])}`).join(' and ')}.`;
  if (own[0].eligible !== own[1].eligible)
    return `"eligible" ${within(own.map(({ eligible }) => String(Number(eligible))))} It must say whether the policy covers the unit, in all its rows.`;
  const times = within(own.map(({ time }) => labelTime(timeline, time)));
  return cohort === undefined
    ? `The cohort that "${group}" implies ${times} A unit must stay in one group.`
    : `The cohort "${cohort}" ${times} It must hold the unit's first treated time in all its rows. A column that says whether it is treated now goes under "treatment".`;
}

export function indexPanel(
  timeline: Timeline,
  grouping: Grouping,
  unit: string,
  settings: Settings,
): Panel {
  const { source, periods, rowPeriods } = timeline;
  const { groups, rowGroups } = grouping;
  const { numbers: units, firstRows } = numberValues(source.column(unit).values);
  checkSize(timeline, settings.time, firstRows.length);

  const rows = periods.times.map(() => new Int32Array(firstRows.length).fill(-1));
  for (let row = 0; row < source.length; row++) {
    const [seen, own] = [rows[rowPeriods[row]], units[row]];
    if (seen[own] >= 0) {
      throw new RieszError(
        'repeated-unit-time',
        `The panel has ${describeValue(source, unit, row)} twice at ${settings.time} ${labelPeriod(timeline, rowPeriods[row])} (${source.describeRow(seen[own])} and ${source.describeRow(row)}). ` +
          `Keep one row for each unit and period, or check that "${unit}" identifies units. For repeated cross-sections, leave "unit" out.`,
      );
    }
    if (rowGroups[row] !== rowGroups[firstRows[own]]) {
      const message = explainChange(timeline, grouping, [firstRows[own], row], settings);
      throw new RieszError('varies-within-unit', message);
    }
    seen[own] = row;
  }
  const membership = gatherRows(rowGroups, firstRows);
  const members = listByKey(membership, groups.length);
  const balanced = source.length === rows.length * firstRows.length;
  return {
    ...timeline,
    groups,
    membership,
    noun: 'unit',
    seen: ({ id }, base, period) => [
      balanced
        ? members[id]
        : members[id].filter((i) => rows[base][i] >= 0 && rows[period][i] >= 0),
    ],
    describe: (member) => describeValue(source, unit, firstRows[member]),
    unit,
    rows,
    firstRows,
  };
}

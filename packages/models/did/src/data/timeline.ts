import {
  type Dropped,
  type Frame,
  type MissingPolicy,
  positionsWhere,
  RieszError,
  type Warning,
} from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import {
  readCondition,
  type Periods,
  periodsIn,
  placedRows,
  formulaValues,
} from '@riesz/core/model';
import type { Settings } from '../options';

/** A long table whose rows are placed in time. */
export interface Timeline {
  readonly source: Frame;
  readonly periods: Periods;
  /** Each row's period, as a position in `periods.times`. */
  readonly rowPeriods: Int32Array;
}

export const labelTime = ({ periods }: Timeline, time: number): string =>
  time < Infinity ? valueLabel(periods.column, time) : 'never';

export const labelPeriod = (timeline: Timeline, period: number): string =>
  labelTime(timeline, timeline.periods.times[period]);

/** `id 8001`, for a column's value on a row. */
export function describeValue(source: Frame, name: string, row: number): string {
  const column = source.column(name);
  return `${name} ${valueLabel(column, column.values[row])}`;
}

/** The 0 or 1 on each row of the option `treatment` or `eligible`, if it is given. */
export function readFlags(
  source: Frame,
  settings: Settings,
  key: 'treatment' | 'eligible',
): Float64Array | undefined {
  const condition = settings[key];
  return condition === undefined
    ? undefined
    : formulaValues(readCondition(source, condition, key), source);
}

/** The table without rows whose place in the design is unknown, if the policy lets them go. */
export function keepKnownRows(
  table: Frame,
  settings: Settings,
  policy: MissingPolicy,
): { source: Frame; dropped: Dropped[]; warnings: Warning[] } {
  const placed = placedRows(table, settings, policy);
  const { dropped, warnings } = placed;
  let { source } = placed;
  for (const key of ['group', 'treatment', 'eligible'] as const) {
    if (settings[key] === undefined) continue;
    const values =
      key === 'group'
        ? source.column(settings.group ?? '').values
        : readFlags(source, settings, key);
    const kept = positionsWhere(source.length, (row) => !Number.isNaN(values?.[row]));
    const count = source.length - kept.length;
    if (!values || count === 0) continue;
    if (policy !== 'drop' || kept.length === 0) {
      throw new RieszError(
        'missing-value',
        `"${key}" has no value on ${counted(count, 'row')} (first: ${source.describeRow(values.findIndex(Number.isNaN))}). Fill it in${policy === 'drop' ? '' : ', or set missing to "drop"'}.`,
      );
    }
    const reason = `the row has no "${key}"`;
    dropped.push({ reason, count });
    warnings.push({
      code: 'dropped-rows',
      message: `${counted(count, 'row')} left out because ${reason}.`,
    });
    source = source.take(kept);
  }
  return { source, dropped, warnings };
}

export function readTimeline(source: Frame, { time, unit }: Settings): Timeline {
  const periods = periodsIn(source, time, unit);
  if (periods.times.length < 2) {
    throw new RieszError(
      'invalid-time',
      `Column "${time}" has one period, and a difference needs two. Give one row for each unit and period.`,
    );
  }
  const numbers = new Map(periods.times.map((value, period) => [value, period]));
  const rowPeriods = new Int32Array(source.length);
  periods.column.values.forEach((value, row) => (rowPeriods[row] = numbers.get(value) ?? 0));
  return { source, periods, rowPeriods };
}

/** Numbers a column's values in the order of their first rows. */
export function numberValues(values: Float64Array): { numbers: Int32Array; firstRows: Int32Array } {
  const known = new Map<number, number>();
  const [numbers, firstRows] = [new Int32Array(values.length), [] as number[]];
  for (let row = 0; row < values.length; row++) {
    let number =
      row > 0 && values[row] === values[row - 1] ? numbers[row - 1] : known.get(values[row]);
    if (number === undefined) known.set(values[row], (number = firstRows.push(row) - 1));
    numbers[row] = number;
  }
  return { numbers, firstRows: Int32Array.from(firstRows) };
}

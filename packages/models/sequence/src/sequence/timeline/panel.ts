import { type Column, type Frame, RieszError } from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';
import { periodsIn } from '@riesz/core/model';
import { type LongOptions, mostPeriods } from '../options';
import { byEntry, byTime, type Moment } from './clock';

/** Where each unit's rows lie in a long table. */
export interface Panel {
  readonly source: Frame;
  readonly times: readonly Moment[];
  /** For each period, each unit's row, or -1 where it has none. */
  readonly rows: readonly Int32Array[];
  /** Each unit's first row in the table. */
  readonly firstRows: Int32Array;
  /** The last period in which the study could follow each unit, if not all could be followed to the end. */
  readonly limits?: Int32Array;
}

/** A long table's rows by unit, each in order of time. */
export interface Histories {
  readonly times: readonly Moment[];
  /** The number of each row's period. */
  readonly periods: Int32Array;
  readonly units: readonly (readonly number[])[];
  /** Each unit's first row in the table. */
  readonly firstRows: Int32Array;
}

export function readHistories(
  source: Frame,
  { unit, time, align }: LongOptions,
  most: number,
): Histories {
  const ids = source.column(unit);
  // Counted from entry, the units' dates need not be gathered into periods that they share.
  const { column: clock, position } = periodsIn(source, time, align === 'entry' ? undefined : unit);
  const byUnit = new Map<number, number[]>();
  ids.values.forEach((id, row) => byUnit.get(id)?.push(row) ?? byUnit.set(id, [row]));
  const units = [...byUnit.values()];
  const firstRows = Int32Array.from(units, ([first]) => first);
  const { times, periods } =
    align === 'entry'
      ? byEntry(clock.values.map(position), units, time, most)
      : byTime(clock, time, most);
  for (const rows of units) {
    rows.sort((a, b) => periods[a] - periods[b]);
    const k = rows.findIndex((row, j) => periods[row] === periods[rows[j - 1]]);
    if (k < 0) continue;
    const row = rows[k];
    throw new RieszError(
      'repeated-unit-time',
      `${unit} ${valueLabel(ids, ids.values[row])} has two rows at ${time} ${valueLabel(clock, clock.values[row])} (${source.describeRow(rows[k - 1])} and ${source.describeRow(row)}). Keep one row for each unit and period.`,
    );
  }
  return { times, periods, units, firstRows };
}

export function readPanel(source: Frame, options: LongOptions): Panel {
  const { times, periods, units, firstRows } = readHistories(source, options, mostPeriods);
  const rows = times.map(() => new Int32Array(units.length).fill(-1));
  units.forEach((unitRows, own) => unitRows.forEach((row) => (rows[periods[row]][own] = row)));
  return { source, times, rows, firstRows };
}

/** A column in one period, with a value for each unit. */
export function inPeriod({ source, rows }: Panel, name: string, t: number): Column {
  const column = source.column(name);
  return {
    ...column,
    values: Float64Array.from(rows[t], (row) => (row < 0 ? NaN : column.values[row])),
  };
}

/** Each unit's value of a column, from whichever of its rows have one; or a row that disagrees. */
export function collapse({ source, rows, firstRows }: Panel, name: string): Column | number {
  const column = source.column(name);
  const values = new Float64Array(firstRows.length).fill(NaN);
  for (const period of rows) {
    for (const [own, row] of period.entries()) {
      if (row < 0 || Number.isNaN(column.values[row])) continue;
      if (!Number.isNaN(values[own]) && values[own] !== column.values[row]) return row;
      values[own] = column.values[row];
    }
  }
  return { ...column, values };
}

/** A column that describes the unit, so that its rows must agree. */
export function perUnit(panel: Panel, name: string, remedy: string): Column {
  const found = collapse(panel, name);
  if (typeof found !== 'number') return found;
  throw new RieszError(
    'varies-within-unit',
    `Column "${name}" changes within a unit (first: ${panel.source.describeRow(found)}). ${remedy}`,
  );
}

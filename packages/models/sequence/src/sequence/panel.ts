import { type Column, type Frame, RieszError } from '@riesz/core';
import { distinctValues, labelOf } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { timesIn } from '@riesz/core/model';

/** Where each unit's rows lie in a long table. */
export interface Panel {
  readonly source: Frame;
  readonly times: readonly { label: string; at: number }[];
  /** For each period, each unit's row, or -1 where it has none. */
  readonly rows: readonly Int32Array[];
  /** Each unit's first row in the table. */
  readonly firstRows: Int32Array;
}

/** More distinct times than this are not periods that the units share. */
const mostPeriods = 100;

function timesOf(clock: Column, name: string): Map<number, { label: string; at: number }> {
  const values = distinctValues(clock, mostPeriods);
  if (values.length > mostPeriods) {
    throw new RieszError(
      'too-large',
      `Column "${name}" has more than ${counted(mostPeriods, 'different time')}. Group the times into periods that the units share.`,
    );
  }
  return new Map(
    values.map((value, t) => [
      value,
      { label: labelOf(clock, value), at: clock.calendar ? t + 1 : value },
    ]),
  );
}

export function panelOf(source: Frame, unit: string, time: string): Panel {
  const [ids, clock] = [source.column(unit), timesIn(source, time)];
  const times = timesOf(clock, time);
  const periodOf = new Map([...times.keys()].map((value, t) => [value, t]));
  const unitOf = new Map<number, number>();
  const firstRows: number[] = [];
  ids.values.forEach((id, row) => {
    if (!unitOf.has(id)) unitOf.set(id, firstRows.push(row) - 1);
  });
  const rows = [...times].map(() => new Int32Array(firstRows.length).fill(-1));
  ids.values.forEach((id, row) => {
    const [period, own] = [rows[periodOf.get(clock.values[row]) ?? 0], unitOf.get(id) ?? 0];
    if (period[own] >= 0) {
      throw new RieszError(
        'repeated-unit-time',
        `${unit} ${labelOf(ids, id)} has two rows at ${time} ${labelOf(clock, clock.values[row])} (${source.describeRow(period[own])} and ${source.describeRow(row)}). Keep one row for each unit and period.`,
      );
    }
    period[own] = row;
  });
  return { source, times: [...times.values()], rows, firstRows: Int32Array.from(firstRows) };
}

/** A column in one period, with a value for each unit. */
export function inPeriod({ source, rows }: Panel, name: string, t: number): Column {
  const column = source.column(name);
  return {
    ...column,
    values: Float64Array.from(rows[t], (row) => (row < 0 ? NaN : column.values[row])),
  };
}

/** A column that describes the unit, from whichever of its rows have a value. They must agree. */
export function perUnit({ source, rows, firstRows }: Panel, name: string, remedy: string): Column {
  const column = source.column(name);
  const values = new Float64Array(firstRows.length).fill(NaN);
  for (const period of rows) {
    period.forEach((row, own) => {
      if (row < 0 || Number.isNaN(column.values[row]) || values[own] === column.values[row]) return;
      if (!Number.isNaN(values[own])) {
        throw new RieszError(
          'varies-within-unit',
          `Column "${name}" changes within a unit (first: ${source.describeRow(row)}). ${remedy}`,
        );
      }
      values[own] = column.values[row];
    });
  }
  return { ...column, values };
}

import { type Frame, RieszError } from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';
import { readCondition, type Periods, periodsIn, formulaValues } from '@riesz/core/model';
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
  if (condition === undefined) return undefined;
  try {
    return formulaValues(readCondition(source, condition, key), source);
  } catch (error) {
    if (!(error instanceof RieszError) || error.code !== 'invalid-condition' || key !== 'treatment')
      throw error;
    throw new RieszError(error.code, `${error.message} Or give its amounts as "dose".`);
  }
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

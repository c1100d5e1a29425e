import { type Column, type Frame, RieszError } from '@riesz/core';
import { distinctValues, labelOf } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { timesIn } from '@riesz/core/model';
import type { Settings } from '../options';
import { cohortsIn } from './times';

/** A long table, indexed by unit and period. Units are numbered in the order of their first rows. */
export interface Panel {
  readonly source: Frame;
  readonly calendar: Column['calendar'];
  /** The times that occur, ascending. A period is a position in this list. */
  readonly times: readonly number[];
  /** For each period, each unit's row of the source, or −1 where the unit is not seen. */
  readonly rows: readonly Int32Array[];
  readonly firstRows: Int32Array;
  /** Each unit's first treated time; Infinity for never. */
  readonly cohorts: Float64Array;
}

/** The index holds a number for every unit in every period, so it must not dwarf the table. */
const MOST_SLOTS_A_ROW = 100;
const SLOTS_ALWAYS_ALLOWED = 10_000_000;

function numberUnits(ids: Float64Array): { units: Int32Array; firstRows: Int32Array } {
  const numbers = new Map<number, number>();
  const [units, firstRows] = [new Int32Array(ids.length), [] as number[]];
  for (let row = 0; row < ids.length; row++) {
    let unit = numbers.get(ids[row]);
    if (unit === undefined) numbers.set(ids[row], (unit = firstRows.push(row) - 1));
    units[row] = unit;
  }
  return { units, firstRows: Int32Array.from(firstRows) };
}

function checkTimes(source: Frame, name: string, times: number[], units: number): void {
  const refuse = (fault: string): never => {
    throw new RieszError('invalid-time', `Column "${name}" ${fault}`);
  };
  if (!times.every(Number.isFinite)) refuse('has an infinite value. Give every row a finite time.');
  if (times.length < 2) {
    refuse('has one period, and a difference needs two. Give one row for each unit and period.');
  }
  if (units * times.length > Math.max(SLOTS_ALWAYS_ALLOWED, MOST_SLOTS_A_ROW * source.length)) {
    refuse(
      `has ${counted(times.length, 'different time')}, and few units share any of them. Round it to periods, such as months or years.`,
    );
  }
}

/** `id 8001`, for the unit of a row of the source. */
export function unitAt(source: Frame, unit: string, row: number): string {
  const ids = source.column(unit);
  return `${unit} ${labelOf(ids, ids.values[row])}`;
}

export function panelOf(source: Frame, { unit, time, cohort }: Settings): Panel {
  const { units, firstRows } = numberUnits(source.column(unit).values);
  const clock = timesIn(source, time);
  const times = distinctValues(clock);
  checkTimes(source, time, times, firstRows.length);
  const cohorts = cohortsIn(source, cohort, clock);

  const rows = times.map(() => new Int32Array(firstRows.length).fill(-1));
  const periods = new Map(times.map((value, period) => [value, period]));
  for (let row = 0; row < source.length; row++) {
    const seen = rows[periods.get(clock.values[row]) ?? 0];
    const [own, first] = [units[row], firstRows[units[row]]];
    if (seen[own] >= 0) {
      throw new RieszError(
        'repeated-unit-time',
        `The panel has ${unitAt(source, unit, row)} twice at ${time} ${labelOf(clock, clock.values[row])} (${source.describeRow(seen[own])} and ${source.describeRow(row)}). ` +
          `Keep one row for each unit and period, or check that "${unit}" identifies units.`,
      );
    }
    if (cohorts[row] !== cohorts[first]) {
      const shown = (at: number): string =>
        `${cohorts[at] < Infinity ? labelOf(clock, cohorts[at]) : 'never'} in ${source.describeRow(at)}`;
      throw new RieszError(
        'varies-within-unit',
        `The cohort "${cohort}" varies within ${unitAt(source, unit, row)}: ${shown(first)} and ${shown(row)}. ` +
          "It must hold the unit's first treated time in all its rows, and not whether it is treated now.",
      );
    }
    seen[own] = row;
  }
  return {
    source,
    calendar: clock.calendar,
    times,
    rows,
    firstRows,
    cohorts: Float64Array.from(firstRows, (row) => cohorts[row]),
  };
}

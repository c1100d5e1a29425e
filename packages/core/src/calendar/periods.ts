import { type Column, distinctValues, valueLabel } from '../data/column';
import type { Frame } from '../data/frame';
import { allRows } from '../data/rows';
import { sum } from '../data/vectors';
import { RieszError } from '../errors';
import { type Clock, dateClock } from './clock';
import { gapsIn } from './days';
import { calendars, type Notation, recogniseNotation } from './notations';
import { findResolution, mergeNearTies } from './ties';
import { timesIn } from './times';

/** A column of times, read as periods. */
export interface Periods extends Clock {
  /** Each row's period, as the time that names it. */
  readonly column: Column;
  /** Those times, ascending. */
  readonly times: readonly number[];
  readonly notation?: Notation;
}

/** Converts each distinct value once. */
function convert(values: Float64Array, to: (value: number) => number): Float64Array {
  const converted = new Map(distinctValues({ values }).map((value) => [value, to(value)]));
  const result = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) {
    const repeats = row > 0 && values[row] === values[row - 1];
    result[row] = repeats ? result[row - 1] : (converted.get(values[row]) ?? NaN);
  }
  return result;
}

/**
 * Units that are seen once a day, month, quarter or year, each at a moment of its own, share those
 * periods. Dates that the units share are periods already.
 */
function sharePeriods(column: Column, { toDay }: Notation, ids: Float64Array): Column | undefined {
  const times = distinctValues(column);
  if (gapsIn(times.map(toDay)).every((gap) => gap > 27)) return undefined;
  const days = convert(column.values, toDay);
  const order = allRows(ids.length).sort((a, b) => ids[a] - ids[b] || days[a] - days[b]);
  const later = allRows(ids.length).filter((i) => ids[order[i]] === ids[order[i - 1]]);
  const usual =
    sum(Float64Array.from(later, (i) => days[order[i]] - days[order[i - 1]])) / later.length;

  for (const calendar of ['year', 'quarter', 'month', 'day'] as const) {
    const notation = calendars[calendar];
    if (!(usual > 0.75 * notation.days)) continue;
    const values = convert(days, (day) => Math.floor(notation.fromDay(day)));
    if (later.some((i) => values[order[i]] === values[order[i - 1]])) continue;
    if (distinctValues({ values }).length === times.length) return undefined;
    return { values, calendar: calendar === 'year' ? undefined : calendar };
  }
  return undefined;
}

function readPeriods(column: Column, ids?: Float64Array): Periods {
  const times = distinctValues(column);
  const notation = recogniseNotation(times, column.calendar);
  if (!notation) return { column, times, position: (time) => time };
  const { unit, days, count, toDay } = notation;
  if (unit !== 'days') return { column, times, notation, unit, days, position: count };
  const shared = ids && sharePeriods(column, notation, ids);
  if (shared) return readPeriods(shared);
  const clock = dateClock(times.map(toDay));
  return { column, times, notation, ...clock, position: (time) => clock.position(toDay(time)) };
}

/**
 * The periods of a long table, whether they are plain numbers, dates, or digits such as 202012. With
 * `unit`, dates that differ between units may be gathered into periods.
 */
export function periodsIn(frame: Frame, time: string, unit?: string): Periods {
  const column = timesIn(frame, time);
  if (column.values.includes(Infinity) || column.values.includes(-Infinity)) {
    throw new RieszError(
      'invalid-time',
      `Column "${time}" has an infinite value. Give every row a finite time.`,
    );
  }
  const merged = { ...column, values: mergeNearTies(column.values).values };
  return readPeriods(merged, unit === undefined ? undefined : frame.column(unit).values);
}

/** Rewrites a column's times as the periods are written. */
function translator(column: Column, periods: Periods, name: string): (time: number) => number {
  const times = distinctValues(column).filter(Number.isFinite);
  const [from, to] = [recogniseNotation(times, column.calendar), periods.notation];
  const bothPlain = !column.calendar && !periods.column.calendar;
  const [first, last] = [periods.times[0], periods.times[periods.times.length - 1]];
  const asWritten =
    times.length === 0 ||
    (bothPlain
      ? !from || !to || from === to || times.some((time) => time >= first && time <= last)
      : column.calendar === periods.column.calendar);
  if (asWritten) return (time) => time;
  if (from && to && from.days <= (periods.days ?? 0)) return (time) => to.fromDay(from.toDay(time));
  throw new RieszError(
    'invalid-time',
    `Column "${name}" holds times such as ${valueLabel(column, times[0])}, which do not say which of the periods, such as ${valueLabel(periods.column, first)}, is meant. Write both columns in the same form.`,
  );
}

/**
 * Each time of a column as the period that holds it. A time that none holds stays a time of its
 * own, written as the periods are.
 */
export function placeInPeriods(column: Column, periods: Periods, name: string): Float64Array {
  const translate = translator(column, periods, name);
  const named = new Map(periods.times.map((time) => [periods.position(time), time]));
  const resolution = findResolution(periods.times);
  return convert(column.values, (value) => {
    if (!Number.isFinite(value)) return value;
    const written = translate(value);
    const time = periods.times.find((own) => Math.abs(own - written) <= resolution) ?? written;
    const position = periods.position(time);
    if (!named.has(position)) named.set(position, time);
    return named.get(position) ?? time;
  });
}

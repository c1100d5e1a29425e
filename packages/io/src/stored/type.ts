import { RieszError } from '@riesz/core';
import { fromSingle, millisecondsPerDay } from '@riesz/core/columns';
import { errorMessage } from '@riesz/core/messages';
import type { Cells } from '../cells/cells';
import { pandasScale } from '../cells/periods';
import { pushValue } from '../cells/values';
import { wallClock } from '../cells/zones';
import { damaged, quoted } from '../faults';

/** What Arrow or Parquet says that a column's values mean. Times are whole numbers of ticks. */
export type StoredType = {
  category?: boolean;
  /** Its dictionary is in the order in which the labels were met, which means nothing. */
  isUnordered?: boolean;
} & (
  | { kind: 'plain' }
  | { kind: 'single' }
  | { kind: 'decimal'; scale: number }
  | { kind: 'date' }
  /** With a zone it is an instant; without, a reading of some clock. */
  | { kind: 'timestamp'; perSecond: number; zone?: string }
  | { kind: 'duration' | 'time of day'; perSecond: number }
  | { kind: 'period'; frequency: string }
);

/** Adds one stored value, which is not null, to its column. */
export type Append = (value: unknown) => void;

/** Marks a column as one that fails if it is used. */
export function markUnreadable(cells: Cells, what: string, fix: string): void {
  cells.fault ??= (name) =>
    new RieszError('unreadable-column', `Column "${name}" holds ${what}. ${fix}`);
}

/** Keeps what a decoder threw for when the column is used. Limits hold for the whole file. */
export function markDamaged(cells: Cells, format: string, error: unknown): void {
  if (error instanceof RieszError) throw error;
  cells.fault = (name) => damaged(format, `in column "${name}", ${errorMessage(error)}`, error);
}

/** Rounded down, so that the last nanosecond of a month stays in it. */
function toMilliseconds(perSecond: number): (ticks: unknown) => number {
  if (perSecond <= 1000) return (ticks) => (1000 / perSecond) * Number(ticks);
  const divisor = BigInt(perSecond / 1000);
  return (value) => {
    const ticks = value as bigint;
    return Number((ticks < 0n ? ticks - divisor + 1n : ticks) / divisor);
  };
}

function signedInteger(bytes: Uint8Array): bigint {
  const unsigned = bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
  return BigInt.asIntN(8 * bytes.length, unsigned);
}

/** Decimals arrive as integers, so that long ids stay exact and fractions round once. */
function appendDecimals(cells: Cells, scale: number): Append {
  return (value) => {
    const digits = value instanceof Uint8Array ? signedInteger(value) : value;
    pushValue(cells, scale === 0 ? digits : Number(`${digits}e${-scale}`));
  };
}

function appendTimestamps(cells: Cells, perSecond: number, zone?: string): Append {
  const milliseconds = toMilliseconds(perSecond);
  const local = wallClock(zone ?? 'UTC');
  if (zone !== undefined) cells.zones.add(zone);
  if (local) return (ticks) => cells.pushDate(local(milliseconds(ticks)) / millisecondsPerDay);
  const fix = 'Set the read option timeZone to a name such as "Europe/Berlin".';
  markUnreadable(cells, `times in the unknown zone ${quoted(zone ?? '')}`, fix);
  return () => cells.pushEmpty();
}

function appendPeriods(cells: Cells, frequency: string): Append {
  const scale = pandasScale(frequency);
  if (!scale) {
    const fix = 'In pandas, convert it with .dt.to_timestamp().';
    markUnreadable(cells, `periods of the unknown frequency ${quoted(frequency)}`, fix);
    return () => cells.pushEmpty();
  }
  if (!scale.calendar) return (count) => cells.pushNumber(scale.convert(Number(count)));
  cells.calendar = scale.calendar;
  return (count) => cells.pushDate(scale.convert(Number(count)));
}

/** Notes the next labels of a category's order, from a dictionary of its values. */
export function noteOrder(cells: Cells, type: StoredType, dictionary: Iterable<unknown>): void {
  if (!type.category || type.isUnordered) return;
  for (const value of dictionary) (cells.order ??= new Set()).add(String(value));
}

/** Readies a column for values of a type. `timeZone` takes the place of any stored zone. */
export function appender(cells: Cells, type: StoredType, timeZone?: string): Append {
  if (type.category) cells.declared = 'category';
  cells.isTyped = true;
  switch (type.kind) {
    case 'plain':
      return (value) => pushValue(cells, value);
    case 'single':
      return (value) => cells.pushNumber(fromSingle(Number(value)));
    case 'decimal':
      return appendDecimals(cells, type.scale);
    case 'date':
      return (days) => cells.pushDate(Number(days));
    case 'timestamp':
      return appendTimestamps(cells, type.perSecond, type.zone && (timeZone ?? type.zone));
    case 'duration':
    case 'time of day':
      cells.declared ??= type.kind;
      return (ticks) => cells.pushNumber(Number(ticks) / (86_400 * type.perSecond));
    case 'period':
      return appendPeriods(cells, type.frequency);
  }
}

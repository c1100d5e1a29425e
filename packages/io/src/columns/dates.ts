import { type Column, RieszError } from '@riesz/core';
import { valueLabel, millisecondsPerDay } from '@riesz/core/columns';
import { forms } from '../cells/cells';
import type { DateOrder } from '../cells/dates';
import { wallClock } from '../cells/zones';
import { cite, type Context, only } from './context';
import { type Entry, firstRow, kindAt, type Survey, valuesOf } from './survey';
import { isUtc, warnOfShiftedMidnights } from './zones';

type DateEntry = Extract<Entry, { kind: 'date' }>;

function dateOrder(found: Survey, context: Context, dates: DateEntry[]): DateOrder {
  const { name, settings } = context;
  if (settings.dateOrder) return settings.dateOrder;
  if (found.orders.size > 1) {
    const [first, second] = [...found.orders.values()].map((row) => cite(found, context, row));
    throw new RieszError(
      'ambiguous-date',
      `Column "${name}" mixes orders of day and month: ${first} and ${second}. Write every date as ` +
        'year-month-day; or, if the year comes first, set the read option dateOrder to "ymd".',
    );
  }
  const shown = only(found.orders.keys()) ?? only(context.orders);
  const open = dates.find(({ date }) => date.dmy !== date.mdy);
  if (shown || !open) return shown ?? 'dmy';
  throw new RieszError(
    'ambiguous-date',
    `Column "${name}" holds dates such as ${cite(found, context, open.firstRow)}, where the day or ` +
      'the month could come first. Set the read option dateOrder to "dmy" or "mdy".',
  );
}

function calendarOf(found: Survey, context: Context, dates: DateEntry[]): Column['calendar'] {
  const calendars = new Map<Column['calendar'], number>();
  const typed = firstRow(found, (row) => found.cells.forms[row] === forms.date);
  if (typed >= 0) calendars.set(found.cells.calendar, typed);
  for (const { date, firstRow: row } of dates) {
    if (!calendars.has(date.calendar)) calendars.set(date.calendar, row);
  }
  if (calendars.size === 1) return only(calendars.keys());
  const [first, second] = [...calendars.values()].map((row) => cite(found, context, row));
  throw new RieszError(
    'mixed-column',
    `Column "${context.name}" mixes kinds of date: ${first} and ${second}. Write days, months or quarters throughout.`,
  );
}

/** The value of a written date. One that gives its zone is moved to the chosen zone, if any. */
function dateReader(order: DateOrder, timeZone?: string): (entry: Entry) => number {
  const local = timeZone === undefined ? undefined : wallClock(timeZone);
  return (entry) => {
    if (entry.kind !== 'date') return NaN;
    const { [order]: days, offset } = entry.date;
    if (!local || offset === undefined) return days;
    return local(Math.round(days * millisecondsPerDay) - offset) / millisecondsPerDay;
  };
}

/** A column of dates. A zero among them is no date, as for a unit that is never treated. */
export function dateColumn(found: Survey, context: Context): Column {
  const dates = found.entries.filter(
    (entry): entry is DateEntry => entry.kind === 'date' && entry.count > 0,
  );
  const calendar = calendarOf(found, context, dates);
  const order = dateOrder(found, context, dates);
  // Under "ymd", a date that ends in a four-digit year still has no reading.
  const impossible = dates.find(({ date }) => Number.isNaN(date[order]));
  if (impossible) {
    throw new RieszError(
      'invalid-date',
      `Column "${context.name}" holds ${cite(found, context, impossible.firstRow)}, which is no ` +
        `date in the order "${order}". Correct the cell, or set the read option dateOrder.`,
    );
  }
  const [{ timeZone }, { zones, zeroDate }] = [context.settings, found.cells];
  const values = valuesOf(found, dateReader(order, timeZone));
  for (let row = 0; found.counts.number > 0 && row < values.length; row++) {
    if (kindAt(found, row) === 'number') values[row] = NaN;
  }
  const short = dates.find(({ date }) => date.shortYear);
  if (short) {
    context.warn(
      'two-digit-year',
      `Column "${context.name}" has two-digit years, which were read as 1969 to 2068: ` +
        `${cite(found, context, short.firstRow)} is ${valueLabel({ calendar }, values[short.firstRow])}. ` +
        'If that is wrong, write four digits.',
    );
  }
  const inUtc = [...zones].some(isUtc) || dates.some(({ date }) => date.offset === 0);
  if (inUtc && timeZone === undefined) warnOfShiftedMidnights(values, context);
  return { values, calendar, ...(zeroDate !== undefined && { aliases: new Map([[0, zeroDate]]) }) };
}

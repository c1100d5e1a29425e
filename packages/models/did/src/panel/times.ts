import { type Column, type Frame, RieszError } from '@riesz/core';
import { millisecondsPerDay } from '@riesz/core/columns';
import { timesIn } from '@riesz/core/model';

type Calendar = Column['calendar'];

/** Each row's first treated time in the calendar of `time`; Infinity for never. */
export function cohortsIn(frame: Frame, name: string, time: Column): Float64Array {
  const { values, calendar } = timesIn(
    frame,
    name,
    ' A cohort that is never treated is 0 or empty.',
  );
  const cohorts = values.map((value) => value || Infinity);
  if (calendar === time.calendar || !cohorts.some(Number.isFinite)) return cohorts;
  const kind = (own: Calendar): string => (own ? `${own}s` : 'plain numbers');
  throw new RieszError(
    'invalid-time',
    `The cohorts in "${name}" are ${kind(calendar)}, but the periods are ${kind(time.calendar)}. Write both columns in the same form.`,
  );
}

/** How event time is counted. */
export interface Clock {
  /** Its unit in the plural, where the calendar gives one. */
  readonly unit?: string;
  elapsed(from: number, to: number): number;
}

const dateOf = (day: number): Date => new Date(day * millisecondsPerDay);
const monthOf = (day: number): number =>
  12 * dateOf(day).getUTCFullYear() + dateOf(day).getUTCMonth();

/**
 * Event time is in the units of the time column. Dates that all fall on one day of the month count
 * whole years, quarters or months, or cohorts would not line up: a year has 365 days or 366.
 */
export function clockOf(calendar: Calendar, times: readonly number[]): Clock {
  const agree = (part: (time: number) => number): boolean => new Set(times.map(part)).size === 1;
  const monthly =
    calendar === 'day' &&
    times.every(Number.isInteger) &&
    (agree((day) => dateOf(day).getUTCDate()) ||
      times.every((day) => dateOf(day + 1).getUTCDate() === 1));
  if (!monthly) {
    // Rounded, so that 2004.3 − 2004.1 and 2004.4 − 2004.2 are one event time.
    const elapsed = (from: number, to: number): number => Number((to - from).toPrecision(9));
    return { unit: calendar && `${calendar}s`, elapsed };
  }
  const months = [12, 3].find((span) => agree((day) => monthOf(day) % span)) ?? 1;
  return {
    unit: months === 12 ? 'years' : months === 3 ? 'quarters' : 'months',
    elapsed: (from, to) => (monthOf(to) - monthOf(from)) / months,
  };
}

import type { Column } from '../data/column';
import { DAYS_A_MONTH, firstDay, toDate, toMonth } from './days';

/** A way of writing times as numbers. */
export interface Notation {
  /** What it counts, in the plural. */
  readonly unit: 'days' | 'weeks' | 'months' | 'quarters' | 'years';
  /** The length of one of those. */
  readonly days: number;
  /** A time on a scale with one step for each. */
  count(time: number): number;
  /** The day on which a time begins. */
  toDay(time: number): number;
  /** The time that holds a day. */
  fromDay(day: number): number;
}

const same = (time: number): number => time;

/** Years in equal parts. Each year adds `base` to the number, and its parts count from `first`. */
function yearInParts(unit: Notation['unit'], parts: number, base: number, first: number): Notation {
  const months = 12 / parts;
  const count = (time: number): number => parts * Math.floor(time / base) + (time % base) - first;
  return {
    unit,
    days: months * DAYS_A_MONTH,
    count,
    toDay: (time) => firstDay(months * count(time)),
    fromDay(day) {
      const part = Math.floor(toMonth(day) / months);
      return base * Math.floor(part / parts) + (part % parts) + first;
    },
  };
}

export const calendars: Readonly<Record<NonNullable<Column['calendar']> | 'year', Notation>> = {
  day: { unit: 'days', days: 1, count: same, toDay: same, fromDay: same },
  month: yearInParts('months', 12, 12, 0),
  quarter: yearInParts('quarters', 4, 4, 0),
  year: yearInParts('years', 1, 1, 0),
};

const yyyymm = yearInParts('months', 12, 100, 1);
const yyyyqq = yearInParts('quarters', 4, 100, 1);
const yyyyq = yearInParts('quarters', 4, 10, 1);

const readDigits = (time: number): number =>
  yyyymm.toDay(Math.floor(time / 100)) + (time % 100) - 1;
const yyyymmdd: Notation = {
  ...calendars.day,
  count: readDigits,
  toDay: readDigits,
  fromDay: (day) => 100 * yyyymm.fromDay(day) + toDate(day).getUTCDate(),
};

/** Weeks as ISO 8601 dates them. A year has a 53rd only if the data show one. */
function yyyyww(times: readonly number[]): Notation {
  const extra = times.filter((time) => time % 100 === 53);
  const monday = (day: number): number => 7 * Math.floor((day + 3) / 7) - 3;
  const start = (year: number): number => monday(firstDay(12 * year) + 3);
  return {
    unit: 'weeks',
    days: 7,
    count: (time) =>
      52 * Math.floor(time / 100) + (time % 100) + extra.filter((week) => week < time).length,
    toDay: (time) => start(Math.floor(time / 100)) + 7 * ((time % 100) - 1),
    fromDay(day) {
      const year = toDate(monday(day) + 3).getUTCFullYear();
      return 100 * year + (monday(day) - start(year)) / 7 + 1;
    },
  };
}

/** Days as they are counted by Excel, by R, by Stata and SAS, and by Excel on old Macs. */
const dayNumbers = [-25_569, 0, -3653, -24_107].map((epoch): Notation => ({
  ...calendars.day,
  toDay: (time) => time + epoch,
  fromDay: (day) => day - epoch,
}));

/** Below this, a program's day numbers are more likely a study's own count of days. */
const LEAST_DAY_NUMBER = 7000;

/** Plain numbers are dates if some program's count puts them all on one day of the month, or its last. */
function recogniseDayNumbers(times: readonly number[]): Notation | undefined {
  if (times.length < 2 || times[0] < LEAST_DAY_NUMBER || !times.every(Number.isInteger))
    return undefined;
  const plausible = dayNumbers.filter(({ toDay }) =>
    times.every((time) => toDay(time) >= firstDay(12 * 1950) && toDay(time) < firstDay(12 * 2070)),
  );
  const fallOn = (date: number, { toDay }: Notation, later = 0): boolean =>
    times.every((time) => toDate(toDay(time) + later).getUTCDate() === date);
  const agree = (own: Notation): boolean => fallOn(toDate(own.toDay(times[0])).getUTCDate(), own);
  return (
    plausible.find((own) => fallOn(1, own) || fallOn(1, own, 1)) ??
    (times.length > 2 ? plausible.find(agree) : undefined)
  );
}

/** The notation of some distinct times, ascending; none for plain numbers such as waves. */
export function recogniseNotation(
  times: readonly number[],
  calendar: Column['calendar'],
): Notation | undefined {
  if (calendar) return calendars[calendar];
  const yearsTimes = (scale: number): boolean =>
    times.every((time) => Number.isInteger(time) && time >= 1700 * scale && time < 2200 * scale);
  const fits = (notation: Notation): boolean =>
    times.every((time) => notation.fromDay(notation.toDay(time)) === time);
  // Only a step from a fourth quarter to a first tells quarters from months, or from plain numbers.
  const turnsYear = (base: number): boolean =>
    times.some((time, i) => time % base === 4 && times[i + 1] === time + base - 3);

  if (yearsTimes(1)) return calendars.year;
  if (yearsTimes(10) && fits(yyyyq) && turnsYear(10)) return yyyyq;
  if (yearsTimes(10_000)) return fits(yyyymmdd) ? yyyymmdd : undefined;
  if (!yearsTimes(100)) return recogniseDayNumbers(times);
  if (fits(yyyyqq) && turnsYear(100)) return yyyyqq;
  if (fits(yyyymm)) return yyyymm;
  return times.every((time) => time % 100 >= 1 && time % 100 <= 53) ? yyyyww(times) : undefined;
}

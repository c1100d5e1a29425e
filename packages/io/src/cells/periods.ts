import { millisecondsPerDay } from '@riesz/core/columns';
import type { Cells } from './cells';

/** How a program's count of periods becomes one of our dates, or without a calendar a year. */
export interface PeriodScale {
  calendar?: Cells['calendar'];
  convert(count: number): number;
}

const inDays = (convert: PeriodScale['convert']): PeriodScale => ({ calendar: 'day', convert });

/** The first day of a month that is counted from January of a year. */
const firstDay = (year: number, month: number): number =>
  Date.UTC(year, month) / millisecondsPerDay;

const modulo = (count: number, cycle: number): number => count - cycle * Math.floor(count / cycle);

const stataEpoch = firstDay(1960, 0);

/** The half-years, counted from 1972, at whose start a leap second had just passed. */
const leapHalves = [
  1, 2, 4, 6, 8, 10, 12, 14, 16, 19, 21, 23, 27, 32, 36, 38, 41, 43, 45, 48, 51, 54, 68, 74, 81, 87,
  90,
];

function withoutLeapSeconds(milliseconds: number): number {
  let left = milliseconds;
  for (const half of leapHalves) {
    if (left > (firstDay(1972, 6 * half) - stataEpoch) * millisecondsPerDay) left -= 1000;
  }
  return left;
}

/** The scale of a Stata display format. Stata counts from 1960, and a year has 52 weeks. */
export function stataScale(format: string): PeriodScale | undefined {
  switch (/^%-?(?:t|(?=d))([dcCwmqh])/.exec(format)?.[1]) {
    case 'd':
      return inDays((days) => stataEpoch + days);
    case 'c':
      return inDays((clock) => stataEpoch + clock / millisecondsPerDay);
    case 'C':
      return inDays((clock) => stataEpoch + withoutLeapSeconds(clock) / millisecondsPerDay);
    case 'w':
      return inDays((weeks) => firstDay(1960 + Math.floor(weeks / 52), 0) + 7 * modulo(weeks, 52));
    case 'm':
      return { calendar: 'month', convert: (months) => 12 * 1960 + months };
    case 'q':
      return { calendar: 'quarter', convert: (quarters) => 4 * 1960 + quarters };
    case 'h':
      return inDays((halves) => firstDay(1960, 6 * halves));
  }
  return undefined;
}

const months = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
const weekdays = 'SUN MON TUE WED THU FRI SAT'.split(' ');
const perDay = new Map([
  ['D', 1],
  ['h', 24],
  ['H', 24],
  ['min', 1440],
  ['T', 1440],
  ['s', 86_400],
  ['S', 86_400],
  ['ms', 86_400e3],
  ['L', 86_400e3],
  ['us', 86_400e6],
  ['U', 86_400e6],
  ['ns', 86_400e9],
  ['N', 86_400e9],
]);

/**
 * The scale of a pandas frequency such as `M`, `Q-DEC` or `W-SUN`. pandas counts from 1970, whose
 * first day was a Thursday. A fiscal year is named for the year in which it ends.
 */
export function pandasScale(frequency: string): PeriodScale | undefined {
  const [, unit = '', end] = /^\d*([a-z]+)(?:-([a-z]{3}))?$/i.exec(frequency) ?? [];
  const monthsEarly = 11 - months.indexOf(end ?? 'DEC');
  const ticks = perDay.get(unit);
  if (ticks) return inDays((count) => count / ticks);
  if (unit === 'B') return inDays((days) => days + 2 * Math.floor((days + 3) / 5));
  if (unit === 'W') return inDays((weeks) => 7 * weeks - 10 + weekdays.indexOf(end ?? 'SUN'));
  if (unit === 'M') return { calendar: 'month', convert: (count) => 12 * 1970 + count };
  if (unit === 'Q') {
    if (monthsEarly > 0) return inDays((quarters) => firstDay(1970, 3 * quarters - monthsEarly));
    return { calendar: 'quarter', convert: (quarters) => 4 * 1970 + quarters };
  }
  if (unit !== 'Y' && unit !== 'A') return undefined;
  if (monthsEarly > 0) return inDays((years) => firstDay(1970 + years, -monthsEarly));
  return { convert: (years) => 1970 + years };
}

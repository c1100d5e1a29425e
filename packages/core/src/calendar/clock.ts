import { createDayReader, DAYS_A_MONTH, firstDay, gapsIn, median, toDate, toMonth } from './days';

/** How time is counted between periods. */
export interface Clock {
  /** What it counts, in the plural, where the times say. */
  readonly unit?: string;
  /** The length of a period, where the times say. */
  readonly days?: number;
  /** A time on an even scale. All the times that one period holds have one position. */
  position(time: number): number;
}

/** A month's first business day is at most its 4th, and its last at least its 25th. */
const [EARLY, LATE] = [4, 25];

const agree = (values: readonly number[]): boolean => new Set(values).size === 1;

/** The months in a period, for dates that lie in different months. */
function monthsInPeriod(days: readonly number[], months: readonly number[]): number {
  const gaps = gapsIn(months);
  const shortest = Math.min(...gaps);
  const even = [12, 6, 3].find((length) => gaps.every((gap) => gap % length === 0));
  if (even && (even === 12 || even === shortest)) return even;
  if (days.length < 3 || agree(days.map((day) => toDate(day).getUTCDate()))) return 1;
  const consecutive = (length: number): boolean =>
    gapsIn(months.map((month) => Math.floor(month / length))).every((gap) => gap === 1);
  return [12, 3].find(consecutive) ?? 1;
}

/**
 * Months, quarters, half-years or years. Dates early in a month begin their periods and dates late
 * in one end them, as a fiscal year's do; others lie in the calendar's.
 */
function monthlyClock(days: readonly number[]): Clock | undefined {
  const [months, gaps] = [days.map(toMonth), gapsIn(days)];
  const everyFewWeeks = gaps.length > 2 && agree(gaps) && gaps[0] % 7 === 0;
  if (everyFewWeeks || gapsIn(months).includes(0)) return undefined;
  const length = monthsInPeriod(days, months);
  const dates = days.map((day) => toDate(day).getUTCDate());
  const aligned = agree(months.map((month) => month % length));
  let start = 0;
  if (aligned && dates.every((date) => date <= EARLY)) start = months[0];
  if (aligned && dates.every((date) => date >= LATE)) start = months[0] + 1;
  const [unit, size] =
    length === 12 ? ['years', 12] : length > 1 ? ['quarters', 3] : (['months', 1] as const);
  return {
    unit,
    days: length * DAYS_A_MONTH,
    position: (day) => (Math.floor((toMonth(day) - start) / length) * length) / size,
  };
}

/** Whether each date is a whole number of weeks into its year, as Stata's weeks are. */
const countFromNewYear = (days: readonly number[]): boolean =>
  days.every((day) => (day - firstDay(12 * toDate(day).getUTCFullYear())) % 7 === 0);

/**
 * Periods of whole weeks, counted in days; a holiday may move a date by a day or two. A Friday or a
 * Saturday ends its period, and another day begins it.
 */
function weeklyClock(days: readonly number[]): Clock | undefined {
  const gaps = gapsIn(days);
  const length = 7 * Math.round(median(gaps) / 7);
  const rounded = gaps.map((gap) => length * Math.max(1, Math.round(gap / length)));
  if (gaps.length < 2 || !gaps.every((gap, i) => Math.abs(gap - rounded[i]) <= 2)) return undefined;
  const positions = [0];
  for (const gap of rounded) positions.push(positions[positions.length - 1] + gap);
  const ends = median(days.map((day) => toDate(day).getUTCDay())) >= 5 && !countFromNewYear(days);
  const starts = days.map((day, i) =>
    ends ? (rounded[i - 1] === length ? days[i - 1] : day - length) + 1 : day,
  );
  return {
    unit: 'days',
    days: length,
    position(day) {
      const i = Math.max(1, starts.filter((start) => start <= day).length) - 1;
      if (day >= starts[i] && day <= days[i]) return positions[i];
      const further = length * Math.floor((day - starts[i]) / length);
      return Math.min(positions[i] + further, (positions[i + 1] ?? Infinity) - length);
    },
  };
}

/** The clock of some distinct dates, ascending. Months are counted whole, however long they are. */
export function dateClock(times: readonly number[]): Clock {
  const readDay = createDayReader(times);
  const days = times.map(readDay);
  if (gapsIn(days).includes(0)) return { unit: 'days', days: 1, position: (time) => time };
  const clock = monthlyClock(days) ??
    weeklyClock(days) ?? { unit: 'days', days: 1, position: (day: number) => day };
  return { ...clock, position: (time) => clock.position(readDay(time)) };
}

import { millisecondsPerDay } from '../data/timestamp';

export const DAYS_A_MONTH = 365.25 / 12;

export const toDate = (day: number): Date => new Date(Math.round(day * millisecondsPerDay));

/** The month that holds a day, as `12 * year + month - 1`. */
export const toMonth = (day: number): number =>
  12 * toDate(day).getUTCFullYear() + toDate(day).getUTCMonth();

/** The first day of such a month. */
export const firstDay = (month: number): number =>
  Date.UTC(Math.floor(month / 12), month % 12) / millisecondsPerDay;

/** The differences between neighbours. */
export const gapsIn = (times: readonly number[]): number[] =>
  times.slice(1).map((time, i) => time - times[i]);

export const median = (values: ArrayLike<number>): number =>
  Float64Array.from(values).sort()[Math.floor((values.length - 1) / 2)];

/**
 * Gives the day of each of these times, and of others like them. A JavaScript date has lost its
 * zone, and local midnight east of Greenwich is then the evening before.
 */
export function createDayReader(times: readonly number[]): (time: number) => number {
  const minutes = times.map((time) => Math.round(1440 * (time - Math.floor(time))));
  const british = minutes.includes(0) && minutes.every((own) => own === 0 || own === 23 * 60);
  const monthStarts =
    minutes.every((own) => own === 0 || (own >= 10 * 60 && own % 15 === 0)) &&
    times.every((time) => toDate(Math.ceil(time)).getUTCDate() === 1);
  const earliest = minutes.reduce((least, own) => Math.min(least, own || 1440), 1440);
  const ahead = british || monthStarts ? 1440 - earliest : 0;
  const days = new Set(times.map(Math.floor));
  // A bare date that is written as one of the times means that time.
  return (time) =>
    ahead > 0 && days.has(time) && !times.includes(time) ? time + 1 : whole(time + ahead / 1440);
}

/** Rounds down, but for an error in the last digits. */
const whole = (time: number): number => Math.floor(time + 1e-9);

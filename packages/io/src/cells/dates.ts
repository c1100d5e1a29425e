import { millisecondsPerDay, parseTimestamp } from '@riesz/core/columns';
import { parseOffset } from './zones';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** A date written as text. */
export interface WrittenDate {
  calendar: 'day' | 'month' | 'quarter';
  /** Its value under each order of the parts; NaN where there is no such date. */
  dmy: number;
  mdy: number;
  ymd: number;
  /** Whether its century is a guess. */
  shortYear: boolean;
  /** The milliseconds by which its clock is ahead of UTC, if it says. */
  offset?: number;
}

const monthNames =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

function monthOf(name: string): number {
  return monthNames.findIndex((month) => month.startsWith(name)) + 1 || NaN;
}

/** Two digits mean 1969 to 2068, as in POSIX. */
function yearOf(digits: string): number {
  if (digits.length === 4) return Number(digits) >= 1000 ? Number(digits) : NaN;
  return digits.length === 2 ? Number(digits) + (Number(digits) < 69 ? 2000 : 1900) : NaN;
}

function dayOf(year: string, month: number, day: string): number {
  const date = new Date(Date.UTC(yearOf(year), month - 1, Number(day)));
  const real = date.getUTCMonth() === month - 1 && date.getUTCDate() === Number(day);
  return real ? date.getTime() / millisecondsPerDay : NaN;
}

function certain(calendar: WrittenDate['calendar'], year: string, value: number): WrittenDate {
  return { calendar, dmy: value, mdy: value, ymd: value, shortYear: year.length === 2 };
}

const day = (year: string, month: number, date: string): WrittenDate =>
  certain('day', year, dayOf(year, month, date));
const month = (year: string, count: number): WrittenDate =>
  certain('month', year, count >= 1 && count <= 12 ? 12 * yearOf(year) + count - 1 : NaN);
const quarter = (year: string, count: string): WrittenDate =>
  certain('quarter', year, 4 * yearOf(year) + Number(count) - 1);

const spellings: readonly (readonly [RegExp, (parts: string[]) => WrittenDate])[] = [
  [/^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/, ([y, , m, d]) => day(y, Number(m), d)],
  [
    /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/,
    ([a, , b, c]) => ({
      calendar: 'day',
      dmy: dayOf(c, Number(b), a),
      mdy: dayOf(c, Number(a), b),
      ymd: dayOf(a, Number(b), c),
      shortYear: c.length === 2,
    }),
  ],
  [
    /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,9})[.,]?[-/ ]?(\d{4}|\d\d)$/,
    ([d, m, y]) => day(y, monthOf(m), d),
  ],
  [
    /^([a-z]{3,9})\.?[-/ ](\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(\d{4})$/,
    ([m, d, y]) => day(y, monthOf(m), d),
  ],
  [/^(\d{4})[-/ ]([a-z]{3,9})[-/ ](\d\d?)$/, ([y, m, d]) => day(y, monthOf(m), d)],
  [/^(\d{4})[-/ :.]?q([1-4])$/, ([y, q]) => quarter(y, q)],
  [/^(?:q([1-4])[-/ ]?|([1-4])q ?)(\d{4})$/, ([q, other, y]) => quarter(y, q ?? other)],
  [/^(\d{4})(?:[-/](\d\d)|[- ]?m(\d\d?))$/, ([y, m, other]) => month(y, Number(m ?? other))],
  [/^(\d\d?)[-/](\d{4})$/, ([m, y]) => month(y, Number(m))],
  [/^([a-z]{3,9})(?:\.?[-/ ]?(\d{4})|-(\d\d))$/, ([m, y, short]) => month(y ?? short, monthOf(m))],
  [/^(\d{4})[-/ ]([a-z]{3,9})$/, ([y, m]) => month(y, monthOf(m))],
];

const clock =
  /(?:t|,? |:)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)? ?(z|utc|gmt|[-+]\d\d(?::?\d\d)?)?$/;

/** The share of a day on the clock. The zone is kept apart, so that local midnight stays that date. */
function timeOf([, hours, minutes, seconds = '0', half]: RegExpExecArray): number {
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
  const share = (3600 * hour + 60 * Number(minutes) + Number(seconds)) / 86_400;
  return share <= 1 && Number(minutes) < 60 && Number(seconds) < 61 ? share : NaN;
}

/** Reads a day, with or without a time, a month or a quarter in any common spelling. */
export function parseDate(written: string): WrittenDate | undefined {
  const iso = parseTimestamp(written);
  if (iso)
    return { ...certain('day', '', iso.days), ...(iso.zone && { offset: parseOffset(iso.zone) }) };
  if (written.length < 6 || written.length > 48) return undefined;
  const lower = written.toLowerCase();
  const time = clock.exec(lower);
  const text = time ? lower.slice(0, time.index) : lower;
  for (const [pattern, read] of spellings) {
    const match = pattern.exec(text);
    if (!match) continue;
    const date = read(match.slice(1));
    if (time && date.calendar !== 'day') return undefined;
    const share = time ? timeOf(time) : 0;
    const [dmy, mdy, ymd] = [date.dmy + share, date.mdy + share, date.ymd + share];
    if ([dmy, mdy, ymd].every(Number.isNaN)) return undefined;
    return { ...date, dmy, mdy, ymd, ...(time?.[5] && { offset: parseOffset(time[5]) }) };
  }
  return undefined;
}

/** The order that a date proves, if its day and month cannot be exchanged. */
export function orderShown({ dmy, mdy }: WrittenDate): DateOrder | undefined {
  if (Number.isNaN(dmy) === Number.isNaN(mdy)) return undefined;
  return Number.isNaN(mdy) ? 'dmy' : 'mdy';
}

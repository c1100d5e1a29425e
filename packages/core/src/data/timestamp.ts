export const millisecondsPerDay = 86_400_000;

/** A date of ISO 8601, with or without a time of day. */
export interface Timestamp {
  /** Days since 1970 on its own clock, so that local midnight stays that date. */
  days: number;
  hasClock: boolean;
  /** Its zone as written, such as `Z` or `+05:30`. */
  zone?: string;
}

const clock = String.raw`(\d\d|\d(?=:))(?::?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)?)?`;
const zone = String.raw` ?(Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)?(?:\[[\w/+-]+\])?`;
// Without hyphens, only the T tells a date from a number.
const pattern = new RegExp(
  String.raw`^(?=\d{4}-\d\d-|\d{8}T)([1-9]\d{3})-?(\d\d)-?(\d\d)(?:[T ]${clock}${zone})?$`,
  'i',
);

/** Reads the forms that files, tables in code and formulas all accept, to the millisecond. */
export function parseTimestamp(text: string): Timestamp | undefined {
  const match = pattern.exec(text);
  if (!match) return undefined;
  const [year, month, day, hour, minute, second] = match.slice(1, 7).map((part = '0') => +part);
  const date = new Date(Date.UTC(year, month - 1, day));
  const thousandths = Number((match[7] ?? '').padEnd(3, '0').slice(0, 3));
  const time = 1000 * (3600 * hour + 60 * minute + second) + thousandths;
  const isReal = minute < 60 && second <= 60 && time <= millisecondsPerDay;
  if (!isReal || date.getUTCMonth() !== month - 1) return undefined;
  const days = (date.getTime() + time) / millisecondsPerDay;
  return { days, hasClock: match[4] !== undefined, zone: match[8] };
}

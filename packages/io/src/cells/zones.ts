import { millisecondsPerDay } from '@riesz/core/columns';

/** Turns an instant into the time on a zone's clocks. Both are milliseconds since 1970. */
export type WallClock = (instant: number) => number;

/** The milliseconds by which a zone written like `+01:00`, `-0530` or `GMT+00:53:28` is ahead. */
export function parseOffset(text: string): number | undefined {
  const match = /^(?:z|(?:utc|gmt)?(?:([-+])(\d\d)(?::?(\d\d))?(?::(\d\d))?)?)$/i.exec(text);
  if (!match || text === '') return undefined;
  const [hours, minutes, seconds] = match.slice(2).map((part) => Number(part ?? 0));
  return (match[1] === '-' ? -1000 : 1000) * (3600 * hours + 60 * minutes + seconds);
}

function offsetFormat(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
}

/** The clock of a named zone or a fixed offset, if there is such a zone. */
export function wallClock(zone: string): WallClock | undefined {
  const fixed = parseOffset(zone);
  if (fixed !== undefined) return (instant) => instant + fixed;
  const format = offsetFormat(zone);
  if (!format) return undefined;
  const known = new Map<number, number>();
  const offsetAt = (instant: number): number => {
    let offset = known.get(instant);
    if (offset === undefined) {
      const isValid = !Number.isNaN(new Date(instant).getTime());
      const written = isValid ? /GMT.*/.exec(format.format(instant))?.[0] : undefined;
      known.set(instant, (offset = parseOffset(written ?? '') ?? 0));
    }
    return offset;
  };
  // Asking is slow, so it is done once a day, and once a minute on days when the clocks change.
  return (instant) => {
    const midnight = Math.floor(instant / millisecondsPerDay) * millisecondsPerDay;
    const offset = offsetAt(midnight);
    const isSteady = offset === offsetAt(midnight + millisecondsPerDay);
    return instant + (isSteady ? offset : offsetAt(Math.floor(instant / 60_000) * 60_000));
  };
}

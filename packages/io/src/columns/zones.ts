import { valueLabel, millisecondsPerDay } from '@riesz/core/columns';
import { parseOffset } from '../cells/zones';
import type { Context } from './context';
import type { Draft } from './draft';

const fix = 'set the read option timeZone to the zone of the study, such as "Europe/Berlin".';

/** East of Greenwich a local midnight is the day before in UTC, at one hour or with summer time two. */
export function warnOfShiftedMidnights(days: Float64Array, context: Context): void {
  const minutes = new Set<number>();
  for (let row = 0; row < days.length && minutes.size <= 2; row++) {
    const time = Math.round((days[row] - Math.floor(days[row])) * millisecondsPerDay);
    // London's midnights are 23:00 in summer and 00:00 in winter, so that counts as 24:00.
    if (time >= 0) minutes.add(time / 60_000 || 1440);
  }
  const [earliest, latest] = [Math.min(...minutes), Math.max(...minutes)];
  const isMidnight = (minute: number): boolean => minute % 15 === 0 && minute >= 660;
  const isNeutral = earliest === latest && earliest % 720 === 0;
  if (![0, 60].includes(latest - earliest) || isNeutral) return;
  if (![...minutes].every(isMidnight)) return;
  const example = valueLabel({ calendar: 'day' }, days.find((day) => Math.abs(day % 1) > 0) ?? 0);
  context.warn(
    'time-zone',
    `Column "${context.name}" holds UTC times such as ${example}, which may be midnight of the next day elsewhere. If so, ${fix}`,
  );
}

export const isUtc = (zone: string): boolean => parseOffset(zone.replace(/^Etc\//, '')) === 0;

/** Each time is read on its own zone's clock, so the same instant could be two dates. */
export function warnOfSeveralZones({ headers, columns, warnings }: Draft): void {
  const examples = new Map<string, string>();
  columns.forEach((cells, position) => {
    for (const zone of cells?.zones ?? [])
      examples.set(isUtc(zone) ? 'UTC' : zone, headers[position]);
  });
  if (examples.size < 2) return;
  const [first, second] = [...examples].map(([zone, name]) => `"${name}" in ${zone}`);
  warnings.push({
    code: 'time-zone',
    message: `Times were read on the clocks of different zones: ${first} and ${second}. To compare them on one, ${fix}`,
  });
}

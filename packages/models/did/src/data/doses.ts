import { type Frame, RieszError } from '@riesz/core';

/** Up to so many different doses are levels, or more if all are whole numbers. */
const MOST_LEVELS = { any: 12, whole: 30 };

/** Each row's dose. */
export function readDoses(source: Frame, name: string): Float64Array {
  const { values, levels, calendar } = source.column(name);
  const wild = values.findIndex((value) => Math.abs(value) === Infinity);
  if (!levels && !calendar && wild < 0) return values;
  const fault =
    wild < 0
      ? `holds ${levels ? 'labels' : 'dates'}`
      : `is infinite at ${source.describeRow(wild)}`;
  throw new RieszError(
    'invalid-data',
    `The dose "${name}" ${fault}. Give each row's amount as a number, with 0 for none, and do not list it as categorical.`,
  );
}

/** Whether so many units share their doses enough for each to be a level of its own. */
export function areLevels(doses: ReadonlySet<number>, units: number): boolean {
  const most = [...doses].every(Number.isInteger) ? MOST_LEVELS.whole : MOST_LEVELS.any;
  return doses.size <= Math.min(most, Math.max(1, units / 2));
}

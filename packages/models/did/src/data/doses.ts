import { type Frame, RieszError } from '@riesz/core';
import { shorten } from '@riesz/core/columns';
import { checkNotWild } from '@riesz/core/model';

/** Up to so many different doses are levels, or more if all are whole numbers. */
const MOST_LEVELS = { any: 12, whole: 30 };

const DIGITS = 12;

/** Without the errors of arithmetic, by which 5.5 − 5.15 would be another dose than 0.35. */
function roundDoses(values: Float64Array): Float64Array {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
  const unit = 10 ** (Math.floor(Math.log10(largest || 1)) + 1 - DIGITS);
  return values.map((value) => shorten(Math.round(value / unit) * unit, DIGITS));
}

/** The table with its doses checked and rounded. */
export function withDoses(source: Frame, name: string): Frame {
  const { values, levels, calendar } = source.column(name);
  const wild = values.findIndex((value) => Math.abs(value) === Infinity);
  if (!levels && !calendar && wild < 0) {
    checkNotWild(source, name);
    return source.with([[name, { values: roundDoses(values) }]]);
  }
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

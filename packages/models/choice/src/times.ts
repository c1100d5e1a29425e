import { type Frame, RieszError } from '@riesz/core';

/** A numeral's value, or a date on a scale on which its periods are about evenly spaced. */
function timeOf(label: string): number {
  const [, year, quarter] = /^(\d{4})Q([1-4])$/.exec(label) ?? [];
  if (year) return 4 * Number(year) + Number(quarter);
  return /^\d{4}-\d\d(-\d\d)?$/.test(label) ? Date.parse(label) : Number(label);
}

/** A column of times as numbers, also when it arrives as labels. NaN is missing. */
export function timesIn(frame: Frame, name: string): Float64Array {
  const { values, levels } = frame.column(name);
  const known = levels?.map(timeOf);
  const times = known ? values.map((code) => known[code] ?? NaN) : values;
  const row = times.findIndex((time, i) => !Number.isFinite(time) && !Number.isNaN(values[i]));
  if (row < 0) return times;
  throw new RieszError(
    'invalid-time',
    `Column "${name}" holds "${levels?.[values[row]] ?? values[row]}" (${frame.describeRow(row)}), which is no time. Use numbers, or dates in one of the forms 2004-01-31, 2004-01 and 2004Q1.`,
  );
}

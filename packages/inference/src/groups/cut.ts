import { type Column, positionsWhere, RieszError } from '@riesz/core';
import { distinctValues, valueLabel } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { MOST_GROUPS } from '../options/settings';
import { missingError } from '../prepare/missing';
import type { Study } from '../prepare/prepare';

/** A group's name, and its rows in the study's source. */
export interface Slice {
  readonly label: string;
  readonly rows: Int32Array;
}

/** A column with too many values for a group each is cut into quartiles. */
const USUAL_QUANTILES = 4;

/** The least and greatest value of each quantile group. Equal values stay together. */
function quantileRanges(
  values: Float64Array,
  rows: Int32Array,
  count: number,
  weights?: Float64Array,
): number[][] {
  const order = rows.sort((a, b) => values[a] - values[b]);
  const total = order.reduce((sum, row) => sum + (weights?.[row] ?? 1), 0);
  const ranges: number[][] = [];
  let [below, group] = [0, -1];
  order.forEach((row, rank) => {
    const value = values[row];
    // The slack keeps rounding in a sum of equal weights from moving a cut by one row.
    const own = Math.min(count - 1, Math.floor((count * below) / total + 1e-9));
    if (own > group && value !== values[order[rank - 1]]) {
      ranges.push([value, value]);
      group = own;
    }
    ranges[ranges.length - 1][1] = value;
    below += weights?.[row] ?? 1;
  });
  return ranges;
}

/** `18 to 34`, to as few digits as keep the groups' ends apart. */
function labelRanges(column: Column, ranges: readonly number[][]): string[] {
  const ends = [...new Set(ranges.flat())];
  const round = (value: number, digits: number): number =>
    Number.isInteger(value) || column.calendar ? value : Number(value.toPrecision(digits));
  let digits = 3;
  while (new Set(ends.map((end) => round(end, digits))).size < ends.length) digits++;
  return ranges.map((range) =>
    [...new Set(range)].map((end) => valueLabel(column, round(end, digits))).join(' to '),
  );
}

/** The quantiles are those of the units that the study uses, with their sampling weights. */
function cutByQuantiles(
  { source, sample, prepared }: Study,
  by: string,
  column: Column,
  count: number,
): Slice[] {
  if (column.levels) {
    throw new RieszError(
      'invalid-groups',
      `"${by}" is a category, so it has no quantiles. Leave "byQuantiles" out to get a group for each label.`,
    );
  }
  const [origin, places] = [source.origin(), sample.frame.origin()];
  const shared = new Set(prepared.shared?.map((row) => origin[row]));
  const grouped = positionsWhere(places.length, (row) => !shared.has(places[row]));
  const ranges = quantileRanges(sample.frame.column(by).values, grouped, count, sample.weights);
  return labelRanges(column, ranges).map((label, group) => {
    const above = ranges[group - 1]?.[1] ?? NaN;
    const upTo = group < ranges.length - 1 ? ranges[group][1] : Infinity;
    const { values } = column;
    return {
      label,
      rows: positionsWhere(values.length, (row) => !(values[row] <= above) && values[row] <= upTo),
    };
  });
}

/** The rows of each value of a column, or of each of its quantile groups, with those that the model gives to all. */
export function cutIntoGroups(study: Study, by: string): Slice[] {
  const { source, settings, prepared } = study;
  const [written, shared] = [source.column(by), new Set(prepared.shared)];
  const column = {
    ...written,
    values: written.values.map((own, row) => (shared.has(row) ? NaN : own)),
  };
  const gaps = positionsWhere(
    source.length,
    (row) => Number.isNaN(column.values[row]) && !shared.has(row),
  );
  if (gaps.length > 0) {
    throw missingError(
      { column: by, owner: 'the grouping', rows: gaps, needed: source.length, input: false },
      source,
      'error',
      'Leave those rows out with "where".',
    );
  }
  const levels = distinctValues(column, MOST_GROUPS);
  const isMany = levels.length > MOST_GROUPS;
  if (isMany && column.levels) {
    throw new RieszError(
      'invalid-groups',
      `"by" takes at most ${MOST_GROUPS} groups, and "${by}" has more labels than that. Join them into a few under "columns", or use "projection".`,
    );
  }
  const quantiles = settings.byQuantiles ?? (isMany ? USUAL_QUANTILES : undefined);
  const slices = quantiles
    ? cutByQuantiles(study, by, column, quantiles)
    : levels.map((level) => ({
        label: valueLabel(column, level),
        rows: positionsWhere(source.length, (row) => column.values[row] === level),
      }));
  if (slices.length >= 2)
    return slices.map(({ label, rows }) => ({
      label,
      rows: Int32Array.from([...rows, ...shared]).sort(),
    }));
  throw new RieszError(
    'invalid-groups',
    levels.length < 2
      ? `"by" needs two groups or more, but "${by}" has ${counted(levels.length, 'value')} on the rows that are used. Leave "by" out, or name another column.`
      : `"${by}" has its greatest value on so many rows that its quantiles make one group. Ask for more with "byQuantiles", or cut it yourself under "columns".`,
  );
}

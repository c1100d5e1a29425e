import { allRows, type Frame, gather, RieszError, sum } from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import type { Observations } from '@riesz/regression';

/** A survey's strata, numbered from 0. */
export interface SurveyStrata {
  /** Each cluster's stratum. */
  readonly ids: Int32Array;
  /** How many clusters the survey drew in each, with those that the study leaves out. */
  readonly drawn: Float64Array;
}

/** Each row's cluster, numbered from 0 up to `count`. */
export interface Partition {
  readonly ids: Int32Array;
  readonly count: number;
  /** Without a column, each row is a cluster, or stands for `counts` of them. */
  readonly column?: string;
  readonly counts?: Float64Array;
  readonly strata?: SurveyStrata;
}

/** The ways of clustering: none for plain independent rows, one or two. The rows are sorted by the first. */
export type Clusters = readonly Partition[];

/** How many identical clusters each one stands for, if not one. */
export const copiesOf = ({ column, counts }: Partition): Float64Array | undefined =>
  column === undefined ? counts : undefined;

export function countClusters(partition: Partition): number {
  const copies = copiesOf(partition);
  return copies ? sum(copies) : partition.count;
}

/** The clusters less the strata. */
export const designDegrees = (partition: Partition): number =>
  countClusters(partition) - (partition.strata?.drawn.length ?? 1);

/** Numbers a column's distinct values in the order in which they first appear. */
export function numbered(values: Float64Array): Int32Array {
  const ids = new Map<number, number>();
  const numbers = new Int32Array(values.length);
  for (let row = 0; row < values.length; row++) {
    let id = ids.get(values[row]);
    if (id === undefined) ids.set(values[row], (id = ids.size));
    numbers[row] = id;
  }
  return numbers;
}

/** The positions of some keys below `count`, sorted by key and otherwise in the order given. */
export function sortedBy(
  keys: Int32Array,
  count: number,
  positions = allRows(keys.length),
): Int32Array {
  const starts = new Int32Array(count + 1);
  for (let i = 0; i < positions.length; i++) starts[keys[positions[i]] + 1]++;
  for (let key = 0; key < count; key++) starts[key + 1] += starts[key];
  const sorted = new Int32Array(positions.length);
  for (let i = 0; i < positions.length; i++) sorted[starts[keys[positions[i]]]++] = positions[i];
  return sorted;
}

/** The sampling weights in a column: finite numbers, none of them negative. */
export function weightsIn(frame: Frame, name: string): Float64Array {
  const { values, levels } = frame.column(name);
  const weights = levels ? values.map((code) => Number(levels[code])) : values;
  const row = weights.findIndex((weight) => !(weight >= 0 && weight < Infinity));
  if (row < 0) return weights;
  throw new RieszError(
    'invalid-weights',
    `The weights in "${name}" must be zero or positive numbers, but ${frame.describeRow(row)} has ${levels ? JSON.stringify(levels[values[row]]) : values[row]}. Correct it, or leave it out with "where".`,
  );
}

/** Some rows of the observations, before they have units. */
export const takeRows = (
  { frame, weights, counts }: Omit<Observations, 'units'>,
  rows: Int32Array,
): Omit<Observations, 'units'> => ({
  frame: frame.take(rows),
  weights: weights && gather(weights, rows),
  counts: counts && gather(counts, rows),
});

/** The observations with each cluster's rows together. */
export function sortByUnit(
  unsorted: Omit<Observations, 'units'>,
  clusters?: Float64Array,
): Observations {
  const { length } = unsorted.frame;
  let [sorted, units] = [unsorted, clusters ? numbered(clusters) : allRows(length)];
  if (clusters && units.some((unit, row) => row > 0 && unit < units[row - 1])) {
    const order = sortedBy(units, length);
    [sorted, units] = [takeRows(unsorted, order), gatherRows(units, order)];
  }
  const count = length && units[length - 1] + 1;
  if (count < 2) {
    const noun = clusters ? 'cluster' : 'row';
    throw new RieszError(
      'too-few-units',
      `The data has ${counted(count, noun)} to use, and a standard error needs at least two.`,
    );
  }
  return { ...sorted, units };
}

/** Each row's cluster in each of these columns. The first is the one that the units came from. */
export const findClusters = (
  { frame, units, counts }: Observations,
  columns: readonly string[],
): Clusters =>
  columns.map((column, way) => {
    const ids = way === 0 ? units : numbered(frame.column(column).values);
    const count = ids.reduce((most, id) => Math.max(most, id)) + 1;
    if (count > 1) return { column, ids, count, counts };
    throw new RieszError(
      'too-few-units',
      `"${column}" has 1 cluster, and a standard error needs at least two. Leave it out of "cluster".`,
    );
  });

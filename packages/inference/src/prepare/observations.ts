import { allRows, type Frame, RieszError } from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import type { Observations } from '@riesz/regression';

/** Each row's cluster, numbered from 0 up to `count`. */
export interface Partition {
  readonly ids: Int32Array;
  readonly count: number;
}

/** No way of clustering, one or two. The rows are sorted by the first. */
export type Clusters = readonly (Partition & { readonly column: string })[];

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

/** The frame with each cluster's rows together. Its weights and clusters have no missing values. */
export function sortByUnit(
  unsorted: Frame,
  columns: { cluster?: string; weights?: string },
): Observations {
  let [frame, units] = [unsorted, allRows(unsorted.length)];
  if (columns.cluster !== undefined) units = numbered(frame.column(columns.cluster).values);
  if (
    columns.cluster !== undefined &&
    units.some((unit, row) => row > 0 && unit < units[row - 1])
  ) {
    const order = sortedBy(units, units.length);
    [frame, units] = [frame.take(order), gatherRows(units, order)];
  }
  const count = frame.length && units[frame.length - 1] + 1;
  if (count < 2) {
    const noun = columns.cluster === undefined ? 'row' : 'cluster';
    throw new RieszError(
      'too-few-units',
      `The data has ${counted(count, noun)} to use, and a standard error needs at least two.`,
    );
  }
  return {
    frame,
    units,
    weights: columns.weights === undefined ? undefined : weightsIn(frame, columns.weights),
  };
}

/** Each row's cluster in each of these columns. The first is the one that the units came from. */
export const findClusters = (
  { frame, units }: Observations,
  columns: readonly string[],
): Clusters =>
  columns.map((column, way) => {
    const ids = way === 0 ? units : numbered(frame.column(column).values);
    const count = ids.reduce((most, id) => Math.max(most, id)) + 1;
    if (count > 1) return { column, ids, count };
    throw new RieszError(
      'too-few-units',
      `"${column}" has 1 cluster, and a standard error needs at least two. Leave it out of "cluster".`,
    );
  });

import { gather, sum } from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { copiesOf, type Partition } from '../prepare/observations';

/** The clusters that a subgroup's rows fall in. Without clusters each row is its own. */
export interface Members {
  readonly clusters: Int32Array;
  /** How many units each row stands for, and how many clusters each cluster does. */
  readonly counts?: Float64Array;
  readonly copies?: Float64Array;
  /** Sums values on the rows within each of those clusters. The result may be the argument. */
  total(values: Float64Array): Float64Array;
}

export function findMembers(rows: Int32Array, partition: Partition): Members {
  const { ids, count } = partition;
  const counts = partition.counts && gather(partition.counts, rows);
  const copies = copiesOf(partition) && counts;
  if (count === ids.length) return { clusters: rows, counts, copies, total: (values) => values };
  const [places, clusters] = [new Int32Array(count), new Array<number>()];
  const positions = gatherRows(ids, rows);
  for (let i = 0; i < rows.length; i++)
    positions[i] = (places[positions[i]] ||= clusters.push(positions[i])) - 1;
  return {
    clusters: Int32Array.from(clusters),
    counts,
    total(values) {
      const totals = new Float64Array(clusters.length);
      for (let i = 0; i < values.length; i++) totals[positions[i]] += values[i];
      return totals;
    },
  };
}

export const countMembers = ({ clusters, copies }: Members): number =>
  copies ? sum(copies) : clusters.length;

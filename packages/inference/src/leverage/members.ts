import type { Partition } from '../prepare/observations';

/** The clusters that a subgroup's rows fall in. Without clusters each row is its own. */
export interface Members {
  readonly clusters: Int32Array;
  /** Sums values on the rows within each of those clusters. The result may be the argument. */
  total(values: Float64Array): Float64Array;
}

export function findMembers(rows: Int32Array, { ids, count }: Partition): Members {
  if (count === ids.length) return { clusters: rows, total: (values) => values };
  const [places, clusters] = [new Int32Array(count), new Array<number>()];
  const positions = rows.map((row) => (places[ids[row]] ||= clusters.push(ids[row])) - 1);
  return {
    clusters: Int32Array.from(clusters),
    total(values) {
      const totals = new Float64Array(clusters.length);
      for (let i = 0; i < values.length; i++) totals[positions[i]] += values[i];
      return totals;
    },
  };
}

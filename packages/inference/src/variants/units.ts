import { type Frame, RieszError } from '@riesz/core';
import { gatherRows, valueLabel } from '@riesz/core/columns';
import { listed } from '@riesz/core/messages';
import { type Clusters, numbered, type Partition, sortedBy } from '../prepare/observations';
import type { Study } from '../prepare/prepare';

/** The rows of the user's table that any of some studies uses, and which of them may depend on each other. */
export interface Units {
  readonly length: number;
  /** Each row's place among them, by its position in the table. */
  readonly places: Int32Array;
  readonly clusters: Clusters;
}

/** What ties a study's rows together: its clusters, and the unit that each row of a panel stands for. */
const listTies = ({ clusters, sample }: Study): string[] =>
  [clusters.map(({ column }) => column), sample.frame.provenance.key ?? []].flat();

/** The clusters of some rows. They go by label, since each study has its own numbers. A row without one is alone. */
function partitionBy(column: string, frames: readonly Frame[], rows: Int32Array): Partition {
  const labels = new Map<string, number>();
  const codes = new Float64Array(rows[rows.length - 1] + 1).map((_, row) => -1 - row);
  for (const frame of frames.filter((own) => own.has(column))) {
    const own = frame.column(column);
    frame.origin().forEach((row, i) => {
      if (!(codes[row] < 0) || Number.isNaN(own.values[i])) return;
      const label = valueLabel(own, own.values[i]);
      codes[row] = labels.get(label) ?? labels.set(label, labels.size).size - 1;
    });
  }
  const ids = numbered(Float64Array.from(rows, (row) => codes[row]));
  return { ids, count: ids.reduce((most, id) => Math.max(most, id)) + 1 };
}

function isWithin(inner: Partition, outer: Partition): boolean {
  const homes = new Int32Array(inner.count);
  inner.ids.forEach((id, row) => (homes[id] = outer.ids[row]));
  return inner.ids.every((id, row) => homes[id] === outer.ids[row]);
}

/** The ways of clustering that lie within no other. */
function keepCoarsest(all: Clusters): Clusters {
  const ways = [...all].sort((a, b) => a.count - b.count);
  const kept = ways.filter((way, k) => !ways.slice(0, k).some((other) => isWithin(way, other)));
  if (kept.length <= 2) return kept;
  throw new RieszError(
    'invalid-option',
    `The specifications are clustered by ${listed(kept.map(({ column }) => column))}, which cross, and their covariance can allow for two such columns at most. Run some of them apart, and put the results side by side in a table.`,
  );
}

/** Rows that depend on each other in any of the studies do so in their joint covariance. */
export function findUnits(studies: readonly Study[], table: Frame): Units {
  const size = table.origin().reduce((most, row) => Math.max(most, row)) + 1;
  const places = new Int32Array(size).fill(-1);
  for (const { sample } of studies) for (const row of sample.frame.origin()) places[row] = 0;
  const rows = Int32Array.from(places.keys()).filter((row) => places[row] === 0);
  const frames = studies.flatMap(({ sample, source }) => [sample.frame, source]);
  const ways = keepCoarsest(
    [...new Set(studies.flatMap(listTies))].map((column) => ({
      column,
      ...partitionBy(column, frames, rows),
    })),
  );
  const [first = { ids: new Int32Array(rows.length), count: 1 }] = ways;
  const order = sortedBy(first.ids, first.count);
  order.forEach((k, place) => (places[rows[k]] = place));
  return {
    length: rows.length,
    places,
    clusters: ways.map((way) => ({ ...way, ids: gatherRows(way.ids, order) })),
  };
}

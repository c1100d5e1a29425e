import { allRows, type Column, Frame, gather, RieszError } from '@riesz/core';
import { gatherRows, valueLabel } from '@riesz/core/columns';
import { listed } from '@riesz/core/messages';
import {
  type Clusters,
  numbered,
  type Partition,
  sortedBy,
  takeRows,
} from '../prepare/observations';
import type { Study } from '../prepare/prepare';
import { nestClusters, withDesign } from '../prepare/survey';

/** The rows of the user's table that any of some studies uses, and which of them may depend on each other. */
export interface Units {
  readonly length: number;
  /** Each row's place among them, by its position in the table. */
  readonly places: Int32Array;
  readonly counts?: Float64Array;
  readonly clusters: Clusters;
}

/** What ties a study's rows together: its clusters, and the unit that each row of a panel stands for. */
const listTies = ({ clusters, sample: { frame, counts } }: Study): string[] => [
  ...clusters.flatMap(({ column }) => column ?? []),
  ...(counts ? [] : [frame.provenance.key ?? []].flat()),
];

/** A column on some rows, by label, since each study has its own numbers. A row without one has a code to itself. */
function readAcross(name: string, frames: readonly Frame[], rows: Int32Array): Column {
  const labels = new Map<string, number>();
  const codes = new Float64Array(rows[rows.length - 1] + 1).map((_, row) => -1 - row);
  for (const frame of frames.filter((own) => own.has(name))) {
    const own = frame.column(name);
    frame.origin().forEach((row, i) => {
      if (!(codes[row] < 0) || Number.isNaN(own.values[i])) return;
      const label = valueLabel(own, own.values[i]);
      codes[row] = labels.get(label) ?? labels.set(label, labels.size).size - 1;
    });
  }
  return { values: gather(codes, rows), levels: [...labels.keys()] };
}

/** With frequencies, how many units each of some rows stands for. */
function countAcross(studies: readonly Study[], rows: Int32Array): Float64Array | undefined {
  if (!studies[0].sample.counts) return undefined;
  const totals = new Float64Array(rows[rows.length - 1] + 1);
  for (const {
    sample: { frame, counts = [] },
  } of studies) {
    for (const row of frame.origin()) totals[row] = 0;
    frame.origin().forEach((row, i) => (totals[row] += counts[i]));
  }
  return gather(totals, rows);
}

/** For each of some rows, the one that stands for it. Studies of a counted panel may begin a unit at different rows. */
function findHomes(
  studies: readonly Study[],
  frames: readonly Frame[],
  rows: Int32Array,
): Int32Array {
  const [key] = studies.flatMap(
    ({ sample }) => (sample.counts && sample.frame.provenance.key) ?? [],
  );
  if (key === undefined) return rows;
  const units = readAcross(key, frames, rows).values;
  const first = new Map<number, number>();
  return rows.map((row, k) => {
    if (!first.has(units[k])) first.set(units[k], row);
    return first.get(units[k]) ?? row;
  });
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
    `The specifications are clustered by ${listed(kept.flatMap(({ column }) => column ?? []))}, which cross, and their covariance can allow for two such columns at most. Run some of them apart, and put the results side by side in a table.`,
  );
}

/** Rows that depend on each other in any of the studies do so in their joint covariance. */
export function findUnits(studies: readonly Study[], table: Frame): Units {
  const size = table.origin().reduce((most, row) => Math.max(most, row)) + 1;
  const places = new Int32Array(size).fill(-1);
  for (const { sample } of studies) for (const row of sample.frame.origin()) places[row] = 0;
  const used = Int32Array.from(places.keys()).filter((row) => places[row] === 0);
  const frames = studies.flatMap(({ sample, source }) => [sample.frame, source]);
  const homes = findHomes(studies, frames, used);
  const rows = used.filter((row, k) => homes[k] === row);
  const [ties, { strata }] = [[...new Set(studies.flatMap(listTies))], studies[0].settings];
  const design = new Frame(
    rows.length,
    [...ties, strata ?? []].flat().map((name) => [name, readAcross(name, frames, rows)]),
  );
  const ways = keepCoarsest(
    ties.map((column) => {
      const ids = numbered(nestClusters(design, column, strata));
      return { column, ids, count: ids.reduce((most, id) => Math.max(most, id)) + 1 };
    }),
  );
  const [first = { ids: new Int32Array(rows.length), count: 1 }] = ways;
  const order = sortedBy(first.ids, first.count);
  order.forEach((k, place) => (places[rows[k]] = place));
  used.forEach((row, k) => (places[row] = places[homes[k]]));
  const { frame, counts } = takeRows({ frame: design, counts: countAcross(studies, rows) }, order);
  const sorted = ways.map((way) => ({ ...way, ids: gatherRows(way.ids, order) }));
  const { drawn } = studies.find((own) => listTies(own).at(0) === ways.at(0)?.column) ?? studies[0];
  const clusters = withDesign(
    sorted,
    { frame, counts, units: allRows(rows.length) },
    drawn,
    strata,
  );
  return { length: rows.length, places, counts, clusters };
}

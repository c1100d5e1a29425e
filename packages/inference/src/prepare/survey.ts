import { type Frame, type Prepared, RieszError } from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';
import { lookUp } from '@riesz/core/engine';
import { counted } from '@riesz/core/messages';
import { type Observations, unitCount } from '@riesz/regression';
import type { AskedSettings } from '../options/settings';
import { frequenciesIn } from './frequency';
import { type Clusters, numbered } from './observations';

/** How many clusters, or else units, a survey drew in each stratum, by its label. */
export type Drawn = ReadonlyMap<string, number>;

/** The columns to cluster by, if the strata and frequencies can go with them. */
export function listClustered(
  prepared: Prepared,
  { cluster, strata, frequency }: AskedSettings,
): string[] {
  const columns = [cluster ?? prepared.cluster ?? []].flat();
  if (strata !== undefined && columns.length > 1) {
    throw new RieszError(
      'invalid-option',
      'With "strata", "cluster" is the one column of primary sampling units, since a two-way variance has no strata. Name the coarser column alone, or leave "strata" out.',
    );
  }
  if (frequency !== undefined && cluster === undefined && columns.length > 0) {
    throw new RieszError(
      'invalid-option',
      `This model clusters by "${columns[0]}", and "frequency" does not say whether a row's copies share a cluster. If they do, set cluster to "${columns[0]}". If not, repeat the rows under new ids.`,
    );
  }
  return columns;
}

/** A number for each pair of a stratum and a cluster in it. */
export function nestClusters(frame: Frame, cluster: string, strata?: string): Float64Array {
  const { values } = frame.column(cluster);
  if (strata === undefined) return values;
  const outer = numbered(frame.column(strata).values);
  return Float64Array.from(numbered(values), (inner, row) => outer[row] * frame.length + inner);
}

/** A model's own clusters are whole things, such as states, and not numbers that start again in each stratum. */
export function checkNested(frame: Frame, cluster: string, strata: string): void {
  const whole = numbered(frame.column(cluster).values);
  const row = numbered(nestClusters(frame, cluster, strata)).findIndex(
    (id, own) => id !== whole[own],
  );
  if (row < 0) return;
  throw new RieszError(
    'invalid-strata',
    `This model clusters by "${cluster}", and the cluster of ${frame.describeRow(row)} lies in two strata of "${strata}". Set "cluster" to the survey's sampling units, or leave "strata" out.`,
  );
}

/**
 * Counts in the whole table, since the size of a subpopulation is itself random: a cluster that has
 * none of it still counts, with a total of zero.
 */
export function countDrawn(table: Frame, prepared: Prepared, settings: AskedSettings): Drawn {
  const { strata, frequency } = settings;
  const drawn = new Map<string, number>();
  if (strata === undefined) return drawn;
  const [cluster] = listClustered(prepared, settings);
  const [column, unit] = [table.column(strata), cluster ?? prepared.frame.provenance.key];
  const [ids, seen] = [
    unit === undefined ? undefined : nestClusters(table, unit, strata),
    new Set<number>(),
  ];
  const counts = frequency === undefined ? undefined : frequenciesIn(table, frequency);
  const units = unit === undefined ? undefined : table.column(unit).values;
  column.values.forEach((value, row) => {
    const count = counts?.[row] ?? 1;
    if (Number.isNaN(value + (units?.[row] ?? 0)) || !(count > 0)) return;
    if (ids && seen.size === seen.add(ids[row]).size) return;
    const label = valueLabel(column, value);
    drawn.set(label, (drawn.get(label) ?? 0) + (cluster === undefined ? count : 1));
  });
  return drawn;
}

/** The clusters with their strata. Unclustered rows become a way of clustering, if they have strata or counts. */
export function withDesign(
  clusters: Clusters,
  sample: Observations,
  drawn: Drawn,
  strata?: string,
): Clusters {
  const { frame, units, counts } = sample;
  const [first = { ids: units, count: unitCount(sample), counts }] = clusters;
  if (strata === undefined) return clusters.length === 0 && counts ? [first] : clusters;
  const column = frame.column(strata);
  const [ids, sizes] = [new Int32Array(first.count), new Array<number>()];
  numbered(column.values).forEach((id, row) => {
    ids[first.ids[row]] = id;
    sizes[id] ??= lookUp(drawn, valueLabel(column, column.values[row]));
    if (sizes[id] > 1) return;
    throw new RieszError(
      'invalid-strata',
      `Stratum ${valueLabel(column, column.values[row])} of "${strata}" has ${counted(1, first.column ? 'cluster' : 'unit')}, and a variance needs two in each. Join it to a similar stratum under "columns". For a part of a survey, give the whole file and select with "where".`,
    );
  });
  return [{ ...first, strata: { ids, drawn: Float64Array.from(sizes) } }];
}

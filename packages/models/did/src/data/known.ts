import {
  type Dropped,
  type Frame,
  type ModelContext,
  positionsWhere,
  RieszError,
  type Warning,
} from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { placedRows } from '@riesz/core/model';
import type { Settings } from '../options';
import { readFlags } from './timeline';

/** The rows that are left, and what is said of the others. */
export interface KnownRows {
  readonly source: Frame;
  readonly dropped: readonly Dropped[];
  readonly warnings: readonly Warning[];
}

/** Without the rows on which `name` is blank, as if the table had never had them. */
export function dropRows(
  known: KnownRows,
  name: string,
  isBlank: (row: number) => boolean,
  canDrop = true,
): KnownRows {
  const { source } = known;
  const kept = positionsWhere(source.length, (row) => !isBlank(row));
  const count = source.length - kept.length;
  if (count === 0) return known;
  if (!canDrop || kept.length === 0) {
    const [first] = positionsWhere(source.length, isBlank);
    throw new RieszError(
      'missing-value',
      `"${name}" has no value on ${counted(count, 'row')} (first: ${source.describeRow(first)}). Fill it in${kept.length === 0 ? '' : ', or set missing to "drop"'}.`,
    );
  }
  const reason = `the row has no "${name}"`;
  const message = `${counted(count, 'row')} left out because ${reason}.`;
  return {
    source: source.take(kept),
    dropped: [...known.dropped, { reason, count }],
    warnings: [...known.warnings, { code: 'dropped-rows', message }],
  };
}

/** Tells the blank cells of units that have a value elsewhere. A unit with none goes whole, and is counted as a unit. */
export function findBlanks(source: Frame, name: string, unit: string): (row: number) => boolean {
  const [{ values }, ids] = [source.column(name), source.column(unit).values];
  if (!values.includes(NaN)) return () => false;
  const filled = new Set(ids.filter((_, row) => !Number.isNaN(values[row])));
  return (row) => Number.isNaN(values[row]) && filled.has(ids[row]);
}

/**
 * The table without rows whose place in the design is unknown, if the policy lets them go. In a panel
 * so go the rows without an outcome, a weight or a cluster, which then cost a period and not the unit.
 */
export function keepKnownRows(
  table: Frame,
  settings: Settings,
  { missing, keep }: ModelContext,
): KnownRows {
  let known: KnownRows = placedRows(table, settings, missing);
  const dropBlanks = (name: string, values?: Float64Array): void => {
    known = dropRows(known, name, (row) => Number.isNaN(values?.[row]), missing === 'drop');
  };
  if (settings.group !== undefined) dropBlanks('group', known.source.column(settings.group).values);
  if (settings.dose !== undefined)
    dropBlanks(settings.dose, known.source.column(settings.dose).values);
  for (const key of ['treatment', 'eligible'] as const)
    dropBlanks(key, readFlags(known.source, settings, key));
  if (missing === 'drop' && settings.unit !== undefined)
    for (const name of [settings.outcome, ...keep])
      known = dropRows(known, name, findBlanks(known.source, name, settings.unit));
  return known;
}

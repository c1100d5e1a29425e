import {
  type Dropped,
  type Frame,
  type MissingPolicy,
  positionsWhere,
  RieszError,
} from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import type { Gap } from '@riesz/regression';
import { weightsIn } from './observations';

export function missingError(
  { column, owner, rows, needed, input }: Gap,
  frame: Frame,
  policy: MissingPolicy,
  remedy?: string,
): RieszError {
  const noun = frame.provenance.key === undefined ? 'row' : 'unit';
  const fix =
    policy === 'indicator'
      ? 'Only covariates can be filled and flagged: leave these out with "where", or set missing to "drop".'
      : `Set missing to "drop", or ${input ? 'to "indicator" to fill and flag covariates' : 'model the dropout with the attrition model'}.`;
  const share = `${counted(rows.length, noun).split(' ')[0]} of the ${counted(needed, noun)}`;
  return new RieszError(
    'missing-value',
    `Column "${column}" is missing on ${share} where ${owner} needs it (first: ${frame.describeRow(rows[0])}). ${remedy ?? fix}`,
  );
}

/** What identifies the unit of each row, in a way that a reshaped frame and its source share. */
function identities(frame: Frame, key: string | undefined): (row: number) => string | number {
  if (key === undefined) {
    const origin = frame.origin();
    return (row) => origin[row];
  }
  const column = frame.column(key);
  return (row) => valueLabel(column, column.values[row]);
}

/**
 * The source without the units that have no weight on any row of `frame`, which a model made from it;
 * nothing, if there are none. A model's counts are then of the units that are used.
 */
export function dropWeightless(
  source: Frame,
  frame: Frame,
  weights: string,
  dropped: Dropped[],
): Frame | undefined {
  const values = weightsIn(frame, weights);
  if (!values.includes(0)) return undefined;
  const { key } = frame.provenance;
  const [unitAt, sourceUnitAt] = [identities(frame, key), identities(source, key)];
  const units = Array.from(values, (_, row) => unitAt(row));
  const weighted = new Set(units.filter((_, row) => values[row] > 0));
  const idle = units.filter((unit) => !weighted.has(unit));
  if (idle.length === 0 || weighted.size === 0) return undefined;
  dropped.push({ reason: `"${weights}" is zero`, count: idle.length });
  const gone = new Set(idle);
  return source.take(positionsWhere(source.length, (row) => !gone.has(sourceUnitAt(row))));
}

/** The source without the units that have a gap in `frame`, each counted under its first gap. */
export function dropUnits(
  source: Frame,
  frame: Frame,
  gaps: readonly Gap[],
  dropped: Dropped[],
): Frame {
  const { key } = frame.provenance;
  const [unitAt, sourceUnitAt] = [identities(frame, key), identities(source, key)];
  const gone = new Set<string | number>();
  for (const { column, rows } of gaps) {
    const before = gone.size;
    for (const row of rows) gone.add(unitAt(row));
    const reason = `"${column}" is missing`;
    const entry = dropped.find((earlier) => earlier.reason === reason);
    if (entry) entry.count += gone.size - before;
    else if (gone.size > before) dropped.push({ reason, count: gone.size - before });
  }
  const kept = positionsWhere(source.length, (row) => !gone.has(sourceUnitAt(row)));
  if (kept.length === source.length) throw missingError(gaps[0], frame, 'error');
  if (kept.length > 0) return source.take(kept);
  const [worst] = [...gaps].sort((a, b) => b.rows.length - a.rows.length);
  throw new RieszError(
    'missing-value',
    `No rows are left once those with a missing value are dropped; "${worst.column}" is missing on ${counted(worst.rows.length, 'row')}. ${worst.input ? 'Leave that column out, or set missing to "indicator".' : 'Check that it is the column you mean.'}`,
  );
}

import { type Dropped, type Frame, positionsWhere, RieszError } from '@riesz/core';
import { asCategorical } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { formulaColumns, formulaValues } from '@riesz/core/model';
import type { AskedSettings } from '../options/settings';
import { addComputed, type Computed, takeChecked } from './columns';
import { dropUncounted } from './frequency';
import { missingError } from './missing';

/** The rows that meet the condition `where`, if there is one. */
function filterRows(
  frame: Frame,
  { where, missing }: AskedSettings,
  dropped: Dropped[],
): Int32Array | undefined {
  if (where === undefined) return undefined;
  const owner = 'the condition "where"';
  const holds = formulaValues(where, frame, owner);
  const unknown = positionsWhere(frame.length, (row) => Number.isNaN(holds[row]));
  if (unknown.length > 0) {
    const column = formulaColumns(where).find((name) =>
      Number.isNaN(frame.column(name).values[unknown[0]]),
    );
    if (column === undefined) {
      throw new RieszError(
        'not-finite',
        `The condition "where" has no value at ${frame.describeRow(unknown[0])}. Look for a division by zero or a logarithm of a negative number.`,
      );
    }
    const gap = { column, owner, rows: unknown, needed: frame.length, input: false };
    if (missing !== 'drop') {
      throw missingError(
        gap,
        frame,
        missing,
        'Add "and not isMissing(…)" to the condition, or set missing to "drop".',
      );
    }
    dropped.push({ reason: 'a column of "where" is missing', count: unknown.length });
  }
  const kept = positionsWhere(frame.length, (row) => Math.abs(holds[row]) > 0);
  if (kept.length > 0) return kept;
  throw new RieszError(
    'empty-subgroup',
    `None of the ${counted(frame.length, 'row')} meets the condition "where". Check it against the data.`,
  );
}

/** The user's table as the model sees it: with its computed columns, filtered, and its categories declared. */
export function selectRows(
  table: Frame,
  settings: AskedSettings,
): { whole: Frame; source: Frame; dropped: Dropped[]; computed: Computed[] } {
  if (table.length === 0)
    throw new RieszError(
      'too-few-units',
      'The data has no rows. Check the file or the query that it came from.',
    );
  const dropped: Dropped[] = [];
  const { frame, computed } = addComputed(table, settings.columns);
  const chosen = takeChecked(frame, computed, filterRows(frame, settings, dropped));
  const kept =
    settings.frequency === undefined ? chosen : dropUncounted(chosen, settings.frequency);
  const categories = (settings.categorical ?? []).map(
    (name) => [name, asCategorical(kept.column(name))] as const,
  );
  return { whole: frame, source: kept.with(categories), dropped, computed };
}

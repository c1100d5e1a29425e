import { type Frame, RieszError } from '@riesz/core';
import { clamp } from '../infer/ranges';
import { evaluateExpansion } from './evaluate';
import type { SavedEffects, SavedFunction } from './format';
import { completeRows, readComplete } from './new-rows';

/** A saved function at each new row. */
export function predictRows(
  saved: SavedFunction & Pick<SavedEffects, 'least' | 'most'>,
  table: Frame,
): Float64Array {
  const { least = -Infinity, most = Infinity } = saved;
  const values = evaluateExpansion(saved, readComplete(saved, completeRows(saved, table)));
  const wild = values.findIndex((value) => !Number.isFinite(value));
  if (wild < 0) return values.map((value) => clamp(value, [least, most]));
  throw new RieszError(
    'not-finite',
    `The prediction for ${table.describeRow(wild)} is not a finite number. Check that the new rows are in the study's units.`,
  );
}

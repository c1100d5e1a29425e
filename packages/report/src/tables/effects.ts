import type { Column } from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';
import { csvLine } from './csv';

const ROWS_IN_A_PIECE = 10_000;

function readCell(column: Column, row: number): string | number | undefined {
  const value = column.values[row];
  if (Number.isNaN(value)) return undefined;
  return (column.levels ?? column.calendar) ? valueLabel(column, value) : value;
}

/**
 * Per-row effects as CSV, in pieces. `row` counts from 1; without `rows`, every row has one. Some
 * columns of those rows may be `kept` before the last, which may have another `name`.
 */
export function* effectsCsv(
  values: Float64Array,
  rows?: Int32Array,
  { name = 'effect', kept = new Map() }: { name?: string; kept?: ReadonlyMap<string, Column> } = {},
): Iterable<string> {
  const columns = [...kept.values()];
  yield csvLine(['row', ...kept.keys(), name]);
  for (let first = 0; first < values.length; first += ROWS_IN_A_PIECE) {
    const piece = values.subarray(first, first + ROWS_IN_A_PIECE);
    const line = (value: number, i: number): string => {
      const row = rows?.[first + i] ?? first + i;
      return csvLine([row + 1, ...columns.map((column) => readCell(column, row)), value]);
    };
    yield Array.from(piece, line).join('');
  }
}

import { csvLine } from './csv';

const ROWS_IN_A_PIECE = 10_000;

/** Per-row effects as CSV, in pieces. `row` counts from 1; without `rows`, every row has one. */
export function* effectsCsv(values: Float64Array, rows?: Int32Array): Iterable<string> {
  yield csvLine(['row', 'effect']);
  for (let first = 0; first < values.length; first += ROWS_IN_A_PIECE) {
    const piece = values.subarray(first, first + ROWS_IN_A_PIECE);
    const line = (value: number, i: number): string =>
      `${(rows?.[first + i] ?? first + i) + 1},${value}\n`;
    yield Array.from(piece, line).join('');
  }
}

import { printable } from '../terminal';

/** Rows as text in columns: to the right, except those whose positions are in `left`. */
export function aligned(
  rows: readonly (readonly string[])[],
  left: readonly number[] = [0],
): string {
  const cells = rows.map((row) => row.map((cell) => printable(cell.replaceAll('\n', ' '))));
  const widths = cells[0].map((_, j) =>
    cells.reduce((width, row) => Math.max(width, row[j].length), 0),
  );
  const line = (row: string[]): string =>
    row
      .map((cell, j) => (left.includes(j) ? cell.padEnd(widths[j]) : cell.padStart(widths[j])))
      .join('  ');
  return cells.map((row) => line(row).trimEnd()).join('\n');
}

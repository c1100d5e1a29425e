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

/** A number to the digits that its standard error supports: three of the error's own. */
export function rounded(value: number, se: number): string {
  if (!(se > 0)) return String(Number(value.toPrecision(6)));
  const decimals = 2 - Math.floor(Math.log10(se));
  return decimals > 8 || Math.abs(value) >= 1e15
    ? value.toExponential(3)
    : value.toFixed(Math.max(0, decimals));
}

export const pValue = (p: number): string => (p < 0.001 ? '<0.001' : p.toFixed(3));

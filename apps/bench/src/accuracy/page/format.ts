import type { Measure } from '@riesz/simulate';
import type { Measured } from '../cache';
import type { Cell } from '../cells';

/** Stands where nothing was measured. */
export const NONE = '–';

export function fixed(value: number | undefined, digits = 3): string {
  if (value === undefined) return NONE;
  const text = Math.abs(value).toFixed(digits);
  return value < 0 && Number(text) > 0 ? `−${text}` : text;
}

export const withError = (measure: Measure | undefined, digits = 3): string =>
  measure ? `${fixed(measure.value, digits)} ± ${fixed(measure.error ?? undefined, digits)}` : NONE;

export const whole = (count: number): string => count.toLocaleString('en-US');

export const code = (name: string): string => `\`${name}\``;

export const methodLabel = ({ method, variant }: Cell): string =>
  code(method) + (variant ? `, ${variant}` : '');

/** A cell's design, with the estimate's name if it has several. */
export const estimateLabel = ({ cell, summary }: Measured, name: string): string =>
  code(cell.design) + (summary.estimates.length > 1 ? `, ${code(name)}` : '');

/** A Markdown table, padded as Prettier would. Without rows there is none. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  const [head, ...body] = [header, ...rows].map((row) =>
    row.map((text) => text.replaceAll('|', '\\|')),
  );
  const widths = head.map((_, j) => Math.max(3, ...[head, ...body].map((row) => row[j].length)));
  const line = (row: readonly string[]): string =>
    `| ${row.map((text, j) => text.padEnd(widths[j])).join(' | ')} |`;
  return [head, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n');
}

export const bullets = (items: readonly string[]): string =>
  items.map((item) => `- ${item}`).join('\n');

export const blocks = (...parts: string[]): string =>
  parts.filter((part) => part !== '').join('\n\n');

/** Detail that a reader opens with a click. */
export const folded = (summary: string, ...parts: string[]): string =>
  blocks(`<details>\n<summary>${summary}</summary>`, ...parts, '</details>');

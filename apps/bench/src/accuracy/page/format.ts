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

const placeOf = ({ cell }: Measured): string =>
  `${code(cell.method)} on ${code(cell.design)}, n = ${whole(cell.n)}`;

/** Every failure in these cells, and each warning with the cell where it is most frequent. */
export function formatTroubles(cells: readonly Measured[]): string {
  const failures = cells.flatMap((each) =>
    each.summary.failures.map(
      (failure) =>
        `**Failed:** ${placeOf(each)}, in ${failure.runs} of ${each.summary.runs} runs (${code(failure.code)}).`,
    ),
  );
  const warned = cells
    .flatMap((each) =>
      each.summary.warnings.map((warning) => ({
        ...warning,
        each,
        share: warning.runs / each.summary.runs,
      })),
    )
    .sort((a, b) => b.share - a.share);
  const total = cells.reduce((runs, { summary }) => runs + (summary.study ? summary.runs : 0), 0);
  const warnings = [...new Set(warned.map((warning) => warning.code))].map((name) => {
    const same = warned.filter((warning) => warning.code === name);
    const runs = same.reduce((count, warning) => count + warning.runs, 0);
    return `The warning ${code(name)} appears in ${whole(runs)} of ${whole(total)} runs, most often for ${placeOf(same[0].each)} (${same[0].runs} of ${same[0].each.summary.runs}).`;
  });
  const notes = warnings.length > 0 ? folded('Warnings in these runs', bullets(warnings)) : '';
  return blocks(bullets(failures), notes);
}

/** How often each test rejects. */
export const rejectionsOf = ({ cell, summary }: Measured): string[] =>
  summary.tests.map(
    ({ name, rejection }) =>
      `On ${code(cell.design)}, the test ${code(name)} rejects at the 5% level in ${withError(rejection)} of runs.`,
  );

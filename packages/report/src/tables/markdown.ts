import { visible } from '../markup';
import { type Cell, numericColumns, type Table } from './table';

const entities = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  // Dialects disagree about a backslash that comes before an escaped pipe.
  ['\\', '&#92;'],
]);

function textOf(cell: Cell = ''): string {
  if (typeof cell !== 'string') return cell.figure;
  return visible(cell)
    .replace(/\s+/g, ' ')
    .replace(
      /[&<>\\`*_[\]|~$^@{}]|:(?=\S)|(?<=www)\./gi,
      (mark) => entities.get(mark) ?? `\\${mark}`,
    );
}

export function markdownOf(table: Table): string {
  const numeric = numericColumns(table);
  const [head, ...body] = [table.columns, ...table.rows].map((row) => row.map(textOf));
  const widths = head.map((title, j) =>
    body.reduce((width, row) => Math.max(width, row[j].length), Math.max(3, title.length)),
  );
  const rule = widths.map((width, j) => (numeric[j] ? ':' : '-').padStart(width, '-'));
  const pad = (text: string, j: number): string =>
    numeric[j] ? text.padStart(widths[j]) : text.padEnd(widths[j]);
  const lines = [head, rule, ...body].map((row) => `| ${row.map(pad).join(' | ')} |\n`);
  const notes = table.notes?.map((note) => `${textOf(note)}\n`) ?? [];
  return [...lines, notes.length > 0 ? '\n' : '', ...notes].join('');
}

import { latexEscapes } from '@riesz/core/messages';
import { visible } from '../markup';
import { type Cell, numericColumns, type Table } from './table';

const ROWS_ON_A_PAGE = 40;

const escapes = new Map([
  ...latexEscapes,
  ["'", '\\textquotesingle{}'],
  ['`', '\\textasciigrave{}'],
  // The default font encoding has a straight double quote only in its typewriter face.
  ['"', '\\texttt{\\char34}'],
  // At the start of a row these would be arguments of the line break before them.
  ['[', '{[}'],
  ['*', '{*}'],
  // Two in a row would be joined into a dash.
  ['-', '-{}'],
]);

function textOf(cell: Cell = ''): string {
  if (typeof cell !== 'string') return `$${cell.figure.replace(/e\+?(.*)/, ' \\times 10^{$1}')}$`;
  return visible(cell)
    .replace(/\s+/g, ' ')
    .replace(/[\\^~<>|'`"[*{}$&#_%]|-(?=-)/g, (mark) => escapes.get(mark) ?? `\\${mark}`);
}

/** A `tabular`, which needs no package, or a `longtable` if it would overflow a page. */
export function latexOf(table: Table): string {
  const long = table.rows.length > ROWS_ON_A_PAGE;
  const environment = long ? 'longtable' : 'tabular';
  const alignment = numericColumns(table).map((numeric) => (numeric ? 'r' : 'l'));
  const line = (row: Cell[]): string => `${row.map(textOf).join(' & ')} \\\\`;
  return [
    ...(long ? ['% Needs \\usepackage{longtable}.'] : []),
    `\\begin{${environment}}{${alignment.join('')}}`,
    '\\hline',
    line(table.columns),
    long ? '\\hline\\endhead' : '\\hline',
    ...table.rows.map(line),
    '\\hline',
    `\\end{${environment}}\n`,
  ].join('\n');
}

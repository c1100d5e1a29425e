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

/** The signs and letters that labels often hold, and that pdfLaTeX sets only as mathematics. */
const symbols = new Map(
  `≤\\leq ≥\\geq ≠\\neq ≈\\approx −- ∞\\infty α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta
    η\\eta θ\\theta ι\\iota κ\\kappa λ\\lambda μ\\mu ν\\nu ξ\\xi π\\pi ρ\\rho σ\\sigma τ\\tau υ\\upsilon φ\\phi
    χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Φ\\Phi Ψ\\Psi Ω\\Omega
    ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9`
    .split(/\s+/)
    .map((entry) => [entry[0], `$${entry.slice(1)}$`]),
);

const mathematicsOf = (figure: string): string =>
  `$${figure
    .replace(' (', '\\ (')
    .replace(/e\+?(-?\d+)/g, ' \\times 10^{$1}')
    .replace(/\*+$/, '{}^{$&}')
    .replace('%', '\\%')
    .replaceAll('∞', '\\infty')}$`;

function textOf(cell: Cell = ''): string {
  if (typeof cell !== 'string') return mathematicsOf(cell.figure);
  return visible(cell.normalize())
    .replace(/\s+/g, ' ')
    .replace(/[\\^~<>|'`"[*{}$&#_%]|-(?=-)/g, (mark) => escapes.get(mark) ?? `\\${mark}`)
    .replace(/[^ -~]/g, (mark) => symbols.get(mark) ?? mark);
}

/** A `tabular`, which needs no package, or a `longtable` if it would overflow a page. */
export function latexOf(table: Table): string {
  const long = table.rows.length > ROWS_ON_A_PAGE;
  const environment = long ? 'longtable' : 'tabular';
  const alignment = numericColumns(table).map((numeric) => (numeric ? 'r' : 'l'));
  const line = (row: Cell[]): string => `${row.map(textOf).join(' & ')} \\\\`;
  const footnote = (note: string): string =>
    `\\multicolumn{${alignment.length}}{l}{\\scriptsize ${textOf(note)}} \\\\`;
  return [
    ...(long ? ['% Needs \\usepackage{longtable}.'] : []),
    `\\begin{${environment}}{${alignment.join('')}}`,
    '\\hline',
    line(table.columns),
    long ? '\\hline\\endhead' : '\\hline',
    ...table.rows.flatMap((row, i) => [...(i === table.foot ? ['\\hline'] : []), line(row)]),
    '\\hline',
    ...(table.notes ?? []).map(footnote),
    `\\end{${environment}}\n`,
  ].join('\n');
}

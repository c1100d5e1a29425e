import { pValue } from '@riesz/core/messages';
import { brief } from '../numbers';

/** A number as it is printed. */
export interface Figure {
  figure: string;
  value: number;
  /** Set until its column has settled how many decimals it has. */
  open?: { shown: number; unit: string; decimals?: number };
  /** It may be a year or a code, so its digits are not grouped. */
  verbatim?: boolean;
}

/** Text, a number, or nothing. */
export type Cell = string | Figure | undefined;

export interface Table {
  columns: string[];
  rows: Cell[][];
  /** The row from which on it describes its columns. That part is ruled off, and its text set as figures are. */
  foot?: number;
  /** Short sentences that say what the figures are, to be printed under it. */
  notes?: string[];
}

type Print = (value: number | undefined) => Cell;

const printed =
  (print: (value: number) => string): Print =>
  (value) =>
    value === undefined ? undefined : { figure: print(value), value };

/** The decimals that show three digits of a size. Zero has no wish of its own. */
const decimalsFor = (size: number): number | undefined =>
  size > 0 ? Math.max(0, 2 - Math.floor(Math.log10(size))) : undefined;

/** A figure whose decimals its column settles. `size` gives the number whose digits matter. */
const flexible =
  (size: (value: number) => number, unit = ''): Print =>
  (value) => {
    if (value === undefined) return undefined;
    if (Math.abs(value) === Infinity) return { figure: value > 0 ? '∞' : '-∞', value };
    const shown = unit === '%' ? 100 * value : value;
    return {
      figure: brief(shown) + unit,
      value,
      open: { shown, unit, decimals: decimalsFor(size(shown)) },
    };
  };

export const cell = {
  count: printed((value) => String(Math.round(value))),
  verbatim: (value: number): Cell => ({ figure: String(value), value, verbatim: true }),
  brief: flexible(Math.abs),
  fixed: (decimals: number): Print => printed((value) => toFixed(value, decimals)),
  percent: flexible(() => 10, '%'),
  p: printed(pValue),
  /** To the digits that a standard error supports. */
  beside: (se: number): Print => flexible((value) => se || Math.abs(value)),
};

export const toFixed = (value: number, decimals: number): string =>
  value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');

const MOST_DECIMALS = 8;

/** As many as the middle row wants, and at most one fewer than any wants that is not mere rounding. */
function settleDecimals(column: readonly Cell[]): number {
  const wanted = column
    .flatMap((own) => (typeof own === 'object' ? (own.open?.decimals ?? []) : []))
    .sort((a, b) => a - b);
  const usual = wanted.at((wanted.length - 1) >> 1) ?? 0;
  return Math.max(usual, ...wanted.filter((own) => own <= usual + 6).map((own) => own - 1));
}

/** The table with one number of decimals in each column. */
export function settle(table: Table): Table {
  const decimals = table.columns.map((_, j) => settleDecimals(table.rows.map((row) => row[j])));
  const rows = table.rows.map((row) =>
    row.map((own, j): Cell => {
      if (typeof own !== 'object' || !own.open) return own;
      const { shown, unit } = own.open;
      const isExtreme = decimals[j] > MOST_DECIMALS || Math.abs(shown) >= 1e15;
      return {
        value: own.value,
        figure: (isExtreme ? shown.toExponential(3) : toFixed(shown, decimals[j])) + unit,
      };
    }),
  );
  return { ...table, rows };
}

/** Whether each column holds numbers alone, and so is set to the right. */
export const numericColumns = ({ columns, rows, foot }: Table): boolean[] =>
  columns.map((_, j) => rows.slice(0, foot).every((row) => typeof row[j] !== 'string'));

/** The table without the columns in which no row has anything to say. */
export function compact(table: Table): Table {
  const { columns, rows } = table;
  const kept = [...columns.keys()].filter((j) => rows.some((row) => row[j] !== undefined));
  return {
    ...table,
    columns: kept.map((j) => columns[j]),
    rows: rows.map((row) => kept.map((j) => row[j])),
  };
}

import { pValue, rounded } from '@riesz/core/messages';
import { brief, percent } from '../numbers';

/** A number as it is printed. */
export interface Figure {
  figure: string;
  /** It may be a year or a code, so its digits are not grouped. */
  verbatim?: boolean;
}

/** Text, a number, or nothing. */
export type Cell = string | Figure | undefined;

export interface Table {
  columns: string[];
  rows: Cell[][];
}

const printed =
  (print: (value: number) => string) =>
  (value: number | undefined): Cell =>
    value === undefined ? undefined : { figure: print(value) };

export const cell = {
  count: printed((value) => String(Math.round(value))),
  verbatim: (value: number): Cell => ({ figure: String(value), verbatim: true }),
  brief: printed(brief),
  fixed: printed((value) => value.toFixed(2).replace('-0.00', '0.00')),
  percent: printed(percent),
  p: printed(pValue),
  /** To the digits that a standard error supports. */
  beside: (se: number): ((value: number | undefined) => Cell) =>
    printed((value) => rounded(value, se)),
};

/** Whether each column holds numbers alone, and so is set to the right. */
export const numericColumns = ({ columns, rows }: Table): boolean[] =>
  columns.map((_, j) => rows.every((row) => typeof row[j] !== 'string'));

/** The table without the columns in which no row has anything to say. */
export function compact({ columns, rows }: Table): Table {
  const kept = [...columns.keys()].filter((j) => rows.some((row) => row[j] !== undefined));
  return { columns: kept.map((j) => columns[j]), rows: rows.map((row) => kept.map((j) => row[j])) };
}

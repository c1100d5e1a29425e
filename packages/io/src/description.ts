import type { Frame, Warning } from '@riesz/core';

/** How one column was read. */
export interface ColumnDescription {
  /** Its name in the frame. */
  name: string;
  /** Its header in the file, where that is spelled differently. */
  header?: string;
  /** A `skipped` column was not asked for; an `unreadable` one has a `fault`. */
  type:
    | 'number'
    | 'boolean'
    | 'category'
    | 'date'
    | 'month'
    | 'quarter'
    | 'empty'
    | 'unreadable'
    | 'skipped';
  /** The number of rows without a value. */
  missing?: number;
  /** The least and the greatest value; dates are given as text. */
  range?: [number, number] | [string, string];
  /** A category's first 100 labels, in order. */
  levels?: string[];
  /** The number of a category's labels. */
  levelCount?: number;
  /** The value labels of a Stata column that was read as numbers. */
  valueLabels?: { value: number; label: string }[];
  /** The error that reading this column from the frame throws. */
  fault?: { code: string; message: string };
}

/** How a file was read. It is plain data, fit for JSON. */
export interface Description {
  format: 'csv' | 'json' | 'jsonl' | 'parquet' | 'arrow' | 'xlsx' | 'stata';
  /** The number of a Stata format, such as 118. */
  version?: number;
  compression?: 'gzip';
  encoding?: string;
  delimiter?: string;
  /** The decimal mark of numbers written as text, when the file shows just one. */
  decimal?: '.' | ',';
  /** The line, or the row of a sheet, that holds the column names, counted from 1. */
  headerLine?: number;
  /** The sheet that was read, and all sheets of the workbook. */
  sheet?: string;
  sheets?: string[];
  /** The number of files that were read from a folder. */
  files?: number;
  rows: number;
  columns: ColumnDescription[];
}

/** What a format's reader knows about the file as a whole. */
export type Layout = Omit<Description, 'rows' | 'columns' | 'decimal' | 'compression'>;

export interface Table {
  frame: Frame;
  warnings: Warning[];
  description: Description;
}

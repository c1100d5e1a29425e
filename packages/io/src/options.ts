import { checkOptions, isObject, type Rule, rules } from '@riesz/core';
import { wallClock } from './cells/zones';

/** Sizes past which a file is refused. */
export interface Limits {
  /** The size of the file, after decompression. */
  bytes: number;
  /** Columns in the file, kept or not. */
  columns: number;
  /** Rows times kept columns. */
  cells: number;
  /** How many times its own size a compressed file may expand, once it passes 64 MiB. */
  expansion: number;
}

/** The options that settle how a file is read. A study offers them under its `read` key. */
export interface ReadSettings {
  /** The sheet of a workbook, by name or counted from 1. */
  sheet?: string | number;
  /** The line, or the row of a sheet, that holds the column names, counted from 1. */
  headerLine?: number;
  delimiter?: string;
  decimal?: '.' | ',';
  /** A label of the Encoding Standard, such as `windows-1251` or `shift_jis`. */
  encoding?: string;
  /** The order of day, month and year in dates such as 01/02/2004. */
  dateOrder?: 'dmy' | 'mdy' | 'ymd';
  /** The zone on whose clocks times are read, if the file gives them a zone. Default: their own. */
  timeZone?: string;
  /** Words, value labels and numbers that mean a missing value, beside the usual ones. */
  missingValues?: readonly (string | number)[];
  /** Columns of labels to take as written: `a` and `A` differ, and `NA` is a label. */
  verbatim?: readonly string[];
  /** Whether a Stata column with value labels is read as its labels or its codes. */
  valueLabels?: 'auto' | 'labels' | 'codes';
  limits?: Partial<Limits>;
}

export interface ReadOptions extends ReadSettings {
  /** The file's name, for messages and as a hint where the content does not tell the format. */
  name?: string;
  /** The only columns to keep: names, patterns and ranges. Those that the file lacks are passed over. */
  columns?: readonly string[];
  /** Columns to take as labels, whatever they look like. */
  categorical?: readonly string[];
  /** Columns that identify units or clusters. Labels that differ in any way stay apart. */
  ids?: readonly string[];
  signal?: AbortSignal;
}

/** Checked options, with every limit filled in. */
export type Settings = ReadOptions & { limits: Limits };

const defaultLimits: Limits = { bytes: 2 ** 33, columns: 150_000, cells: 4e8, expansion: 250 };

function isEncoding(label: unknown): boolean {
  try {
    return typeof label === 'string' && new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}

const text = rules.rule('text', (value) => typeof value === 'string');

/** The rules of `ReadSettings`, for `checkOptions`. */
export const readRules: Record<keyof ReadSettings, Rule> = {
  sheet: rules.about(
    'The sheet of a workbook, by name or counted from 1',
    rules.either({ ...text, expected: "a sheet's name" }, rules.whole(1)),
  ),
  headerLine: rules.about(
    'The line or row that holds the column names, counted from 1',
    rules.whole(1),
  ),
  delimiter: rules.about(
    'The character between cells, such as ; or "\\t"',
    rules.rule(
      'one ASCII character that is no letter, digit or double quote, such as ";" or "\\t"',
      (value) => typeof value === 'string' && /^[^\da-z"\r\n\u0080-\uffff]$/i.test(value),
    ),
  ),
  decimal: rules.about('The decimal mark', rules.oneOf('.', ',')),
  encoding: rules.about(
    'The text encoding, such as utf-8 or windows-1251',
    rules.rule('the name of an encoding, such as "utf-8" or "windows-1251"', isEncoding),
  ),
  dateOrder: rules.about(
    'The order of day, month and year in dates such as 01/02/2004',
    rules.oneOf('dmy', 'mdy', 'ymd'),
  ),
  timeZone: rules.about(
    'The zone in which times with a zone are read, such as Europe/Berlin or +05:30',
    rules.rule(
      'the name of a time zone, such as "Europe/Berlin", or an offset such as "+05:30"',
      (value) => typeof value === 'string' && wallClock(value) !== undefined,
    ),
  ),
  missingValues: rules.about(
    'Further words and numbers that mean a missing value, such as -999',
    rules.rule(
      'a list of words and numbers',
      (value) =>
        Array.isArray(value) &&
        value.every((item) => typeof item === 'string' || Number.isFinite(item)),
    ),
  ),
  verbatim: rules.about(
    'Columns of labels to take as written, so that NA is a label',
    rules.columns,
  ),
  valueLabels: rules.about(
    'Whether a Stata column with value labels is read as its labels or its codes',
    rules.oneOf('auto', 'labels', 'codes'),
  ),
  limits: rules.about(
    'Size limits to raise: bytes, columns, cells or expansion',
    rules.rule('an object with any of "bytes", "columns", "cells" and "expansion"', isObject),
  ),
};

const names = rules.rule(
  'a list of column names',
  (value) => Array.isArray(value) && value.every(text.accepts),
);

export function settle(options: ReadOptions): Settings {
  checkOptions('readTable', options, {
    ...readRules,
    name: text,
    columns: names,
    categorical: names,
    ids: names,
    signal: rules.rule('an AbortSignal', (value) => value instanceof AbortSignal),
  });
  const given = options.limits ?? {};
  const size = rules.whole(1);
  checkOptions('"limits"', given, { bytes: size, columns: size, cells: size, expansion: size });
  const limit = (key: keyof Limits): number => given[key] ?? defaultLimits[key];
  return {
    ...options,
    limits: {
      bytes: limit('bytes'),
      columns: limit('columns'),
      cells: limit('cells'),
      expansion: limit('expansion'),
    },
  };
}

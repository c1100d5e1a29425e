import { type Column, type Frame, RieszError } from '@riesz/core';
import { distinctValues, valueIn, valueLabel } from '@riesz/core/columns';
import { counted, listed, suggestion } from '@riesz/core/messages';
import { formulaColumns } from '@riesz/core/model';
import { addComputed, takeChecked } from '../prepare/columns';
import type { SavedFunction, SavedInput } from './format';

type Reader = Pick<SavedFunction, 'columns' | 'inputs'>;

/** The columns that new rows must have. */
export function listNeeded({ columns = {}, inputs }: Reader): string[] {
  const sources = Object.entries(columns).flatMap(([name, text]) =>
    formulaColumns(text).filter((own) => own === name || !Object.hasOwn(columns, own)),
  );
  const plain = inputs.map(({ column }) => column).filter((own) => !Object.hasOwn(columns, own));
  return [...new Set([...plain, ...sources])];
}

/** New rows, with the computed columns that a function reads. */
export function completeRows(saved: Reader, table: Frame): Frame {
  const absent = listNeeded(saved).filter((name) => !table.has(name));
  if (absent.length > 0) {
    throw new RieszError(
      'unknown-column',
      `The new rows lack ${listed(absent, 20)}, which the model predicts from.${suggestion(absent[0], table.names) || ' Add every such column, under the name that it had in the study.'}`,
    );
  }
  const { frame, computed } = addComputed(table, saved.columns);
  return takeChecked(frame, computed);
}

const describeKind = ({ calendar }: Pick<SavedInput, 'calendar'>): string =>
  calendar ? `dates in ${calendar}s` : 'numbers';

function findMismatch(input: SavedInput, column: Column): string | undefined {
  if (column.levels?.length) return 'text';
  if (column.calendar && column.calendar !== input.calendar) return describeKind(column);
  return column.values.some((value) => Math.abs(value) === Infinity)
    ? 'an infinite value'
    : undefined;
}

function findCode(input: SavedInput, column: Column, value: number): number {
  const { column: name, levels = [], aliases } = input;
  const label = valueLabel(column, value);
  const known = {
    values: column.values,
    levels: levels.map((own) => own ?? ''),
    aliases: new Map(aliases),
  };
  const isNumeral = !column.calendar && !levels.includes(label) && Number.isFinite(Number(label));
  try {
    return valueIn(name, known, isNumeral ? Number(label) : label);
  } catch (cause) {
    const seen = levels.filter((own) => own !== null);
    throw new RieszError(
      'unknown-level',
      `No row that the model was fitted on has "${label}" in "${name}", so nothing can be predicted for it.${suggestion(label, seen) || ` It knows ${listed(seen)}.`} Recode those rows, or leave them out.`,
      { cause },
    );
  }
}

/** New rows' values of a column, coded as the study's were. Gaps stay NaN. */
function recode(input: SavedInput, column: Column): Float64Array {
  if (input.levels) {
    const codes = new Map(distinctValues(column).map((own) => [own, findCode(input, column, own)]));
    return column.values.map((value) => codes.get(value) ?? NaN);
  }
  const mismatch = findMismatch(input, column);
  if (mismatch === undefined) return column.values;
  throw new RieszError(
    'invalid-data',
    `Column "${input.column}" held ${describeKind(input)} in the study, but the new rows have ${mismatch} there. Give them ${describeKind(input)}.`,
  );
}

/** An input on new rows. It is NaN at any gap that the study had no stand-in for. */
export function readInput(input: SavedInput, frame: Frame): Float64Array {
  const [{ gaps, levels }, column] = [input, frame.column(input.column)];
  if (gaps === 'flag') return column.values.map((value) => Number(Number.isNaN(value)));
  const fill = gaps && levels?.[gaps.fill] !== null ? gaps.fill : NaN;
  return recode(input, column).map((value) => (Number.isNaN(value) ? fill : value));
}

/** Each input on new rows, which must have no gaps. `fix` is a further way to mend them. */
export const readComplete = ({ inputs }: Reader, frame: Frame, fix = ''): Float64Array[] =>
  inputs.map((input) => {
    const values = readInput(input, frame);
    const first = values.findIndex(Number.isNaN);
    if (first < 0) return values;
    throw new RieszError(
      'missing-value',
      `Column "${input.column}" is missing on ${counted(values.filter(Number.isNaN).length, 'new row')} (first: ${frame.describeRow(first)}), and the model predicts from it. Fill it in, or leave those rows out${fix}.`,
    );
  });

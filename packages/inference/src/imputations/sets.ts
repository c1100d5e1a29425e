import {
  allRows,
  type Data,
  Frame,
  isObject,
  positionsWhere,
  RieszError,
  toFrame,
} from '@riesz/core';
import { distinctValues, valueLabel } from '@riesz/core/columns';
import { counted, grouped } from '@riesz/core/messages';

/** One completed data set. Its rows keep their places in the stacked table. */
export interface CompletedSet {
  readonly label: string;
  readonly table: Frame;
}

const MOST_SETS = 1000;

function refuse(message: string): never {
  throw new RieszError('invalid-imputations', message);
}

/** Whether an item of a list is a whole table, and not a row. */
const isTable = (item: unknown): boolean =>
  Array.isArray(item)
    ? isObject(item[0])
    : isObject(item) &&
      (typeof (item.describeRow ?? item.getChild) === 'function' ||
        (Object.keys(item).length > 0 &&
          Object.values(item).every((own) => Array.isArray(own) || ArrayBuffer.isView(own))));

function fromList(tables: readonly Data[]): CompletedSet[] {
  return tables.map(toFrame).map((frame, k) => {
    const origin = allRows(frame.length).map((row) => row + k * frame.length);
    const columns = frame.names.map((name) => [name, () => frame.column(name)] as const);
    return { label: String(k + 1), table: new Frame(frame.length, columns, { origin }) };
  });
}

/** A file's columns that the study does not use are left unread, and have no gaps that matter. */
function countGaps(frame: Frame, name: string): number {
  try {
    return frame.column(name).values.filter(Number.isNaN).length;
  } catch (error) {
    if (error instanceof RieszError) return 0;
    throw error;
  }
}

const hasMoreGaps = (own: Frame, other: Frame): boolean =>
  own.names.some((name) => countGaps(own, name) > countGaps(other, name));

/** mice and Stata number the data as observed 0; other programs number their first completed set so. */
function fromStacked(table: Frame, name: string): CompletedSet[] {
  const column = table.column(name);
  const gap = column.values.findIndex(Number.isNaN);
  if (gap >= 0)
    refuse(
      `"${name}" is missing at ${table.describeRow(gap)}, so that row is in no imputation. Give each row the number of its data set.`,
    );
  const levels = distinctValues(column, MOST_SETS);
  if (levels.length > MOST_SETS)
    refuse(
      `"${name}" has over ${grouped(MOST_SETS)} values. Name the column that numbers the data sets, and not the units.`,
    );
  const sets = levels.map((level) => ({
    label: valueLabel(column, level),
    table: table.take(positionsWhere(table.length, (row) => column.values[row] === level)),
  }));
  const [first, ...rest] = sets;
  const isOriginal =
    first?.label === '0' &&
    (['.imp', '_mi_m'].includes(name) ||
      (rest.length > 0 && hasMoreGaps(first.table, rest[0].table)));
  return isOriginal ? rest : sets;
}

/** The completed data sets in a list of tables, or in one that a column numbers. Nothing for plain data. */
export function findSets(data: Data, column?: string): CompletedSet[] | undefined {
  const isList = Array.isArray(data) && data.length > 0 && data.every(isTable);
  if (!isList && column === undefined) return undefined;
  const sets = isList ? fromList(data as Data[]) : fromStacked(toFrame(data), column as string);
  if (sets.length < 2)
    refuse(
      `Rubin's rules need two completed data sets or more, and there ${sets.length === 1 ? 'is' : 'are'} ${sets.length}. Impute more, or pass one table without "imputations".`,
    );
  const [first] = sets;
  const odd = sets.find(({ table }) => table.length !== first.table.length);
  if (odd)
    refuse(
      `Imputation ${odd.label} has ${counted(odd.table.length, 'row')} and imputation ${first.label} has ${grouped(first.table.length)}, but each must be the whole data set, completed. From Stata, save the style flong; to select rows, use "where".`,
    );
  return sets;
}

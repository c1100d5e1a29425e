import { fromSingle } from '@riesz/core/columns';
import type { Cells } from '../cells/cells';
import { nestedFault } from '../cells/values';
import { Draft } from '../columns/draft';
import { finish } from '../columns/finish';
import type { Table } from '../description';
import { type ReadOptions, settle } from '../options';
import { appender, noteOrder, type StoredType } from './type';

/** A column of another language's data frame. Its values are numbers, and NaN where one is missing. */
export type TypedColumn = { values: Float64Array } & (
  | {
      kind: 'number';
      labels?: readonly (readonly [
        value: number,
        label: string,
      ])[]; /** They were stored in single precision. */
      single?: boolean;
    }
  /** The values are positions in `levels`. Only a category stays one whatever its levels look like, and keeps their order. */
  | { kind: 'coded' | 'category'; levels: readonly (string | number | boolean)[] }
  /** Milliseconds since 1970: instants if there is a zone, and otherwise readings of some clock. */
  | { kind: 'time'; zone?: string }
  /** Milliseconds. */
  | { kind: 'duration' | 'time of day' }
  /** Periods since 1970, at a frequency that is spelled as in pandas. */
  | { kind: 'period'; frequency: string }
  /** Lists or objects, which fail if they are used. */
  | { kind: 'nested' }
);

/** A data frame that hands over only the columns that are asked for, in that order. */
export interface ColumnSource {
  names: readonly string[];
  rows: number;
  load(positions: number[]): AsyncIterable<TypedColumn>;
}

function storedType(column: TypedColumn): StoredType {
  if (column.kind === 'time') return { kind: 'timestamp', perSecond: 1000, zone: column.zone };
  if (column.kind === 'duration' || column.kind === 'time of day')
    return { kind: column.kind, perSecond: 1000 };
  if (column.kind === 'period') return { kind: 'period', frequency: column.frequency };
  return { kind: 'plain', category: column.kind === 'category' };
}

function fill(cells: Cells, column: TypedColumn, timeZone?: string): void {
  if (column.kind === 'nested') cells.fault = nestedFault(0);
  if (column.kind === 'number') {
    if (column.labels?.length) cells.valueLabels = new Map(column.labels);
    cells.isTyped = true;
    return cells.pushNumbers(column.single ? column.values.map(fromSingle) : column.values);
  }
  const type = storedType(column);
  const append = appender(cells, type, timeZone);
  if (column.kind === 'category') noteOrder(cells, type, column.levels);
  cells.reserve(column.values.length);
  for (const value of column.values) {
    if (Number.isNaN(value)) cells.pushEmpty();
    else append('levels' in column ? column.levels[value] : value);
  }
}

/** Reads typed columns as `readTable` would read them from an Arrow file, or value labels from Stata. */
export async function readColumns(
  source: ColumnSource,
  options: ReadOptions = {},
): Promise<Omit<Table, 'description'>> {
  const draft = new Draft(settle(options));
  const kept = source.names.flatMap((name, position) => {
    const cells = draft.add(name);
    return cells ? { cells, position } : [];
  });
  draft.addRows(source.rows);
  let next = 0;
  for await (const column of source.load(kept.map(({ position }) => position)))
    fill(kept[next++].cells, column, draft.settings.timeZone);
  const { frame, warnings } = finish(draft, { format: 'arrow' });
  return { frame, warnings };
}

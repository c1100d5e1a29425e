import type { Frame } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { type ColumnDescription, type ReadSettings, readTable, type Table } from '@riesz/io';
import { checkUnchanged } from './checksum';

export interface Inspection extends Omit<Table, 'frame'> {
  /** The values of each column that has few enough to choose from. */
  values: Map<string, readonly unknown[]>;
  checksum: number;
}

const MOST_VALUES = 50;

function valuesIn(frame: Frame, { name, type, levels, levelCount }: ColumnDescription): unknown[] {
  if (levels) return levels.length === levelCount ? levels : [];
  if (type !== 'number' && type !== 'boolean') return [];
  const values = distinctValues(frame.column(name), MOST_VALUES);
  return values.length > MOST_VALUES ? [] : type === 'boolean' ? values.map(Boolean) : values;
}

/** What a form needs to know of a file. */
export async function inspect(file: File, read?: ReadSettings): Promise<Inspection> {
  const checksum = await checkUnchanged(file);
  const { frame, description, warnings } = await readTable(file, read);
  const values = new Map(description.columns.map((own) => [own.name, valuesIn(frame, own)]));
  return { description, warnings, values, checksum };
}

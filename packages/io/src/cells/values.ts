import { RieszError } from '@riesz/core';
import { millisecondsPerDay } from '@riesz/core/columns';
import type { Cells } from './cells';

export function nestedFault(row: number): Cells['fault'] {
  return (name, place) =>
    new RieszError(
      'nested-column',
      `Column "${name}" holds a list, an object or binary data (${place(row)}). Export it as columns of single values.`,
    );
}

/** Adds a value that a format's decoder has already typed. */
export function pushValue(cells: Cells, value: unknown): void {
  if (typeof value === 'number') cells.pushNumber(value);
  else if (typeof value === 'string') cells.pushText(value);
  else if (value === null || value === undefined) cells.pushEmpty();
  else if (value instanceof Date) cells.pushDate(value.getTime() / millisecondsPerDay);
  else if (typeof value === 'boolean') cells.pushText(String(value));
  else if (typeof value === 'bigint') {
    if (Number.isSafeInteger(Number(value))) cells.pushNumber(Number(value));
    else cells.pushText(String(value));
  } else {
    cells.fault ??= nestedFault(cells.length);
    cells.pushEmpty();
  }
}

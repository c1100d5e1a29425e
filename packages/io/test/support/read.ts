import { type Column, RieszError } from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';
import { expect } from 'vitest';
import { type ReadOptions, readTable, type Table } from '../../src/index';

export type Content = string | Uint8Array;
export type Cell = number | string | null;

export const bytesOf = (content: Content): Uint8Array =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

export const read = (content: Content, options?: ReadOptions): Promise<Table> =>
  readTable(bytesOf(content), options);

export async function* inChunks(content: Content, size: number): AsyncGenerator<Uint8Array> {
  const bytes = bytesOf(content);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** Numbers as numbers, labels and dates as text, and missing values as null. */
export function cellsOf(column: Column): Cell[] {
  return [...column.values].map((value) => {
    if (Number.isNaN(value)) return null;
    return column.levels || column.calendar ? valueLabel(column, value) : value;
  });
}

export function contents({ frame }: Table): Record<string, Cell[]> {
  return Object.fromEntries(frame.names.map((name) => [name, cellsOf(frame.column(name))]));
}

export const warningsOf = (table: Table): string[] => table.warnings.map(({ code }) => code);

/** A file with a counter and the column x, whose cells start on line 2. */
export function withColumn(cells: string[], delimiter = ','): string {
  const lines = cells.map((cell, row) => `${row + 1}${delimiter}"${cell}"`);
  return [`n${delimiter}x`, ...lines, ''].join('\n');
}

export async function readColumn(
  cells: string[],
  options?: ReadOptions,
  delimiter?: string,
): Promise<Cell[]> {
  return cellsOf((await read(withColumn(cells, delimiter), options)).frame.column('x'));
}

export async function expectRefusal(
  attempt: Promise<unknown>,
  code: string,
  message: RegExp = /./,
): Promise<void> {
  const error: unknown = await attempt.then(
    () => 'no error',
    (thrown: unknown) => thrown,
  );
  expect(error).toBeInstanceOf(RieszError);
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
}

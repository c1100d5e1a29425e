import { isObject, RieszError } from '@riesz/core';
import { counted, listed } from '@riesz/core/messages';
import type { Cells } from '../../cells/cells';
import { pushValue } from '../../cells/values';
import type { Draft } from '../../columns/draft';

function refuse(fault: string): never {
  throw new RieszError(
    'not-a-table',
    `${fault} Write a list of row objects, one row object a line, or an object of equally long lists.`,
  );
}

/** Adds row objects to a draft. A key that a row lacks is a missing value. */
export class Records {
  readonly #columns = new Map<string, Cells | undefined>();

  constructor(readonly draft: Draft) {}

  add(record: unknown): void {
    const { draft } = this;
    const row = draft.rows;
    if (!isObject(record)) refuse(`The JSON at ${draft.place(row)} is not an object.`);
    const keys = Object.keys(record);
    for (const key of keys) if (!this.#columns.has(key)) this.#columns.set(key, draft.add(key));
    draft.addRows(1);
    for (const key of keys) {
      const cells = this.#columns.get(key);
      if (!cells) continue;
      while (cells.length < row) cells.pushEmpty();
      pushValue(cells, record[key]);
    }
  }

  close(): void {
    for (const cells of this.#columns.values()) {
      while (cells && cells.length < this.draft.rows) cells.pushEmpty();
    }
  }
}

function addRecords(draft: Draft, rows: readonly unknown[]): void {
  const records = new Records(draft);
  for (const row of rows) records.add(row);
  records.close();
}

function addLists(draft: Draft, names: readonly unknown[], rows: readonly unknown[]): void {
  if (!names.every((name) => typeof name === 'string')) refuse('The lists have no column names.');
  const columns = names.map((name) => draft.add(name));
  draft.addRows(rows.length);
  rows.forEach((row, index) => {
    if (!Array.isArray(row) || row.length !== names.length) {
      refuse(`Row ${index + 1} is not a list of ${counted(names.length, 'value')}.`);
    }
    columns.forEach((cells, position) => cells && pushValue(cells, row[position]));
  });
}

function addColumns(draft: Draft, lists: [string, unknown[]][]): void {
  const columns = lists.map(([name]) => draft.add(name));
  const [[firstName, { length }]] = lists;
  draft.addRows(length);
  lists.forEach(([name, values], position) => {
    if (values.length !== length) {
      refuse(`"${name}" has ${counted(values.length, 'value')}, but "${firstName}" has ${length}.`);
    }
    const cells = columns[position];
    if (cells) for (const value of values) pushValue(cells, value);
  });
}

/** pandas' default: each column an object keyed by row number. */
function addIndexed(draft: Draft, entries: [string, Record<string, unknown>][]): void {
  const index = [...new Set(entries.flatMap(([, column]) => Object.keys(column)))];
  const cell = (column: Record<string, unknown>, key: string): unknown =>
    Object.hasOwn(column, key) ? column[key] : null;
  addColumns(
    draft,
    entries.map(([name, column]) => [name, index.map((key) => cell(column, key))]),
  );
}

/** Adds a parsed document to a draft, in whichever of the usual shapes it has. */
export function addDocument(draft: Draft, document: unknown): void {
  if (Array.isArray(document)) {
    if (Array.isArray(document[0])) return addLists(draft, document[0], document.slice(1));
    return addRecords(draft, document);
  }
  if (!isObject(document)) refuse('The JSON is a single value.');
  const { columns, data } = document;
  if (Array.isArray(columns) && Array.isArray(data) && Array.isArray(data[0])) {
    return addLists(draft, columns, data);
  }
  const entries = Object.entries(document);
  if (entries.length === 0) return;
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const tables = lists.filter(([, list]) => isObject(list[0]));
  if (lists.length === entries.length && tables.length < lists.length)
    return addColumns(draft, lists);
  if (tables.length === 1) return addRecords(draft, tables[0][1]);
  if (tables.length > 1)
    refuse(`The JSON holds several tables: ${listed(tables.map(([key]) => key))}.`);
  const objects = entries.filter((entry): entry is [string, Record<string, unknown>] =>
    isObject(entry[1]),
  );
  if (objects.length < entries.length) return addRecords(draft, [document]);
  const isCounted = (keys: string[]): boolean => keys.every((key) => /^\d+$/.test(key));
  if (isCounted(Object.keys(objects[0][1]))) return addIndexed(draft, objects);
  if (isCounted(Object.keys(document))) return addRecords(draft, Object.values(document));
  refuse('The JSON is an object of objects, which could be rows or columns.');
}

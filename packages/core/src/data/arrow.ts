import { type Column, columnFrom } from './column';
import { fromSingle } from './single';

/** The part of an Arrow table that is read; apache-arrow and flechette both have it. */
export interface ArrowTable {
  numRows: number;
  schema: { fields: readonly { name: string; type?: unknown }[] };
  getChild(name: string): Iterable<unknown> | null | undefined;
}

interface ArrowType {
  typeId?: number;
  precision?: number;
  unit?: number;
}

/** The numbers that Arrow's format gives to its types, and to single precision. */
const [DICTIONARY, FLOAT, DATE, TIME, TIMESTAMP, DURATION, SINGLE] = [-1, 3, 8, 9, 10, 18, 1];

/** Turns a cell into what it means. Both libraries give dates in milliseconds, and spans in ticks. */
function converter({ typeId, precision, unit = 0 }: ArrowType): (cell: number | bigint) => unknown {
  if (typeId === FLOAT && precision === SINGLE) return (cell) => fromSingle(Number(cell));
  if (typeId === TIME || typeId === DURATION)
    return (cell) => Number(cell) / (86_400 * 1000 ** unit);
  if (typeId !== DATE && typeId !== TIMESTAMP) return (cell) => cell;
  return (cell) => new Date(typeof cell === 'bigint' ? Number(cell) * 1000 ** (1 - unit) : cell);
}

/** The labels of a column's dictionaries, which both libraries keep with each batch. */
function dictionaryOf(child: unknown): string[] {
  const { data = [] } = child as { data?: { dictionary?: Iterable<unknown> }[] };
  const dictionaries = new Set(data.map(({ dictionary }) => dictionary));
  return [...new Set([...dictionaries].flatMap((own = []) => Array.from(own, String)))];
}

export function arrowColumn(table: ArrowTable, name: string): Column {
  const type: ArrowType = table.schema.fields.find((field) => field.name === name)?.type ?? {};
  const [child, convert] = [table.getChild(name) ?? [], converter(type)];
  const cells = Array.from(child, (cell) =>
    typeof cell === 'number' || typeof cell === 'bigint' ? convert(cell) : cell,
  );
  const column = columnFrom(name, cells);
  return type.typeId === DICTIONARY && column.levels
    ? { ...column, order: dictionaryOf(child) }
    : column;
}

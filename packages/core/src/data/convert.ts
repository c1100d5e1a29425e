import { RieszError } from '../errors';
import { arrowColumn, type ArrowTable } from './arrow';
import { columnFrom } from './column';
import { Frame } from './frame';

/** Row objects, an object of columns, an Arrow table or a frame. */
export type Data = Frame | ArrowTable | readonly object[] | Record<string, ArrayLike<unknown>>;

const isArrow = (data: object): data is ArrowTable =>
  'getChild' in data && typeof data.getChild === 'function';

// By shape, so that a frame from a second copy of this package (ESM beside CJS) passes too.
const isFrame = (data: object): data is Frame =>
  'describeRow' in data && typeof data.describeRow === 'function';

function refuse(fault: string): never {
  throw new RieszError(
    'invalid-data',
    `${fault} Pass a list of row objects, an object of equally long columns, an Arrow table or a Frame.`,
  );
}

function lazily(
  length: number,
  names: Iterable<string>,
  cells: (name: string) => ArrayLike<unknown>,
): Frame {
  return new Frame(
    length,
    [...names].map((name) => [name, () => columnFrom(name, cells(name))]),
  );
}

function fromRows(rows: readonly object[]): Frame {
  const names = new Set<string>();
  for (const [index, row] of rows.entries()) {
    if (typeof row !== 'object' || row === null || Array.isArray(row))
      refuse(`Row ${index + 1} is not an object.`);
    for (const name of Object.keys(row)) names.add(name);
  }
  return lazily(rows.length, names, (name) =>
    rows.map((row) => (Object.hasOwn(row, name) ? (row as Record<string, unknown>)[name] : null)),
  );
}

/** Any accepted form of data as a frame. A column is converted only when it is read. */
export function toFrame(data: Data): Frame {
  if (typeof data !== 'object' || data === null)
    refuse(`The data is ${data === null ? 'null' : typeof data}.`);
  if (Array.isArray(data)) return fromRows(data as readonly object[]);
  if (isFrame(data)) return data;
  if (isArrow(data)) {
    return new Frame(
      data.numRows,
      data.schema.fields.map(({ name }) => [name, () => arrowColumn(data, name)]),
    );
  }
  const columns = new Map(Object.entries(data as Record<string, ArrayLike<unknown>>));
  for (const [name, cells] of columns) {
    if (!Array.isArray(cells) && !ArrayBuffer.isView(cells))
      refuse(`Column "${name}" is not an array.`);
  }
  const [first] = columns.values();
  return lazily(first?.length ?? 0, columns.keys(), (name) => columns.get(name) ?? []);
}

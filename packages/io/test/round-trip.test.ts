import { gzipSync } from 'node:zlib';
import { float64, tableFromArrays, tableToIPC, utf8 } from '@uwdata/flechette';
import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { expect, it } from 'vitest';
import { readTable } from '../src/index';
import { writeExcel } from './support/excel';
import { type Cell, type Content, contents, inChunks } from './support/read';
import { writeStata } from './support/stata';

type Columns = Record<string, Cell[]>;

const numbers = fc.oneof(
  fc.integer(),
  fc.integer({ min: -99_999, max: 99_999 }).map((value) => value / 1000),
  fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((value) => value + 0),
);
// Lower case and no spaces, so that no two labels are spellings of one.
const labels = fc
  .string({ unit: fc.constantFrom(...'xyz7é語,;|"\'<&\\') })
  .map((text) => `w${text}w`);

/** Tables whose first column counts the rows, so that no row is empty. */
const tables: fc.Arbitrary<Columns> = fc.integer({ min: 1, max: 25 }).chain((rows) => {
  const column = (cells: fc.Arbitrary<Cell>) =>
    fc.array(fc.option(cells), { minLength: rows, maxLength: rows });
  return fc
    .array(fc.oneof(column(numbers), column(labels)), { minLength: 1, maxLength: 5 })
    .map((columns) => ({
      row: Array.from({ length: rows }, (_, row) => row + 0.5),
      ...Object.fromEntries(columns.map((cells, at) => [`v${at}`, cells])),
    }));
});

const rowsOf = (table: Columns): Cell[][] =>
  table.row.map((_, row) => Object.values(table).map((cells) => cells[row]));
const recordsOf = (table: Columns): object[] =>
  table.row.map((_, row) =>
    Object.fromEntries(Object.keys(table).map((name) => [name, table[name][row]])),
  );
const isText = (cells: Cell[]): boolean => cells.some((cell) => typeof cell === 'string');

async function expectRoundTrip(table: Columns, content: Content, chunk: number): Promise<void> {
  expect(contents(await readTable(inChunks(content, chunk)))).toEqual(table);
}

it('reads back any table from delimited text in any dialect, cut into any chunks', async () => {
  const dialects = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    decimal: fc.constantFrom('.', ','),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    missing: fc.constantFrom('', 'NA', '.'),
    title: fc.constantFrom('', 'A title\n\n'),
    encoding: fc.constantFrom('utf8', 'utf16le'),
    quoteAll: fc.boolean(),
    zipped: fc.boolean(),
    chunk: fc.integer({ min: 3, max: 300 }),
  });
  const property = fc.asyncProperty(tables, dialects, (table, dialect) => {
    const write = (cell: Cell): string => {
      const text =
        typeof cell === 'number'
          ? String(cell).replace('.', dialect.decimal)
          : (cell ?? dialect.missing);
      const quote = dialect.quoteAll || text.includes('"') || text.includes(dialect.delimiter);
      return quote ? `"${text.replaceAll('"', '""')}"` : text;
    };
    const lines = [Object.keys(table), ...rowsOf(table)].map((row) =>
      row.map(write).join(dialect.delimiter),
    );
    const bytes = Buffer.from(
      `\ufeff${dialect.title}${lines.join(dialect.lineEnd)}`,
      dialect.encoding,
    );
    return expectRoundTrip(table, dialect.zipped ? gzipSync(bytes) : bytes, dialect.chunk);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

it.each<[string, (table: Columns) => Content]>([
  ['JSON', (table) => JSON.stringify(recordsOf(table), null, 1)],
  [
    'JSON Lines',
    (table) =>
      recordsOf(table)
        .map((record) => JSON.stringify(record))
        .join('\n'),
  ],
  ['xlsx', (table) => writeExcel({ Data: [Object.keys(table), ...rowsOf(table)] })],
  [
    'Parquet',
    (table) =>
      new Uint8Array(
        parquetWriteBuffer({
          columnData: Object.entries(table).map(([name, data]) => ({
            name,
            data,
            type: isText(data) ? 'STRING' : 'DOUBLE',
          })),
          rowGroupSize: 7,
        }),
      ),
  ],
  [
    'Arrow',
    (table) => {
      const types = Object.fromEntries(
        Object.entries(table).map(([name, cells]) => [name, isText(cells) ? utf8() : float64()]),
      );
      return tableToIPC(tableFromArrays(table, { types, maxBatchRows: 7 }), { format: 'file' })!;
    },
  ],
  [
    'Stata',
    (table) =>
      writeStata(
        Object.entries(table).map(([name, cells]) => ({
          name,
          type: isText(cells) ? 'strL' : 'double',
          values: cells.map((cell) => cell ?? (isText(cells) ? '' : '.')),
        })),
      ),
  ],
])('reads back any table from %s', async (_, write) => {
  await fc.assert(
    fc.asyncProperty(tables, (table) => expectRoundTrip(table, write(table), 101)),
    { seed: 2, numRuns: 60 },
  );
});

import type { ColumnData, FileMetaData, SchemaElement } from 'hyparquet';
import { ascii, type ByteReader } from '../bytes/reader';
import type { Seekable } from '../bytes/source';
import type { Cells } from '../cells/cells';
import { nestedFault, pushValue } from '../cells/values';
import type { Draft } from '../columns/draft';
import type { Layout } from '../description';
import { checkExpansion, damaged, decoding, truncated } from '../faults';

function inMemory(bytes: Uint8Array): Seekable {
  return {
    byteLength: bytes.length,
    slice: async (start, end) => bytes.slice(start, end).buffer,
  };
}

function signedInteger(bytes: Uint8Array): bigint {
  const unsigned = bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
  return BigInt.asIntN(8 * bytes.length, unsigned);
}

/**
 * Tells the decoder how to convert a column, and returns whether it now yields raw integers.
 * Warehouses store ids as decimals without a fraction, which it would round to doubles.
 */
function prepare(element: SchemaElement): boolean {
  const logical = element.logical_type;
  if (logical?.type === 'DATE') element.converted_type = 'DATE';
  if (logical?.type === 'DECIMAL')
    [element.converted_type, element.scale] = ['DECIMAL', logical.scale];
  if (element.converted_type !== 'DECIMAL' || element.scale || element.type === 'BYTE_ARRAY')
    return false;
  element.converted_type = element.logical_type = undefined;
  return true;
}

async function compressorsFor(metadata: FileMetaData): Promise<object | undefined> {
  const builtIn = metadata.row_groups.every(({ columns }) =>
    columns.every(({ meta_data }) => /^(SNAPPY|UNCOMPRESSED)$/.test(meta_data?.codec ?? '')),
  );
  return builtIn ? undefined : (await import('hyparquet-compressors')).compressors;
}

/** Reads one row group of one column at a time, so the other columns are never fetched. */
export async function readParquet(
  bytes: ByteReader,
  draft: Draft,
  seekable?: Seekable,
): Promise<Layout> {
  const file = seekable ?? inMemory(await bytes.whole('A Parquet stream'));
  const ending = ascii(new Uint8Array(await file.slice(file.byteLength - 4)));
  if (ending === 'PARE') throw damaged('Parquet', 'it is encrypted');
  if (ending !== 'PAR1') throw truncated('without the footer of a Parquet file');
  const { parquetMetadataAsync, parquetRead, parquetSchema } = await import('hyparquet');
  const { limits, signal } = draft.settings;
  const metadata = await decoding('Parquet', () => parquetMetadataAsync(file));
  const kept = new Map<string, { cells: Cells; raw: boolean }>();
  const schema = await decoding('Parquet', () => parquetSchema(metadata));
  for (const { element, children } of schema.children) {
    const cells = draft.add(element.name);
    if (cells && children.length > 0) cells.fault = nestedFault(0);
    else if (cells) kept.set(element.name, { cells, raw: prepare(element) });
  }
  const sizes = metadata.row_groups.map((group) => Number(group.num_rows));
  if (!sizes.every((size) => size >= 0)) throw damaged('Parquet', 'a row group has no size');
  for (const size of sizes) draft.addRows(size);
  let unpacked = 0;
  for (const { meta_data: chunk } of metadata.row_groups.flatMap((group) => group.columns)) {
    if (chunk && kept.has(chunk.path_in_schema?.[0]))
      unpacked += Number(chunk.total_uncompressed_size);
  }
  checkExpansion(limits, file.byteLength, unpacked);
  const compressors = await compressorsFor(metadata);
  let rowEnd = 0;
  for (const size of sizes.filter((rows) => rows > 0)) {
    const rowStart = rowEnd;
    rowEnd += size;
    for (const [name, { cells, raw }] of kept) {
      signal?.throwIfAborted();
      const pages: ColumnData[] = [];
      const onChunk = (page: ColumnData): void => void pages.push(page);
      const part = { file, metadata, compressors, columns: [name], rowStart, rowEnd, onChunk };
      await decoding('Parquet', () => parquetRead(part));
      for (const { columnData } of pages) {
        for (let row = 0; row < columnData.length; row++) {
          const value: unknown = columnData[row];
          pushValue(cells, raw && value instanceof Uint8Array ? signedInteger(value) : value);
        }
      }
      if (cells.length !== rowEnd)
        throw damaged('Parquet', `column "${name}" has the wrong length`);
    }
  }
  return { format: 'parquet' };
}

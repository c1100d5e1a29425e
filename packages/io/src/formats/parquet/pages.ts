import type {
  ColumnDecoder,
  DataReader,
  DecodedArray,
  Encoding,
  PageHeader,
} from 'hyparquet/src/types.js';
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage, readDataPage } from 'hyparquet/src/datapage.js';
import { readRleBitPackedHybrid } from 'hyparquet/src/encoding.js';
import { readVarInt } from 'hyparquet/src/thrift.js';

/** One page of a flat column, decompressed. */
export interface Page {
  isDictionary: boolean;
  encoding: Encoding;
  rows: number;
  /** 1 on each row that has a value, unless all have. */
  present?: Uint8Array;
  /** The number of values, and their encoded bytes. */
  count: number;
  bytes: Uint8Array;
}

const readerOver = (bytes: Uint8Array, offset = 0): DataReader => ({
  view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
  offset,
});

/** The levels of a page without gaps, as writers usually put them. */
function isRunOfOnes(levels: Uint8Array, rows: number): boolean {
  const reader = readerOver(levels);
  return readVarInt(reader) === 2 * rows && levels[reader.offset] === 1;
}

function withPresence(page: Omit<Page, 'count'>, levels: Uint8Array): Page {
  const { rows } = page;
  if (levels.length === 0 || isRunOfOnes(levels, rows)) return { ...page, count: rows };
  const present = new Uint8Array(rows);
  readRleBitPackedHybrid(readerOver(levels), 1, present, levels.length);
  let count = 0;
  for (let row = 0; row < rows; row++) count += present[row];
  return { ...page, present, count };
}

function openPage(header: PageHeader, packed: Uint8Array, decoder: ColumnDecoder): Page {
  const { dictionary_page_header: words, data_page_header: v1, data_page_header_v2: v2 } = header;
  const unpack = (from: number): Uint8Array => {
    const size = header.uncompressed_page_size - from;
    const codec = size === 0 || v2?.is_compressed === false ? 'UNCOMPRESSED' : decoder.codec;
    return decompressPage(
      packed.subarray(from, size ? undefined : from),
      size,
      codec,
      decoder.compressors,
    );
  };
  if (words) {
    const count = words.num_values;
    return { isDictionary: true, encoding: 'PLAIN', rows: count, count, bytes: unpack(0) };
  }
  const data = v1 ?? v2;
  if (!data) throw new Error(`it has a page of the type ${header.type}`);
  const page = { isDictionary: false, encoding: data.encoding, rows: data.num_values };
  if (v2) {
    const start = v2.repetition_levels_byte_length;
    const end = start + v2.definition_levels_byte_length;
    return withPresence({ ...page, bytes: unpack(end) }, packed.subarray(start, end));
  }
  const bytes = unpack(0);
  const isOptional = decoder.element.repetition_type !== 'REQUIRED';
  const end = isOptional ? 4 + readerOver(bytes).view.getUint32(0, true) : 0;
  return withPresence({ ...page, bytes: bytes.subarray(end) }, bytes.subarray(4, end));
}

/** The pages of a column chunk, up to the last of its rows. */
export function* readPages(
  chunk: Uint8Array,
  rows: number,
  decoder: ColumnDecoder,
): Generator<Page> {
  const reader = readerOver(chunk);
  for (let left = rows; left > 0;) {
    const header = parquetHeader(reader);
    const count = (header.data_page_header ?? header.data_page_header_v2)?.num_values ?? 0;
    const size = header.compressed_page_size;
    if (!(count >= 0 && count <= left && size >= 0)) throw new Error('a page has the wrong length');
    left -= count;
    yield openPage(header, chunk.subarray(reader.offset, (reader.offset += size)), decoder);
  }
}

/** The positions in the dictionary of a page's values. */
export function decodeIndices({ bytes, count }: Page): Int32Array {
  const indices = new Int32Array(count);
  if (count > 0 && bytes[0] > 0) {
    readRleBitPackedHybrid(readerOver(bytes, 1), bytes[0], indices, bytes.length - 1);
  }
  return indices;
}

/** The values of a page in any other encoding. An empty path tells that the levels are gone. */
export function decodeValues(
  { bytes, count, encoding }: Page,
  decoder: ColumnDecoder,
): DecodedArray {
  if (count === 0) return [];
  const levels = { definition_level_encoding: 'RLE', repetition_level_encoding: 'RLE' } as const;
  const header = { num_values: count, encoding, ...levels };
  return readDataPage(bytes, header, { ...decoder, schemaPath: [] }).dataPage;
}

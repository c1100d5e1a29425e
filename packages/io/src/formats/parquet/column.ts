import { convert, DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import type { ColumnDecoder, ColumnMetaData, SchemaElement } from 'hyparquet/src/types.js';
import type { Seekable } from '../../bytes/source';
import { type Cells, forms } from '../../cells/cells';
import { type Append, noteOrder, type StoredType } from '../../stored/type';
import { loadCodec } from './codecs';
import { decodeIndices, decodeValues, type Page, readPages } from './pages';

/** A flat column of one file, and the cells that it fills. */
export interface Target {
  element: SchemaElement;
  type: StoredType;
  cells: Cells;
  append: Append;
}

type Dictionary = Pick<Cells, 'values' | 'forms'>;

const utf8 = new TextDecoder();

/** Bytes that are no text, such as a hash, are spelled in hexadecimal so that they stay distinct. */
function stringFromBytes(bytes: Uint8Array): string {
  const text = utf8.decode(bytes);
  if (!text.includes('\ufffd')) return text;
  return Array.from(bytes, (byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('');
}

const parsers = {
  ...DEFAULT_PARSERS,
  stringFromBytes,
  timestampFromNanoseconds: (ticks: bigint) => ticks,
};

function appendValues(page: Page, decoder: ColumnDecoder, { type, cells, append }: Target): void {
  const raw = decodeValues(page, decoder);
  const isPlain = type.kind === 'plain';
  const values = isPlain || decoder.type === 'INT96' ? convert(raw, decoder) : raw;
  if (values.length !== page.count) throw new Error('a page has the wrong length');
  if (page.isDictionary) noteOrder(cells, type, values);
  if (isPlain && ArrayBuffer.isView(values) && typeof values[0] === 'number') {
    cells.pushNumbers(values as ArrayLike<number>);
  } else for (let at = 0; at < values.length; at++) append(values[at]);
}

function appendIndexed(
  indices: Int32Array,
  dictionary: Dictionary | undefined,
  cells: Cells,
): void {
  if (!dictionary) throw new Error('its dictionary is missing');
  const { values, forms: kinds } = dictionary;
  for (let at = 0; at < indices.length; at++) {
    const index = indices[at];
    if (!(index >= 0 && index < values.length)) throw new Error('its dictionary is too short');
    cells.push(values[index], kinds[index]);
  }
}

/** Moves the cells from `start` on to the rows that are present, and empties the others. */
function spreadOut(cells: Cells, start: number, present: Uint8Array): void {
  let from = cells.length;
  cells.resize(start + present.length);
  const { values, forms: kinds } = cells;
  for (let row = present.length - 1; row >= 0; row--) {
    values[start + row] = present[row] ? values[--from] : NaN;
    kinds[start + row] = present[row] ? kinds[from] : forms.empty;
  }
}

/**
 * Appends one row group of a column. The library's own reader builds an array of JavaScript values,
 * which takes several times as long, so only its decoders of pages are used.
 */
export async function readChunk(
  file: Seekable,
  chunk: ColumnMetaData,
  rows: number,
  target: Target,
): Promise<void> {
  const { element, cells } = target;
  const offset = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
  const end = offset + Number(chunk.total_compressed_size);
  const bytes = new Uint8Array(await file.slice(offset, end));
  const { type, codec, path_in_schema: pathInSchema } = chunk;
  const compressors = await loadCodec(codec);
  const decoder = { type, codec, pathInSchema, element, schemaPath: [], parsers, compressors };
  let dictionary: Dictionary | undefined;
  for (const page of readPages(bytes, rows, decoder)) {
    const start = cells.length;
    if (page.encoding.endsWith('_DICTIONARY')) {
      if (page.count > 0) appendIndexed(decodeIndices(page), dictionary, cells);
    } else appendValues(page, decoder, target);
    if (page.present) spreadOut(cells, start, page.present);
    if (!page.isDictionary) continue;
    const { values, forms: kinds, length } = cells;
    dictionary = { values: values.slice(start, length), forms: kinds.slice(start, length) };
    cells.resize(start);
  }
}

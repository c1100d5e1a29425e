import { Decoder } from './bytes/encoding';
import { gunzip } from './bytes/gzip';
import { ByteReader } from './bytes/reader';
import { binaryFormat, isGzip, textFormat } from './bytes/sniff';
import { guarded, type Input, openSource, type Seekable, type Source } from './bytes/source';
import { Draft } from './columns/draft';
import { finish } from './columns/finish';
import type { Layout, Table } from './description';
import { checkLimit } from './faults';
import { readCsv } from './formats/csv/read';
import { type ReadOptions, type Settings, settle } from './options';

const sniffedBytes = 4096;

/** Each format but CSV is loaded on first use, so that a small CSV is read from a cold start at once. */
async function fill(bytes: ByteReader, draft: Draft, seekable?: Seekable): Promise<Layout> {
  switch (binaryFormat(await bytes.peek(sniffedBytes))) {
    case 'parquet':
      return (await import('./formats/parquet/read')).readParquet(bytes, draft, seekable);
    case 'arrow':
      return (await import('./formats/arrow/read')).readArrow(bytes, draft);
    case 'xlsx':
      return (await import('./formats/excel/read')).readExcel(bytes, draft);
    case 'stata':
      return (await import('./formats/stata/read')).readStata(bytes, draft);
  }
  const decoder = new Decoder(draft.settings.encoding);
  const text = new ByteReader(decoder.transcode(bytes));
  const format = textFormat(await text.peek(sniffedBytes), draft.settings.name);
  const read = format === 'csv' ? readCsv : (await import('./formats/json/read')).readJson;
  const layout = await read(text, draft);
  draft.warnings.push(...decoder.warnings);
  return { ...layout, encoding: decoder.encoding };
}

export async function readInput(input: Input, settings: Settings): Promise<Table> {
  const raw = new ByteReader(guarded(input.chunks, settings));
  let bytes = raw;
  try {
    checkLimit(settings.limits, 'bytes', input.seekable?.byteLength ?? 0);
    if (isGzip(await raw.peek(2))) bytes = new ByteReader(gunzip(raw, settings));
    const draft = new Draft({ ...settings, name: settings.name ?? input.name });
    const layout = await fill(bytes, draft, bytes === raw ? input.seekable : undefined);
    // The checksum of a compressed file comes last, after what a reader may need.
    while (bytes !== raw && (await bytes.take(2 ** 20)).length > 0);
    settings.signal?.throwIfAborted();
    const table = finish(draft, layout);
    if (bytes !== raw) table.description.compression = 'gzip';
    return table;
  } finally {
    // Not awaited: a stalled source would hold back the error.
    for (const reader of new Set([bytes, raw])) reader.close().catch(() => undefined);
  }
}

/**
 * Reads CSV, TSV, JSON, JSON Lines, Parquet, Arrow, xlsx or Stata data, gzipped or not. The format
 * is told from the content. A fault in one column is thrown when the frame is asked for that column.
 */
export async function readTable(source: Source, options: ReadOptions = {}): Promise<Table> {
  const settings = settle(options);
  return readInput(openSource(source, settings), settings);
}

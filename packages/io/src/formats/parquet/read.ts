import type { SchemaTree } from 'hyparquet';
import type { ByteReader } from '../../bytes/reader';
import type { Seekable } from '../../bytes/source';
import type { Cells } from '../../cells/cells';
import { nestedFault } from '../../cells/values';
import type { Draft } from '../../columns/draft';
import type { Layout } from '../../description';
import { checkExpansion } from '../../faults';
import type { Settings } from '../../options';
import { appender, markDamaged, markUnreadable } from '../../stored/type';
import { readChunk, type Target } from './column';
import { type Footer, readFooter } from './footer';
import { storedType } from './schema';

function inMemory(bytes: Uint8Array): Seekable {
  return {
    byteLength: bytes.length,
    slice: async (start, end) => bytes.slice(start, end).buffer,
  };
}

/** Marks a column whose type has no numbers or labels to give, and returns whether it is one. */
function isUnreadable({ element, children }: SchemaTree, cells: Cells): boolean {
  if (children.length > 0 || element.repetition_type === 'REPEATED') {
    cells.fault ??= nestedFault(cells.length);
  } else if (element.converted_type === 'INTERVAL') {
    markUnreadable(
      cells,
      'intervals, whose months have no fixed length',
      'Export it as a number of days.',
    );
  }
  return cells.fault !== undefined;
}

/**
 * Appends a file's rows to the cells that are given for its columns. It reads one row group of one
 * column at a time, so the others are never fetched, and a fault in one column stays there.
 */
export async function appendFile(
  file: Seekable,
  { columns, groups, notes }: Footer,
  kept: readonly (Cells | undefined)[],
  { limits, signal, timeZone }: Settings,
): Promise<void> {
  const targets = new Map<string, Target>();
  columns.forEach((column, position) => {
    const [{ element }, cells] = [column, kept[position]];
    if (!cells || isUnreadable(column, cells)) return;
    const type = storedType(element, notes.get(element.name));
    targets.set(element.name, { element, type, cells, append: appender(cells, type, timeZone) });
  });
  let unpacked = 0;
  for (const { meta_data: chunk } of groups.flatMap((group) => group.columns)) {
    if (chunk && targets.has(chunk.path_in_schema?.[0]))
      unpacked += Number(chunk.total_uncompressed_size);
  }
  checkExpansion(limits, file.byteLength, unpacked);
  for (const { columns: chunks, num_rows: rows } of groups) {
    const byName = new Map(
      chunks.map(({ meta_data }) => [meta_data?.path_in_schema?.[0], meta_data]),
    );
    for (const [name, target] of targets) {
      signal?.throwIfAborted();
      const chunk = byName.get(name);
      try {
        if (!chunk) throw new Error('a row group lacks it');
        if (!target.cells.fault) await readChunk(file, chunk, Number(rows), target);
      } catch (error) {
        markDamaged(target.cells, 'Parquet', error);
      }
    }
  }
}

export async function readParquet(
  bytes: ByteReader,
  draft: Draft,
  seekable?: Seekable,
): Promise<Layout> {
  const file = seekable ?? inMemory(await bytes.whole('A Parquet stream'));
  const footer = await readFooter(file);
  const kept = footer.columns.map(({ element }) => draft.add(element.name));
  draft.addRows(footer.rows);
  for (const cells of kept) cells?.reserve(footer.rows);
  await appendFile(file, footer, kept, draft.settings);
  return { format: 'parquet' };
}

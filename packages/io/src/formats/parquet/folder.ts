import { RieszError } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import type { Seekable } from '../../bytes/source';
import type { Cells } from '../../cells/cells';
import type { Draft } from '../../columns/draft';
import type { Layout } from '../../description';
import { type Footer, readFooter } from './footer';
import { appendFile } from './read';

/** One file of a table that is spread over a folder. */
export interface Part {
  /** From the folder, with forward slashes: `year=2004/part-0.parquet`. */
  path: string;
  /** Lends the open file. */
  use<Result>(work: (file: Seekable) => Promise<Result>): Promise<Result>;
}

interface Opened extends Part {
  footer: Footer;
  /** The values that the names of its folders give to columns that the file itself lacks. */
  keys: Map<string, string>;
  names: string[];
}

function unescaped(text: string): string {
  if (text === '__HIVE_DEFAULT_PARTITION__') return '';
  return text.replace(/(%[\da-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split('%'), (hex) => parseInt(hex, 16))),
  );
}

async function open(part: Part): Promise<Opened> {
  const footer = await part.use(readFooter).catch((error: unknown) => {
    if (!(error instanceof RieszError)) throw error;
    throw new RieszError(error.code, `In "${part.path}": ${error.message}`, { cause: error });
  });
  const stored = footer.columns.map(({ element }) => element.name);
  const keys = new Map<string, string>();
  for (const [, name, value] of part.path.matchAll(/([^/=]+)=([^/]*)\//g)) {
    if (!stored.includes(unescaped(name))) keys.set(unescaped(name), unescaped(value));
  }
  return { ...part, footer, keys, names: [...stored, ...keys.keys()] };
}

function warnOfGaps(name: string, parts: Opened[], draft: Draft): void {
  const lacking = parts.filter(({ names, footer }) => footer.rows > 0 && !names.includes(name));
  if (lacking.length === 0) return;
  draft.warnings.push({
    code: 'absent-column',
    message:
      `Column "${name}" is absent from ${lacking.length} of the folder's ${counted(parts.length, 'file')} ` +
      `(first: "${lacking[0].path}"), and was read as missing there. Check that they hold one table.`,
  });
}

function locateRow(parts: Opened[], row: number): string {
  let left = row;
  for (const { path, footer } of parts) {
    if (left < footer.rows) return `row ${left + 1} of "${path}"`;
    left -= footer.rows;
  }
  return `row ${row + 1}`;
}

/** Reads Parquet files as one table, with a column for each `name=value` in their paths. */
export async function readParquetFolder(files: readonly Part[], draft: Draft): Promise<Layout> {
  const parts: Opened[] = [];
  for (const file of files) {
    draft.settings.signal?.throwIfAborted();
    parts.push(await open(file));
  }
  const kept = new Map<string, Cells>();
  for (const name of new Set(parts.flatMap(({ names }) => names))) {
    const cells = draft.add(name);
    if (!cells) continue;
    cells.isTyped = true;
    kept.set(name, cells);
    warnOfGaps(name, parts, draft);
  }
  for (const { footer } of parts) draft.addRows(footer.rows);
  for (const cells of kept.values()) cells.reserve(draft.rows);
  draft.place = (row) => locateRow(parts, row);
  let end = 0;
  for (const { use, footer, keys } of parts) {
    const stored = footer.columns.map(({ element }) => kept.get(element.name));
    await use((file) => appendFile(file, footer, stored, draft.settings));
    end += footer.rows;
    for (const [name, cells] of kept) {
      if (keys.has(name) && footer.notes.get(name)?.category) cells.declared = 'category';
      while (cells.length < end) cells.pushText(keys.get(name) ?? '');
    }
  }
  return { format: 'parquet', files: parts.length };
}

import { stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { RieszError } from '@riesz/core';
import { errorMessage } from '@riesz/core/messages';
import { download } from './bytes/download';
import type { Table } from './description';
import { readChunks, refusePath, seekable, withFile } from './disk/file';
import { readFolder } from './disk/folder';
import { type ReadOptions, type Settings, settle } from './options';
import { readInput, readTable } from './read';

async function readPath(path: string, settings: Settings): Promise<Table> {
  const status = await stat(path).catch((error: unknown) => refusePath(path, error));
  if (status.isDirectory()) return readFolder(path, settings);
  return withFile(path, (file) => {
    const parts = status.isFile() ? seekable(file, status.size) : undefined;
    return readInput({ chunks: readChunks(file), name: path, seekable: parts }, settings);
  });
}

async function readUrl(url: URL, settings: Settings): Promise<Table> {
  const { fetchWithProxies } = await import('./network');
  const chunks = download(url, settings, fetchWithProxies);
  return readInput({ chunks, name: url.pathname }, settings);
}

/**
 * `readTable` for a path, a folder of Parquet files, a `file:`, `http:` or `https:` URL, or `-` for
 * standard input. Downloads go through the proxies that the environment names.
 */
export async function readTableFile(
  location: string | URL,
  options: ReadOptions = {},
): Promise<Table> {
  const text = location instanceof URL ? location.href : location;
  if (typeof text !== 'string') {
    throw new RieszError('invalid-data', 'readTableFile takes a path, a URL or "-".');
  }
  if (text === '-') return readTable(process.stdin, options);
  const settings = settle(options);
  if (!(location instanceof URL) && !/^[a-z][a-z\d+]+:\/\//i.test(text))
    return readPath(text, settings);
  let target: string | URL;
  try {
    target = /^file:/i.test(text) ? fileURLToPath(text) : new URL(text);
  } catch (error) {
    throw new RieszError(
      'invalid-url',
      `The address is not valid: ${errorMessage(error)}. Check its spelling.`,
    );
  }
  return typeof target === 'string' ? readPath(target, settings) : readUrl(target, settings);
}

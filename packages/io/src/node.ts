import { type FileHandle, open } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { RieszError } from '@riesz/core';
import { messageOf } from '@riesz/core/messages';
import type { Seekable } from './bytes/source';
import type { Table } from './description';
import { type ReadOptions, settle } from './options';
import { readInput, readTable } from './read';

async function* chunksOf(file: FileHandle): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(2 ** 20);
  for (let size; (size = (await file.read(buffer, 0, buffer.length, null)).bytesRead) > 0;) {
    yield buffer.subarray(0, size);
  }
}

function seekable(file: FileHandle, byteLength: number): Seekable {
  return {
    byteLength,
    async slice(start, end = byteLength) {
      const bytes = new Uint8Array(Math.min(end, byteLength) - start);
      const { bytesRead } = await file.read(bytes, 0, bytes.length, start);
      return bytesRead === bytes.length ? bytes.buffer : bytes.buffer.slice(0, bytesRead);
    },
  };
}

function unopened(path: string, error: unknown): RieszError {
  const code = error instanceof Error && 'code' in error ? error.code : undefined;
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    return new RieszError('file-not-found', `There is no file "${path}". Check the path.`);
  }
  const reason = code === 'EACCES' || code === 'EPERM' ? 'permission is denied' : messageOf(error);
  return new RieszError(
    'read-failed',
    `Cannot open "${path}": ${reason}. Check that you may read it, and that no program has locked it.`,
    { cause: error },
  );
}

async function readPath(path: string, options: ReadOptions): Promise<Table> {
  const settings = settle(options);
  const file = await open(path).catch((error: unknown) => Promise.reject(unopened(path, error)));
  try {
    const status = await file.stat();
    if (status.isDirectory()) {
      throw new RieszError('read-failed', `"${path}" is a folder. Give the path of one file.`);
    }
    const parts = status.isFile() ? seekable(file, status.size) : undefined;
    return await readInput({ chunks: chunksOf(file), name: path, seekable: parts }, settings);
  } finally {
    await file.close();
  }
}

/** `readTable` for a path, a `file:`, `http:` or `https:` URL, or `-` for standard input. */
export async function readTableFile(
  location: string | URL,
  options: ReadOptions = {},
): Promise<Table> {
  const text = location instanceof URL ? location.href : location;
  if (typeof text !== 'string') {
    throw new RieszError('invalid-data', 'readTableFile takes a path, a URL or "-".');
  }
  if (text === '-') return readTable(process.stdin, options);
  if (!(location instanceof URL) && !/^[a-z][a-z\d+]+:\/\//i.test(text))
    return readPath(text, options);
  let target: string | URL;
  try {
    target = /^file:/i.test(text) ? fileURLToPath(text) : new URL(text);
  } catch (error) {
    throw new RieszError(
      'invalid-url',
      `The address is not valid: ${messageOf(error)}. Check its spelling.`,
    );
  }
  return typeof target === 'string' ? readPath(target, options) : readTable(target, options);
}

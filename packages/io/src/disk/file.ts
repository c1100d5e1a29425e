import { type FileHandle, open } from 'node:fs/promises';
import { RieszError } from '@riesz/core';
import { errorMessage } from '@riesz/core/messages';
import type { Seekable } from '../bytes/source';

export async function* readChunks(file: FileHandle): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(2 ** 20);
  for (let size; (size = (await file.read(buffer, 0, buffer.length, null)).bytesRead) > 0;) {
    yield buffer.subarray(0, size);
  }
}

export function seekable(file: FileHandle, byteLength: number): Seekable {
  return {
    byteLength,
    async slice(start, end = byteLength) {
      const bytes = new Uint8Array(Math.min(end, byteLength) - start);
      const { bytesRead } = await file.read(bytes, 0, bytes.length, start);
      return bytesRead === bytes.length ? bytes.buffer : bytes.buffer.slice(0, bytesRead);
    },
  };
}

/** Throws why a path could not be opened. */
export function refusePath(path: string, error: unknown): never {
  const code = error instanceof Error && 'code' in error ? error.code : undefined;
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    throw new RieszError('file-not-found', `There is no file "${path}". Check the path.`);
  }
  const reason =
    code === 'EACCES' || code === 'EPERM' ? 'permission is denied' : errorMessage(error);
  throw new RieszError(
    'read-failed',
    `Cannot open "${path}": ${reason}. Check that you may read it, and that no program has locked it.`,
    { cause: error },
  );
}

/** Lends an open file. */
export async function withFile<Result>(
  path: string,
  work: (file: FileHandle) => Promise<Result>,
): Promise<Result> {
  const file = await open(path).catch((error: unknown) => refusePath(path, error));
  try {
    return await work(file);
  } finally {
    await file.close();
  }
}

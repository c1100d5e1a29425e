import { readFile } from 'node:fs/promises';
import { RieszError } from '@riesz/core';
import type { LoadedResult } from '@riesz/inference';
import { loadResult } from '@riesz/study';
import { decodeText } from '@riesz/io';

/** A small file that the user named, such as a study. */
export async function readUserFile(path: string, what: string): Promise<Uint8Array> {
  try {
    return await readFile(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT')
      throw new RieszError('file-not-found', `There is no ${what} file "${path}". Check the path.`);
    throw new RieszError(
      'read-failed',
      `Cannot read the ${what} file "${path}": ${code === 'EISDIR' ? 'it is a folder' : message}. Check the path.`,
    );
  }
}

export const readResultFile = async (path: string): Promise<LoadedResult> =>
  loadResult(decodeText(await readUserFile(path, 'result')));

import { readFile } from 'node:fs/promises';
import { RieszError } from '@riesz/core';
import type { LoadedResult } from '@riesz/inference';
import { loadResult } from '@riesz/study';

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

/** Windows PowerShell writes redirected output, such as that of --json, in UTF-16. */
const decoded = (bytes: Uint8Array): string =>
  new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);

export const readResultFile = async (path: string): Promise<LoadedResult> =>
  loadResult(decoded(await readUserFile(path, 'result')));

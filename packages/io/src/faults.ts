import { RieszError } from '@riesz/core';
import { counted, errorMessage } from '@riesz/core/messages';
import type { Limits } from './options';

/** A cell's text for a message: quoted, and cut if it is long. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}

export function truncated(where: string, cause?: unknown): RieszError {
  return new RieszError(
    'truncated-file',
    `The file ends ${where}, so it is probably cut short. Download or export it again.`,
    { cause },
  );
}

export function damaged(format: string, fault: string, cause?: unknown): RieszError {
  return new RieszError(
    'damaged-file',
    `The ${format} file cannot be read: ${fault}. Download or export it again.`,
    { cause },
  );
}

/** Runs a library's decoder, and turns whatever it throws into a `RieszError`. */
export async function decoding<T>(format: string, decode: () => T | Promise<T>): Promise<T> {
  try {
    return await decode();
  } catch (error) {
    throw error instanceof RieszError ? error : damaged(format, errorMessage(error), error);
  }
}

export function tooLarge(message: string): RieszError {
  return new RieszError('file-too-large', message);
}

export function checkLimit(limits: Limits, key: 'bytes' | 'columns' | 'cells', size: number): void {
  if (size <= limits[key]) return;
  throw tooLarge(
    `The file holds more than ${counted(limits[key], key.slice(0, -1))}, which is the limit. ` +
      `Export only the rows and columns that you need, or raise the read option limits.${key}.`,
  );
}

/** Small files may expand freely: a column of one value shrinks a thousandfold. */
export function checkExpansion(limits: Limits, packed: number, unpacked: number): void {
  checkLimit(limits, 'bytes', unpacked);
  if (unpacked <= Math.max(2 ** 26, packed * limits.expansion)) return;
  throw tooLarge(
    `The file expands to more than ${limits.expansion} times its compressed size, which is the limit. ` +
      'If it is sound, raise the read option limits.expansion.',
  );
}

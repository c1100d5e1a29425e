import { RieszError } from '@riesz/core';

async function sumBytes(file: File): Promise<number> {
  const reader = file.stream().getReader();
  let sum = 1;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const bytes = piece.value;
    // FNV-1a
    for (let at = 0; at < bytes.length; at++) sum = Math.imul(sum ^ bytes[at], 16_777_619);
  }
  return sum;
}

/**
 * A checksum of the user's file, which must not have been saved anew. Chromium refuses to read such
 * a file. Firefox reads what it now holds, so there only an `earlier` checksum tells.
 */
export async function checkUnchanged(file: File, earlier?: number): Promise<number> {
  const sum = await sumBytes(file).catch(() => undefined);
  if (sum !== undefined && sum === (earlier ?? sum)) return sum;
  throw new RieszError(
    'read-failed',
    `The file has changed since you chose it, or has been moved. Choose "${file.name}" again; the study stays as it is.`,
  );
}

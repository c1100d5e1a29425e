import { resolve } from 'node:path';
import type { Data, Warning } from '@riesz/core';
import type { ReadOptions } from '@riesz/io';
import { readTableFile } from '@riesz/io/node';

const isPath = (location: string): boolean =>
  location !== '-' && !/^([a-z][a-z\d+]+:\/\/|design:)/i.test(location);

/** A location as seen from a study file's folder. */
export const locatedFrom = (folder: string, location: string): string =>
  isPath(location) ? resolve(folder, location) : location;

/** The table at a path or URL, on standard input (`-`), or drawn from a simulation design. */
export async function loadTable(
  location: string,
  options: ReadOptions,
  signal?: AbortSignal,
): Promise<{ data: Data; warnings: Warning[] }> {
  if (location.startsWith('design:')) {
    const { generateFrom } = await import('@riesz/simulate');
    return { data: generateFrom(location), warnings: [] };
  }
  const { frame, warnings } = await readTableFile(location, { ...options, signal });
  return { data: frame, warnings };
}

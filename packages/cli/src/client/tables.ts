import { type Data, RieszError, type Warning } from '@riesz/core';
import { readColumns, type ReadOptions } from '@riesz/io';
import { loadTable } from '../data';
import type { Channel } from './channel';

/** A path or a URL, or the shape of a data frame whose columns the client sends when asked. */
export type TableSource = string | { names: string[]; rows: number };

export async function loadSource(
  [table, source]: [string, TableSource],
  options: ReadOptions,
  channel: Channel,
): Promise<{ data: Data; warnings: Warning[] }> {
  // Standard input is taken, so a hyphen can only be a file's name.
  if (typeof source === 'string') return loadTable(source === '-' ? './-' : source, options);
  if (source.rows === 0 || source.names.length === 0)
    throw new RieszError('invalid-data', 'The data frame is empty. Check the steps that made it.');
  const { frame, warnings } = await readColumns(
    { ...source, load: (positions) => channel.columns(table, positions, source.rows) },
    options,
  );
  return { data: frame, warnings };
}

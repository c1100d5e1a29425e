import { type FileMetaData, parquetMetadataAsync, parquetSchema, type SchemaTree } from 'hyparquet';
import { ascii } from '../../bytes/reader';
import type { Seekable } from '../../bytes/source';
import { damaged, decoding, truncated } from '../../faults';
import { type Notes, readNotes } from './schema';

/** What the footer of a Parquet file says. */
export interface Footer {
  columns: SchemaTree[];
  groups: FileMetaData['row_groups'];
  rows: number;
  notes: Notes;
}

export async function readFooter(file: Seekable): Promise<Footer> {
  const ending = ascii(new Uint8Array(await file.slice(Math.max(0, file.byteLength - 4))));
  if (ending === 'PARE') throw damaged('Parquet', 'it is encrypted');
  if (ending !== 'PAR1') throw truncated('without the footer of a Parquet file');
  const metadata = await decoding('Parquet', () => parquetMetadataAsync(file));
  const { children: columns } = await decoding('Parquet', () => parquetSchema(metadata));
  const sizes = metadata.row_groups.map((group) => Number(group.num_rows));
  if (!sizes.every((size) => size >= 0)) throw damaged('Parquet', 'a row group has no size');
  return {
    columns,
    groups: metadata.row_groups.filter((_, group) => sizes[group] > 0),
    rows: sizes.reduce((total, size) => total + size, 0),
    notes: await readNotes(metadata),
  };
}

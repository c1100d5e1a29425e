import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { RieszError } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { ascii } from '../bytes/reader';
import { Draft } from '../columns/draft';
import { finish } from '../columns/finish';
import type { Table } from '../description';
import { checkLimit } from '../faults';
import type { Part } from '../formats/parquet/folder';
import type { Settings } from '../options';
import { refusePath, seekable, withFile } from './file';

interface Listed {
  path: string;
  size: number;
}

/** Spark's `_SUCCESS`, checksums and the like. A partition's name may start with any mark. */
const isBookkeeping = (name: string): boolean => /^[._][^=]*$/.test(name);

/** These keep the files of old versions beside the present ones, and only their log tells which. */
const versioned = /^(_delta_log|\.hoodie|.*\.metadata\.json)$/;

const inOrder = new Intl.Collator('en', { numeric: true }).compare;

async function* listFiles(root: string, under: string, seen: Set<string>): AsyncGenerator<Listed> {
  const folder = join(root, under);
  const names = await readdir(folder).catch((error: unknown) => refusePath(folder, error));
  // A link may lead back to a folder that has been listed.
  if (seen.size === seen.add(await realpath(folder)).size) return;
  if (names.some((name) => versioned.test(name))) {
    throw new RieszError(
      'unsupported-format',
      `"${root}" holds a Delta, Hudi or Iceberg table, whose files include deleted rows. Export its present version as Parquet.`,
    );
  }
  for (const name of names.filter((each) => !isBookkeeping(each)).sort(inOrder)) {
    const [path, full] = [under + name, join(folder, name)];
    const status = await stat(full).catch((error: unknown) => refusePath(full, error));
    if (status.isDirectory()) yield* listFiles(root, `${path}/`, seen);
    else if (status.isFile()) yield { path, size: status.size };
  }
}

/** Hive and Athena write no extension. */
async function isParquet({ path, use }: Part): Promise<boolean> {
  if (/\.(parquet|parq|pq)$/i.test(path)) return true;
  return ascii(new Uint8Array(await use((file) => file.slice(0, 4)))) === 'PAR1';
}

/** Reads the Parquet files in and below a folder as one table. */
export async function readFolder(root: string, settings: Settings): Promise<Table> {
  const parts: Part[] = [];
  const others: string[] = [];
  let bytes = 0;
  for await (const { path, size } of listFiles(root, '', new Set())) {
    settings.signal?.throwIfAborted();
    const part: Part = {
      path,
      use: (work) => withFile(join(root, path), (file) => work(seekable(file, size))),
    };
    if (await isParquet(part)) {
      checkLimit(settings.limits, 'bytes', (bytes += size));
      parts.push(part);
    } else if (size > 0) others.push(path);
  }
  if (parts.length === 0) {
    throw new RieszError(
      'read-failed',
      `"${root}" is a folder without Parquet files. Give the path of one file.`,
    );
  }
  const draft = new Draft({ ...settings, name: settings.name ?? root });
  if (others.length > 0) {
    draft.warnings.push({
      code: 'skipped-files',
      message: `Read only the folder's Parquet files, and left out ${counted(others.length, 'other file')} (first: "${others[0]}").`,
    });
  }
  const { readParquetFolder } = await import('../formats/parquet/folder');
  return finish(draft, await readParquetFolder(parts, draft));
}

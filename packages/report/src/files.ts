import { randomBytes } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { access, open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { RieszError } from '@riesz/core';

const reasons = new Map([
  ['ENOENT', 'its folder does not exist. Create the folder, or choose another path'],
  ['ENOTDIR', 'part of the path is a file, not a folder. Choose another path'],
  ['EISDIR', 'it is a folder. Name a file inside it'],
  ['EACCES', 'permission is denied. Choose another path'],
  ['EPERM', 'permission is denied, or another program has it open. Choose another path'],
  ['EROFS', 'the disk is read-only. Choose another path'],
  ['ENOSPC', 'the disk is full. Free some space, or choose another disk'],
  ['ENAMETOOLONG', 'the name is too long. Choose a shorter one'],
]);

function failure(path: string, cause: unknown): RieszError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  const reason = reasons.get(code) ?? `${message}. Choose another path`;
  return new RieszError('write-failed', `Cannot write "${path}": ${reason}.`, { cause });
}

/** The file that a path names, through any links, with what stands there now. */
async function destinationOf(path: string): Promise<{ target: string; present?: Stats }> {
  const present = await stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
    return undefined;
  });
  if (present?.isDirectory() || /(^|[/\\])$/.test(path))
    throw Object.assign(new Error('It is a folder'), { code: 'EISDIR', syscall: 'stat' });
  if (present) {
    await access(path, constants.W_OK);
    return { target: present.isFile() ? await realpath(path) : path, present };
  }
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? { target: path } : destinationOf(resolve(dirname(path), link));
}

/** Refuses a path that `writeWhole` would refuse, before any long work. It writes nothing. */
export async function checkWritable(path: string): Promise<void> {
  try {
    const { target, present } = await destinationOf(path);
    if (!present || present.isFile()) await access(dirname(target), constants.W_OK);
  } catch (error) {
    throw failure(path, error);
  }
}

async function replace(
  target: string,
  text: string | Iterable<string>,
  mode?: number,
): Promise<void> {
  const draft = join(dirname(target), `.riesz-${randomBytes(6).toString('hex')}.tmp`);
  const file = await open(draft, 'wx', mode);
  try {
    try {
      await writeFile(file, text);
      if (mode !== undefined) await file.chmod(mode);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}

/**
 * Writes a file whole or not at all: a failure leaves any earlier file as it was. Links and
 * permissions are kept, and a pipe or device is written to directly.
 */
export async function writeWhole(path: string, text: string | Iterable<string>): Promise<void> {
  try {
    const { target, present } = await destinationOf(path);
    if (present && !present.isFile()) await writeFile(target, text);
    else await replace(target, text, present && present.mode & 0o777);
  } catch (error) {
    // A fault in making the text is not a fault of the path.
    throw error instanceof Error && 'syscall' in error ? failure(path, error) : error;
  }
}

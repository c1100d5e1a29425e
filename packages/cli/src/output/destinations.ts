import { fstatSync, type BigIntStats } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { RieszError } from '@riesz/core';
import { checkWritable } from '@riesz/report/node';

export interface FileFlags {
  report?: string;
  plots?: string;
  save?: string;
  saveModel?: string;
  exportWeights?: string;
  weightsOf?: string[];
  exportEffects?: string;
  predictions?: string;
}

/** The one or two places that a study's `data` names. */
export const locationsIn = (data: unknown): string[] =>
  (typeof data === 'object' && data !== null ? Object.values(data) : [data]).filter(
    (location) => typeof location === 'string',
  );

const statOf = (path: string): Promise<BigIntStats | undefined> =>
  stat(path, { bigint: true }).catch(() => undefined);

const inode = (stats: BigIntStats): string | undefined =>
  stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;

/** Equal for two paths that lead to one file, by whatever links. Pipes and devices have none. */
async function identityOf(path: string): Promise<string | undefined> {
  if (path === '-') return inode(fstatSync(0, { bigint: true }));
  const stats = await statOf(path);
  if (stats) return inode(stats);
  return join(await realpath(dirname(path)).catch(() => resolve(dirname(path))), basename(path));
}

/** Refuses an output that is one of the files that the command reads. */
export async function checkApart(path: string, inputs: readonly string[]): Promise<void> {
  const identity = await identityOf(path);
  for (const input of inputs) {
    if (identity === undefined || identity !== (await identityOf(input))) continue;
    throw new RieszError(
      'output-clash',
      `Writing "${path}" would overwrite ${input === '-' ? 'the file on standard input' : `"${input}"`}, which this command reads. Choose another path.`,
    );
  }
}

/** The folder may be missing, so long as it can be made. */
async function checkFolder(folder: string): Promise<void> {
  let nearest = resolve(folder);
  while (!(await statOf(nearest)) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  await checkWritable(join(nearest, 'estimates.svg')).catch((cause: unknown) => {
    throw new RieszError(
      'write-failed',
      `Cannot write plots into "${folder}": "${nearest}" is not a folder that you can write to. Choose another folder.`,
      { cause },
    );
  });
}

/** Refuses, before any fitting, outputs that cannot be written or that would overwrite something needed. */
export async function checkDestinations(
  flags: FileFlags,
  inputs: readonly string[],
): Promise<void> {
  const { report, plots, save, saveModel, exportWeights, exportEffects, predictions } = flags;
  const named = {
    '--plots': plots,
    '--save': save,
    '--save-model': saveModel,
    '--report': report,
    '--export-weights': exportWeights,
    '--export-effects': exportEffects,
    '--predictions': predictions,
  };
  const claimed = new Map<string | undefined, string>();
  for (const [flag, path] of Object.entries(named)) {
    if (path === undefined) continue;
    if (path === '' || path.startsWith('-')) {
      throw new RieszError(
        'invalid-option',
        `${flag} needs a path, but got "${path}". Put ./ before a name that starts with a hyphen.`,
      );
    }
    await checkApart(path, inputs);
    const identity = await identityOf(path);
    if (identity !== undefined && claimed.has(identity)) {
      throw new RieszError(
        'output-clash',
        `${claimed.get(identity)} and ${flag} both name "${path}". Give each its own path.`,
      );
    }
    claimed.set(identity, flag);
    const inNewFolder =
      plots !== undefined && resolve(dirname(path)) === resolve(plots) && !(await statOf(plots));
    if (flag === '--plots') await checkFolder(path);
    else if (!inNewFolder) await checkWritable(path);
  }
}

import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { type Data, RieszError } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import type { Result, SavedResult } from '@riesz/inference';
import type { Plot } from '@riesz/report';
import { writeWhole } from '@riesz/report/node';
import { printable, type Terminal } from '../terminal';
import { checkApart, type FileFlags } from './destinations';
import { reportOf } from './report';

export async function writePlots(
  plots: readonly Plot[],
  folder: string,
  inputs: readonly string[],
): Promise<string> {
  await mkdir(folder, { recursive: true }).catch((cause: Error) => {
    throw new RieszError(
      'write-failed',
      `Cannot make the folder "${folder}": ${cause.message}. Choose another folder.`,
      { cause },
    );
  });
  for (const { name, svg } of plots) {
    const path = join(folder, `${name}.svg`);
    await checkApart(path, inputs);
    await writeWhole(path, `${svg}\n`);
  }
  return counted(plots.length, 'plot');
}

/** Writes each file that the flags ask for. One that fails does not stop the others. */
export async function writeFiles(
  result: SavedResult | Result,
  flags: FileFlags,
  inputs: readonly string[],
  terminal: Terminal,
  newRows?: Data,
): Promise<void> {
  const failures: RieszError[] = [];
  async function attempt(
    path: string | undefined,
    write: (path: string) => Promise<string>,
  ): Promise<void> {
    if (path === undefined) return;
    try {
      terminal.error(`Wrote ${await write(path)} to ${printable(path)}\n`);
    } catch (error) {
      if (!(error instanceof RieszError)) throw error;
      failures.push(error);
    }
  }

  // The plots come first, because the other files may go into the folder that they make.
  await attempt(flags.plots, async (folder) =>
    writePlots((await import('@riesz/report')).plotsOf(result), folder, inputs),
  );
  await attempt(flags.save, async (path) => {
    await writeWhole(path, `${JSON.stringify(result)}\n`);
    return 'the result';
  });
  await attempt(flags.report, async (path) => {
    await writeWhole(path, await reportOf(result));
    return 'the report';
  });
  if ('weights' in result && typeof result.weights === 'function') {
    await attempt(flags.exportWeights, async (path) => {
      await writeWhole(path, (await import('@riesz/report')).weightsCsv(result, flags.weightsOf));
      return 'the weights';
    });
    await attempt(flags.exportEffects, async (path) => {
      const { values, rows } = result.effects();
      await writeWhole(path, (await import('@riesz/report')).effectsCsv(values, rows));
      return counted(values.length, 'held-out effect');
    });
    await attempt(flags.saveModel, async (path) => {
      await writeWhole(path, `${JSON.stringify(result.saveModel())}\n`);
      return 'the model';
    });
    await attempt(flags.predictions, async (path) => {
      const values = result.predict(newRows ?? {});
      await writeWhole(path, (await import('@riesz/report')).effectsCsv(values));
      return counted(values.length, 'predicted effect');
    });
  }
  if (failures.length > 0)
    throw new RieszError(failures[0].code, failures.map(({ message }) => message).join('\n'));
}

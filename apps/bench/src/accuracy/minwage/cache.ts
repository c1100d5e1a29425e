import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readTableFile } from '@riesz/io/node';
import type { Answer } from '@riesz/simulate';
import { type Fit, titleOfFit } from './fits';

const pathOf = (cache: string, fit: Fit): string =>
  join(cache, 'minwage', `${titleOfFit(fit)}.json`);

export function cachedAnswers(cache: string, fit: Fit): Answer[] | undefined {
  const path = pathOf(cache, fit);
  return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Answer[]) : undefined;
}

/** Runs a fit on `minwage.csv` in the folder of public data, and caches its answers. */
export async function refit(cache: string, fit: Fit, folder: string): Promise<void> {
  const { frame } = await readTableFile(join(folder, 'minwage.csv'));
  const answers = await fit.run(frame);
  const path = pathOf(cache, fit);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.part`, JSON.stringify(answers));
  renameSync(`${path}.part`, path);
}

import { type LoadedModel, loadModel, type SavedResult } from '@riesz/inference';
import { decodeText } from '@riesz/io';
import type { Study } from '@riesz/study';
import { locatedFrom } from './data';
import { readUserFile } from './files';

export const readModelFile = async (path: string): Promise<LoadedModel> =>
  loadModel(decodeText(await readUserFile(path, 'model')));

/** The path of a study's saved index, as seen from its folder. */
export const locateIndex = (study: Study, folder: string): string | undefined =>
  'index' in study && typeof study.index === 'string'
    ? locatedFrom(folder, study.index)
    : undefined;

/** Keeps in a result's study the path of its index, and not the whole of it. */
export function restoreIndexPath(result: SavedResult, study: Study): void {
  if (result.study && 'index' in study) result.study.index = study.index;
}

/** The study with the index that it names by a path. */
export async function withIndexFile(study: Study, folder: string): Promise<Study> {
  const path = locateIndex(study, folder);
  return path === undefined ? study : ({ ...study, index: await readModelFile(path) } as Study);
}

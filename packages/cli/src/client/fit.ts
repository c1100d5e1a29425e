import { dirname } from 'node:path';
import { type Data, isObject, RieszError, type Warning } from '@riesz/core';
import { checkStudy, parseStudy, readOptionsOf } from '@riesz/study';
import { runStudy, type Study, studyThreads } from '@riesz/study';
import { locatedFrom } from '../data';
import { readUserFile } from '../files';
import { withExecutor } from '../parallel';
import { restoreIndexPath, withIndexFile } from '../saved-model';
import type { Channel } from './channel';
import { conformKeys, rulesFor } from './keys';
import { offerModel } from './model';
import { describeResult, type Held } from './result';
import { writeRows } from './rows';
import { loadSource, type TableSource } from './tables';

export interface FitRequest {
  action: 'fit';
  /** A study or the path of its file, and keys that take the place of its own. */
  study: string | Record<string, unknown>;
  keys: Record<string, unknown>;
  /** `data`, `experimental` and `observational`, or numbered imputations; without any, the study's own. */
  tables?: Record<string, TableSource> | null;
  /** The one estimate whose values by row are wanted. */
  only?: string | null;
  /** New rows to predict effects for, where the learner cannot be saved. */
  predict?: TableSource;
  /** The saved model is wanted, even if it takes further fits. */
  saveModel?: boolean | null;
}

async function readStudy({ study, keys }: FitRequest): Promise<Study> {
  const base: Record<string, unknown> =
    typeof study === 'string'
      ? { ...parseStudy(await readUserFile(study, 'study')) }
      : conformKeys(rulesFor(study.model), study);
  const given = conformKeys(rulesFor(keys.model ?? base.model), keys);
  // As with flags, these join the study's own: losing one could change the result in silence.
  for (const key of ['read', 'columns', 'derived']) {
    const [own, more] = [base[key], given[key]];
    if (isObject(own) && isObject(more)) given[key] = { ...own, ...more };
  }
  return checkStudy({ ...base, ...given });
}

const findFolder = ({ study }: FitRequest): string =>
  typeof study === 'string' ? dirname(study) : '.';

function findSources(request: FitRequest, { data, model }: Study): [string, TableSource][] {
  const { tables } = request;
  if (tables && 'experimental' in tables && model !== 'surrogate')
    throw new RieszError('invalid-data', 'Pass one table. Only the surrogate model takes two.');
  if (tables) return Object.entries(tables);
  if (data === undefined)
    throw new RieszError('no-data', 'The study names no data. Pass a data frame as data.');
  return Object.entries(typeof data === 'string' ? { data } : data).map(([name, location]) => [
    name,
    locatedFrom(findFolder(request), location),
  ]);
}

/** Runs a client's study, as the command line would run it on a file of the same columns. */
export async function fit(request: FitRequest, channel: Channel): Promise<Held> {
  const written = await readStudy(request);
  const study = await withIndexFile(written, findFolder(request));
  const read = readOptionsOf(study);
  const tables: Record<string, Data> = {};
  // Imputed data sets would each repeat a warning.
  const readWarnings = new Map<string, Warning>();
  for (const source of findSources(request, study)) {
    const { data, warnings } = await loadSource(source, read, channel);
    tables[source[0]] = data;
    for (const own of warnings) readWarnings.set(own.message, own);
  }
  const fresh =
    request.predict === undefined
      ? undefined
      : await loadSource(['predict', request.predict], read, channel);
  const { data, experimental, observational } = tables;
  const all = experimental ? { experimental, observational } : Object.values(tables);
  const result = await withExecutor(study, studyThreads, channel.terminal, (place) =>
    runStudy(study, data ?? all, {
      ...place,
      onProgress: ({ done, total }) => channel.announce({ done, total }),
    }),
  );
  restoreIndexPath(result, written);
  result.warnings.unshift(...readWarnings.values());
  const rows = await writeRows(result, channel, request.only ?? undefined, fresh?.data);
  const model = offerModel(result, request.saveModel);
  const hasModel = result.heterogeneity !== undefined || result.model === 'surrogate';
  const keepData = Object.values(rows).includes(null) || (hasModel && model === undefined);
  return { ...describeResult(result), rows, model, keepData };
}

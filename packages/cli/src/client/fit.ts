import { dirname } from 'node:path';
import { type Data, isObject, RieszError, type Rule, type Warning } from '@riesz/core';
import { checkStudy, commonRules, models, parseStudy, readOptionsOf } from '@riesz/study';
import { runStudy, type Study, studyThreads } from '@riesz/study';
import { locatedFrom } from '../data';
import { readUserFile } from '../files';
import { summarise } from '../output/summary';
import { withExecutor } from '../parallel';
import { restoreIndexPath, withIndexFile } from '../saved-model';
import type { Channel } from './channel';
import { conformKeys } from './keys';
import { offerModel } from './model';
import { type RowFiles, writeRows } from './rows';
import { loadSource, type Source } from './tables';

export interface FitRequest {
  action: 'fit';
  /** A study or the path of its file, and keys that take the place of its own. */
  study: string | Record<string, unknown>;
  keys: Record<string, unknown>;
  /** `data`, or `experimental` and `observational`; without any, the study's own. */
  tables?: Record<string, Source> | null;
  /** The one estimate whose values by row are wanted. */
  only?: string | null;
  /** New rows to predict effects for, where the learner cannot be saved. */
  predict?: Source;
  /** The saved model is wanted, even if it takes further fits. */
  saveModel?: boolean | null;
}

export interface Fitted {
  /** The text that --json prints. */
  saved: string;
  summary: string;
  /** The covariance behind the intervals. */
  vcov: number[][];
  warnings: Warning[];
  rows: RowFiles;
  /** The text that --save-model writes. */
  model?: string;
}

export const rulesFor = (model: unknown): Readonly<Record<string, Rule>> => ({
  ...models.get(String(model))?.rules,
  ...commonRules,
});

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

function findSources(request: FitRequest, { data, model }: Study): [string, Source][] {
  const { tables } = request;
  if (tables && !('data' in tables) && model !== 'surrogate')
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
export async function fit(request: FitRequest, channel: Channel): Promise<Fitted> {
  const written = await readStudy(request);
  const study = await withIndexFile(written, findFolder(request));
  const read = readOptionsOf(study);
  const tables: Record<string, Data> = {};
  const readWarnings: Warning[] = [];
  for (const source of findSources(request, study)) {
    const { data, warnings } = await loadSource(source, read, channel);
    tables[source[0]] = data;
    readWarnings.push(...warnings);
  }
  const fresh =
    request.predict === undefined
      ? undefined
      : await loadSource(['predict', request.predict], read, channel);
  const { data, experimental, observational } = tables;
  const result = await withExecutor(study, studyThreads, channel.terminal, (place) =>
    runStudy(study, data ?? { experimental, observational }, {
      ...place,
      onProgress: ({ done, total }) => channel.announce({ done, total }),
    }),
  );
  restoreIndexPath(result, written);
  result.warnings.unshift(...readWarnings);
  return {
    saved: JSON.stringify(result),
    summary: summarise(result).join(''),
    vcov: result.vcov(),
    warnings: result.warnings,
    rows: await writeRows(result, channel, request.only ?? undefined, fresh?.data),
    model: offerModel(result, request.saveModel),
  };
}

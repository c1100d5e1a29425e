import { dirname } from 'node:path';
import { type Data, isObject, RieszError, type Rule, type Warning } from '@riesz/core';
import { readColumns } from '@riesz/io';
import { checkStudy, commonRules, models, parseStudy, readOptionsOf } from '@riesz/study';
import { runStudy, type Study, studyThreads } from '@riesz/study';
import { loadTable, locatedFrom } from '../data';
import { readUserFile } from '../files';
import { summarise } from '../output/summary';
import { withExecutor } from '../parallel';
import type { Channel } from './channel';
import { conformKeys } from './keys';
import { type RowFiles, writeRows } from './rows';

/** A path or a URL, or the shape of a data frame whose columns the client sends when asked. */
type Source = string | { names: string[]; rows: number };

export interface FitRequest {
  action: 'fit';
  /** A study or the path of its file, and keys that take the place of its own. */
  study: string | Record<string, unknown>;
  keys: Record<string, unknown>;
  /** `data`, or `experimental` and `observational`; without any, the study's own. */
  tables?: Record<string, Source> | null;
  /** The one estimate whose values by row are wanted. */
  only?: string | null;
  /** New rows to predict effects for. */
  predict?: Source;
}

export interface Fitted {
  /** The text that --json prints. */
  saved: string;
  summary: string;
  /** The covariance behind the intervals. */
  vcov: number[][];
  warnings: Warning[];
  rows: RowFiles;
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

function findSources({ study, tables }: FitRequest, { data, model }: Study): [string, Source][] {
  if (tables && !('data' in tables) && model !== 'surrogate')
    throw new RieszError('invalid-data', 'Pass one table. Only the surrogate model takes two.');
  if (tables) return Object.entries(tables);
  if (data === undefined)
    throw new RieszError('no-data', 'The study names no data. Pass a data frame as data.');
  return Object.entries(typeof data === 'string' ? { data } : data).map(([name, location]) => [
    name,
    locatedFrom(typeof study === 'string' ? dirname(study) : '.', location),
  ]);
}

async function load(
  [table, source]: [string, Source],
  study: Study,
  channel: Channel,
): Promise<{ data: Data; warnings: Warning[] }> {
  // Standard input is taken, so a hyphen can only be a file's name.
  if (typeof source === 'string') return loadTable(source === '-' ? './-' : source, study);
  if (source.rows === 0 || source.names.length === 0)
    throw new RieszError('invalid-data', 'The data frame is empty. Check the steps that made it.');
  const { frame, warnings } = await readColumns(
    { ...source, load: (positions) => channel.columns(table, positions, source.rows) },
    readOptionsOf(study),
  );
  return { data: frame, warnings };
}

/** Runs a client's study, as the command line would run it on a file of the same columns. */
export async function fit(request: FitRequest, channel: Channel): Promise<Fitted> {
  const study = await readStudy(request);
  const tables: Record<string, Data> = {};
  const readWarnings: Warning[] = [];
  for (const source of findSources(request, study)) {
    const { data, warnings } = await load(source, study, channel);
    tables[source[0]] = data;
    readWarnings.push(...warnings);
  }
  const fresh =
    request.predict === undefined
      ? undefined
      : await load(['predict', request.predict], study, channel);
  const { data, experimental, observational } = tables;
  const result = await withExecutor(study, studyThreads, channel.terminal, (place) =>
    runStudy(study, data ?? { experimental, observational }, {
      ...place,
      onProgress: ({ done, total }) => channel.announce({ done, total }),
    }),
  );
  result.warnings.unshift(...readWarnings);
  return {
    saved: JSON.stringify(result),
    summary: summarise(result).join(''),
    vcov: result.vcov(),
    warnings: result.warnings,
    rows: await writeRows(result, channel, request.only ?? undefined, fresh?.data),
  };
}

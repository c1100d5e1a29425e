import { RieszError } from '@riesz/core';
import { readOptionsOf, type RunOptions, runStudy, type Study, studyThreads } from '@riesz/study';
import type { Command } from 'commander';
import { loadTable, locatedFrom } from './data';
import { locationsIn } from './output/destinations';
import { withProgress } from './output/progress';
import { type OutputFlags, addOutputFlags, checkOutputs, writeResult } from './output/write';
import { addParallelFlags, type ParallelFlags, withExecutor } from './parallel';
import { locateIndex, restoreIndexPath, withIndexFile } from './saved-model';
import { addSettingFlags } from './settings';
import type { Terminal } from './terminal';

/** Adds the flags of every command that runs a study. */
export function addStudyFlags(command: Command): void {
  addSettingFlags(command);
  addParallelFlags(command);
  addOutputFlags(command);
}

/** Reads a study's data from `folder`, runs it and writes the result, never over the data or `sources`. */
export async function execute(
  study: Study,
  folder: string,
  flags: OutputFlags & ParallelFlags & Pick<RunOptions, 'models'>,
  terminal: Terminal,
  sources: readonly string[] = [],
): Promise<void> {
  const { signal } = terminal;
  if (study.data === undefined) {
    throw new RieszError(
      'no-data',
      'The study names no data. Add "data" to it, or pass --data FILE.',
    );
  }
  const inputs = [
    ...sources,
    ...locationsIn(flags.predict),
    ...locationsIn(locateIndex(study, folder)),
    ...locationsIn(study.data).map((own) => locatedFrom(folder, own)),
  ];
  await checkOutputs(flags, inputs, study);
  const whole = await withIndexFile(study, folder);
  const read = readOptionsOf(whole);
  const load = (location: string): ReturnType<typeof loadTable> =>
    loadTable(locatedFrom(folder, location), read, signal);
  const tables =
    typeof study.data === 'string'
      ? [await load(study.data)]
      : [await load(study.data.experimental), await load(study.data.observational)];
  const data =
    tables.length === 1
      ? tables[0].data
      : { experimental: tables[0].data, observational: tables[1].data };
  const fresh =
    flags.predict === undefined ? undefined : await loadTable(flags.predict, read, signal);
  const result = await withExecutor(
    { ...flags, threads: study.threads },
    studyThreads,
    terminal,
    (place) =>
      withProgress(terminal, (onProgress) =>
        runStudy(whole, data, { ...place, models: flags.models, onProgress, signal }),
      ),
  );
  restoreIndexPath(result, study);
  result.warnings.unshift(...[...tables, fresh].flatMap((table) => table?.warnings ?? []));
  await writeResult(result, flags, terminal, inputs, fresh?.data);
}

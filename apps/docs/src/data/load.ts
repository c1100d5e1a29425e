import { type Data, RieszError, type Warning } from '@riesz/core';
import { readTable } from '@riesz/io';
import { generateFrom } from '@riesz/simulate';
import { readOptionsOf, type Study, type StudyData } from '@riesz/study';
import { addressOf } from './sources';

interface Loaded<Table> {
  data: Table;
  warnings: Warning[];
}

async function tableAt(location: string, study: Study, copy?: File): Promise<Loaded<Data>> {
  if (location !== copy?.name && location.startsWith('design:'))
    return { data: generateFrom(location), warnings: [] };
  const address = /^https?:\/\//i.test(location) ? location : addressOf(location);
  const source = copy ?? (address && new URL(address));
  if (!source) {
    throw new RieszError(
      'no-data',
      `This page cannot fetch "${location}". Drop a copy of the file on the study, then run it again.`,
    );
  }
  try {
    const { frame, warnings } = await readTable(source, readOptionsOf(study));
    return { data: frame, warnings };
  } catch (error) {
    if (!(error instanceof RieszError && error.code === 'download-failed')) throw error;
    throw new RieszError(
      error.code,
      error.message.replace('give its path', 'drop it on the study'),
    );
  }
}

/** A study's data, read as the command line reads it. A `copy` stands in for the file it names. */
export async function loadData(study: Study, copy?: File): Promise<Loaded<StudyData>> {
  const { data } = study;
  if (data === undefined)
    throw new RieszError('no-data', 'The study names no data. Add "data" to it.');
  if (typeof data === 'string') return tableAt(data, study, copy);
  const experimental = await tableAt(data.experimental, study);
  const observational = await tableAt(data.observational, study);
  return {
    data: { experimental: experimental.data, observational: observational.data },
    warnings: [...experimental.warnings, ...observational.warnings],
  };
}

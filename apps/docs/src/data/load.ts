import { type Data, RieszError, type Warning } from '@riesz/core';
import { loadModel } from '@riesz/inference';
import { decodeText, readTable, type Table } from '@riesz/io';
import { generateFrom } from '@riesz/simulate';
import { readOptionsOf, type Study, type StudyData } from '@riesz/study';
import { addressOf } from './sources';
import type { Copies } from './copies';

interface Loaded<Rows> {
  data: Rows;
  warnings: Warning[];
}

async function download(location: string, study: Study): Promise<Table> {
  const address = /^https?:\/\//i.test(location) ? location : addressOf(location);
  if (!address) {
    throw new RieszError(
      'no-data',
      `This page cannot fetch "${location}". Drop a copy of the file on the study, then run it again.`,
    );
  }
  try {
    return await readTable(new URL(address), readOptionsOf(study));
  } catch (error) {
    if (!(error instanceof RieszError && error.code === 'download-failed')) throw error;
    throw new RieszError(
      error.code,
      error.message.replace('give its path', 'drop it on the study'),
    );
  }
}

async function tableAt(location: string, study: Study, copy?: File): Promise<Loaded<Data>> {
  if (!copy && location.startsWith('design:'))
    return { data: generateFrom(location), warnings: [] };
  const table = await (copy ? readTable(copy, readOptionsOf(study)) : download(location, study));
  return { data: table.frame, warnings: table.warnings };
}

/** The study with the names of the copies in it, so that it says what was read. */
export function namingCopies(study: Study, copies: Copies): Study {
  const index = copies.index && { index: copies.index.name };
  if (typeof study.data !== 'object')
    return { ...study, ...index, data: copies.data?.name ?? study.data };
  const experimental = copies.experimental?.name ?? study.data.experimental;
  const observational = copies.observational?.name ?? study.data.observational;
  return { ...study, data: { experimental, observational } };
}

/** The study with the saved index that it names by a path. */
export async function loadIndex(study: Study, copy?: File): Promise<Study> {
  if (!('index' in study && typeof study.index === 'string')) return study;
  if (!copy)
    throw new RieszError(
      'no-data',
      `This page cannot fetch "${study.index}". Choose that file as the "index".`,
    );
  return { ...study, index: loadModel(decodeText(new Uint8Array(await copy.arrayBuffer()))) };
}

/** A study's data, read as the command line reads it. */
export async function loadData(study: Study, copies: Copies): Promise<Loaded<StudyData>> {
  const { data } = study;
  if (data === undefined)
    throw new RieszError('no-data', 'The study names no data. Add "data" to it, or drop a file.');
  if (typeof data === 'string') return tableAt(data, study, copies.data);
  const experimental = await tableAt(data.experimental, study, copies.experimental);
  const observational = await tableAt(data.observational, study, copies.observational);
  return {
    data: { experimental: experimental.data, observational: observational.data },
    warnings: [...experimental.warnings, ...observational.warnings],
  };
}

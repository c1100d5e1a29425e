import { usualTrends } from '@riesz/did';
import type { Progress, SavedResult } from '@riesz/inference';
import type { ReadSettings } from '@riesz/io';
import { formatTable, reportHtml } from '@riesz/report';
import { parseStudy, runStudy } from '@riesz/study';
import { checkUnchanged } from '../data/checksum';
import { type Inspection, inspect } from '../data/inspect';
import { loadData, loadIndex, namingCopies } from '../data/load';
import { type Sample, sampleOf } from '../data/sample';
import type { Copies } from '../data/copies';
import { truthOf } from '../data/truth';
import { type Exports, exportsOf } from './exports';
import { type Glossary, reword } from './reword';
import { createView, type View } from './view';

/** What a result follows from: a study's text, and the user's own files. */
export interface Question {
  study: string;
  copies: Copies;
}

/** What a form adds to a question: its words, and the checksum of the file that it was filled in for. */
interface FromForm {
  glossary?: Glossary;
  checksum?: number;
}

export interface Outcome extends Exports {
  /** The text of the study that was run, which names the files that were read. */
  study: string;
  result: SavedResult;
  view: View;
  report: string;
  tables: Record<'csv' | 'markdown' | 'latex', string>;
}

/** What the page asks of a worker. Inputs and answers are copied between threads. */
export const jobs = {
  async sample(address: string): Promise<Sample> {
    return sampleOf(address);
  },

  inspect(input: { file: File; read?: ReadSettings }): Promise<Inspection> {
    return inspect(input.file, input.read);
  },

  async run(
    { study: text, copies, glossary, checksum }: Question & FromForm,
    onProgress: (progress: Progress) => void,
  ): Promise<Outcome> {
    const written = parseStudy(text);
    const study = namingCopies(written, copies);
    for (const [key, copy] of Object.entries(copies))
      if (copy) await checkUnchanged(copy, key === 'data' ? checksum : undefined);
    const whole = await loadIndex(study, copies.index);
    const { data, warnings } = await loadData(whole, copies);
    const result = await runStudy(whole, data, { onProgress });
    if (result.study && 'index' in study) result.study.index = study.index;
    result.warnings.unshift(...warnings);
    const saved = JSON.parse(JSON.stringify(result)) as SavedResult;
    if (glossary) for (const own of result.warnings) own.message = reword(own.message, glossary);
    return {
      study: Object.values(copies).some(Boolean) ? `${JSON.stringify(study, null, 2)}\n` : text,
      result: saved,
      view: createView(result, copies.data ? {} : truthOf(study)),
      report: reportHtml(result, { trends: usualTrends }),
      tables: {
        csv: formatTable(result, 'csv'),
        markdown: formatTable(result, 'markdown'),
        latex: formatTable(result, 'latex'),
      },
      ...exportsOf(result),
    };
  },
};

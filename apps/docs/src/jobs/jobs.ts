import type { Progress, SavedResult } from '@riesz/inference';
import { type ReadSettings, readTable, type Table } from '@riesz/io';
import { formatTable, reportHtml } from '@riesz/report';
import { parseStudy, runStudy } from '@riesz/study';
import { loadData } from '../data/load';
import { type Sample, sampleOf } from '../data/sample';
import { truthOf } from '../data/truth';
import { createView, type View } from './view';

export interface Outcome {
  /** The text of the study that was run. */
  study: string;
  result: SavedResult;
  view: View;
  report: string;
  tables: Record<'csv' | 'markdown' | 'latex', string>;
}

/** What the page asks of a worker. Inputs and answers are copied between threads. */
export const jobs = {
  async sample(design: string): Promise<Sample> {
    return sampleOf(design);
  },

  async inspect(input: { file: File; read?: ReadSettings }): Promise<Omit<Table, 'frame'>> {
    const { description, warnings } = await readTable(input.file, input.read);
    return { description, warnings };
  },

  async run(
    input: { study: string; file?: File },
    onProgress: (progress: Progress) => void,
  ): Promise<Outcome> {
    const study = parseStudy(input.study);
    const { data, warnings } = await loadData(study, input.file);
    const result = await runStudy(study, data, { onProgress });
    result.warnings.unshift(...warnings);
    return {
      study: input.study,
      result: JSON.parse(JSON.stringify(result)) as SavedResult,
      view: createView(result, input.file?.name === study.data ? {} : truthOf(study)),
      report: reportHtml(result),
      tables: {
        csv: formatTable(result, 'csv'),
        markdown: formatTable(result, 'markdown'),
        latex: formatTable(result, 'latex'),
      },
    };
  },
};

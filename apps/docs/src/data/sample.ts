import { designNamed } from '@riesz/simulate';

/** Generated data as a CSV file, with the study that suits it. */
export interface Sample {
  design: string;
  file: File;
  study: Readonly<Record<string, unknown>> & { model: string };
  description: string;
}

const UNITS = 1000;

// The designs' names and labels are plain words, so no cell needs quotes.
const cellOf = (value: number | string): string =>
  typeof value === 'string' ? value : Number.isNaN(value) ? '' : String(Number(value.toFixed(4)));

export function sampleOf(design: string): Sample {
  const { generate, study, description } = designNamed(design);
  const data = generate(UNITS, 1);
  const columns = Object.values(data);
  const lines = Array.from({ length: columns[0].length }, (_, row) =>
    columns.map((column) => cellOf(column[row])),
  );
  const text = [Object.keys(data), ...lines].map((cells) => `${cells.join(',')}\n`);
  const file = new File(text, `sample-${design}.csv`, { type: 'text/csv' });
  return { design, file, study, description };
}

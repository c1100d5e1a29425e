import { designNamed, generateFrom } from '@riesz/simulate';

/** Generated data as a CSV file, with the study that suits it. */
export interface Sample {
  /** As a study gives it: `design:effect?n=1000`. */
  address: string;
  file: File;
  study: Readonly<Record<string, unknown>> & { model: string };
  description: string;
}

/** The name of the design at an address, if it is a design's. */
export const designAt = (data: unknown): string | undefined =>
  typeof data === 'string' ? /^design:([^?]+)/.exec(data)?.[1] : undefined;

// The designs' names and labels are plain words, so no cell needs quotes.
const cellOf = (value: number | string): string => (Number.isNaN(value) ? '' : String(value));

export function sampleOf(address: string): Sample {
  const data = generateFrom(address);
  const { study, description } = designNamed(designAt(address) ?? address);
  const columns = Object.values(data);
  const lines = Array.from({ length: columns[0].length }, (_, row) =>
    columns.map((column) => cellOf(column[row])),
  );
  const text = [Object.keys(data), ...lines].map((cells) => `${cells.join(',')}\n`);
  const name = address.replace('design', 'sample').replaceAll('=', '').replace(/\W/g, '-');
  const file = new File(text, `${name}.csv`, { type: 'text/csv' });
  return { address, file, study, description };
}

import { RieszError } from '@riesz/core';
import { parseNumeral } from '../cells/numerals';
import { quoted } from '../faults';

/** One of the first rows of a text file or a sheet, its cells tidied. Empty rows are left out. */
export interface SampleRow {
  line: number;
  cells: readonly string[];
}

/** How many rows are looked at to find the table. */
export const sampleRows = 200;

const filled = ({ cells }: SampleRow): number => cells.filter(Boolean).length;
const hasNumber = ({ cells }: SampleRow): boolean => cells.some((cell) => parseNumeral(cell));
const isComment = ({ cells }: SampleRow): boolean => /^(#\s|##|```)/.test(cells[0]);

/** The columns that most rows fill. The later half of the sample is clear of any preamble. */
function busyColumns(sample: readonly SampleRow[]): number[] {
  const body = sample.slice(sample.length >> 1).filter((row) => !isComment(row));
  const counts: number[] = [];
  for (const { cells } of body) {
    cells.forEach((cell, column) => (counts[column] = (counts[column] ?? 0) + Number(cell !== '')));
  }
  return counts.flatMap((count, column) => (count > body.length / 2 ? [column] : []));
}

function detectHeader(sample: readonly SampleRow[]): number {
  const busy = busyColumns(sample);
  // R leaves the first column unnamed; a title or a row of group names leaves more.
  const namesAll = (row: SampleRow): boolean =>
    busy.every((column, rank) => (rank === 0 && busy.length > 1) || row.cells[column]);
  const next = (at: number): SampleRow => sample[at + 1] ?? sample[at];
  // Where most columns are sparse, a title covers the busy ones too, but a fuller row of names follows.
  const isAbove = (row: SampleRow, at: number): boolean => {
    const slack = filled(row) === 1 && row.cells[0] ? 0 : 1;
    return (isComment(row) || filled(next(at)) > filled(row) + slack) && !hasNumber(next(at));
  };
  const first = sample.findIndex((row, at) => namesAll(row) && !isAbove(row, at));
  if (first <= 0) return 0;
  // A row with numbers is the first of the data, if the row above it names most columns.
  const above = sample[first - 1];
  const isData = hasNumber(sample[first]) && filled(above) > Math.max(1, busy.length / 2);
  return isData && !isComment(above) ? first - 1 : first;
}

/** The position in the sample of the row that names the columns. */
export function findHeader(sample: readonly SampleRow[], headerLine?: number): number {
  if (sample.length === 0 && headerLine === undefined) {
    throw new RieszError('empty-file', 'The file is empty. Check the export that made it.');
  }
  if (headerLine !== undefined) {
    if (sample[0]?.line === headerLine) return 0;
    throw new RieszError(
      'no-header',
      `The read option headerLine is ${headerLine}, but that line is empty or past the end of the file.`,
    );
  }
  const position = detectHeader(sample);
  const { line, cells } = sample[position];
  const names = cells.filter(Boolean);
  // pandas names columns 0, 1, 2 when it has nothing better.
  const counting = names.length > 2 && names.every((name, at) => name === String(at));
  if (counting || !names.every((name) => parseNumeral(name))) return position;
  throw new RieszError(
    'no-header',
    `Line ${line} should name the columns, but holds only numbers, such as ${quoted(names[0])}. ` +
      'Add a line of names, or set the read option headerLine to the line that has them.',
  );
}

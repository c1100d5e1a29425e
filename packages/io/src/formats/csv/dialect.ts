import { RieszError } from '@riesz/core';
import { ascii, type ByteReader } from '../../bytes/reader';
import { parseNumeral } from '../../cells/numerals';
import { tidy } from '../../cells/words';
import { checkLimit } from '../../faults';
import { type SampleRow, sampleRows } from '../../grid/header';
import type { Settings } from '../../options';
import { mostRecordBytes, Tokenizer } from './tokenizer';

export interface Dialect {
  delimiter: string;
  /** The line at which the stream now stands. */
  firstLine: number;
  sample: SampleRow[];
}

interface Head {
  bytes: Uint8Array;
  complete: boolean;
  firstLine: number;
}

/** Enough of the file to hold its first rows, however wide they are. */
async function peekHead(text: ByteReader, firstLine: number): Promise<Head> {
  for (let size = 2 ** 16; ; size *= 4) {
    const bytes = await text.peek(size);
    const complete = bytes.length < size;
    let lines = 0;
    for (let at = 1; at < bytes.length && lines < 50; at++) {
      if ((bytes[at] === 10 || bytes[at] === 13) && bytes[at - 1] > 13) lines++;
    }
    if (complete || lines >= 50 || size >= mostRecordBytes) return { bytes, complete, firstLine };
  }
}

/** The first rows under one delimiter. */
function sampleWith(delimiter: string, head: Head, settings: Settings): SampleRow[] {
  const tokens = new Tokenizer(delimiter.charCodeAt(0), head.firstLine);
  const sample: SampleRow[] = [];
  tokens.feed(head.bytes);
  if (head.complete) tokens.feed();
  try {
    while (sample.length < sampleRows && tokens.next()) {
      checkLimit(settings.limits, 'columns', tokens.count - 1);
      const cells = Array.from({ length: tokens.count }, (_, at) => tidy(tokens.text(at)));
      if (cells.some(Boolean)) sample.push({ line: tokens.line, cells });
    }
  } catch (error) {
    // A quote may be stray only under this delimiter; if not, reading the rows reports it.
    if (!(error instanceof RieszError) || error.code !== 'unclosed-quote') throw error;
  }
  return sample;
}

/** The most common number of cells in a row, the greater on a tie. */
export function usualWidth(sample: readonly SampleRow[]): number {
  const rows = new Map<number, number>();
  for (const { cells } of sample) rows.set(cells.length, (rows.get(cells.length) ?? 0) + 1);
  return [...rows].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** How well a delimiter explains the sample: rows of one width, under a row of names. */
function merit(sample: readonly SampleRow[]): number {
  const width = usualWidth(sample);
  if (width < 2) return 0;
  const regular = sample.filter(({ cells }) => cells.length === width);
  // The wrong delimiter leaves the right one inside the cells, as when commas cut "1,5;2,5".
  const cells = regular.slice(0, 20).flatMap((row) => row.cells.slice(0, 50));
  const blemish = (cell: string): number =>
    /[\t;|"]/.test(cell) ? 1 : cell.includes(',') && !parseNumeral(cell) ? 0.25 : 0;
  const blemishes = cells.reduce((total, cell) => total + blemish(cell), 0);
  return 1 + (2 * regular.length) / sample.length - blemishes / cells.length;
}

/** Passes over whole lines unread, so that nothing in a preamble can be a fault. */
async function skipLines(text: ByteReader, count: number): Promise<void> {
  for (let left = count; left > 0;) {
    const bytes = await text.peek(2 ** 16);
    if (bytes.length === 0) return;
    // The last byte is left for the next round, since it may be half of a CR LF.
    const end = Math.max(bytes.length - 1, 1);
    let at = 0;
    for (; at < end && left > 0; at++) {
      if (bytes[at] === 10 || (bytes[at] === 13 && bytes[at + 1] !== 10)) left--;
    }
    await text.take(at);
  }
}

export async function detectDialect(text: ByteReader, settings: Settings): Promise<Dialect> {
  const declared = /^"?sep=([^\w\r\n"\x80-\xff])"?[,;\t]*[\r\n]/i.exec(
    ascii(await text.peek(1024)),
  );
  const firstLine = settings.headerLine ?? (declared ? 2 : 1);
  await skipLines(text, firstLine - 1);
  const head = await peekHead(text, firstLine);
  const dialect = (delimiter: string): Dialect => ({
    delimiter,
    firstLine,
    sample: sampleWith(delimiter, head, settings),
  });
  const given = settings.delimiter ?? declared?.[1];
  if (given) return dialect(given);
  const candidates = [',', '\t', ';', '|'].filter((mark) =>
    head.bytes.includes(mark.charCodeAt(0)),
  );
  if (candidates.length === 1 && candidates[0] !== ',') return dialect(candidates[0]);
  const [best] = candidates
    .map(dialect)
    .map((tried) => ({ tried, merit: merit(tried.sample) }))
    .sort((a, b) => b.merit - a.merit);
  if (best?.merit > 0) return best.tried;
  // R's write.table separates by spaces. One column of phrases must not pass for that.
  const spaced = dialect(' ');
  const rows = spaced.sample.slice(1);
  const width = usualWidth(rows);
  const isTable =
    width > 1 &&
    spaced.sample[0].cells.length >= Math.max(2, width - 1) &&
    rows.every(({ cells }) => cells.length === width && cells.some((cell) => parseNumeral(cell)));
  return isTable ? spaced : dialect(',');
}

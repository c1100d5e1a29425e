import { RieszError } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import type { ByteReader } from '../../bytes/reader';
import { pushPlainNumber } from '../../cells/plain';
import { tidy } from '../../cells/words';
import type { Draft } from '../../columns/draft';
import type { Layout } from '../../description';
import { truncated } from '../../faults';
import { Grid, isNote } from '../../grid/grid';
import { findHeader, type SampleRow } from '../../grid/header';
import { detectDialect, usualWidth } from './dialect';
import { Tokenizer } from './tokenizer';

const totalInitials = [...'gst'].map((letter) => letter.charCodeAt(0));

/** R's write.table gives its row names no cell in the header; they are distinct. */
function hasRowNames(header: SampleRow, body: readonly SampleRow[]): boolean {
  const width = header.cells.length + 1;
  return (
    width > 2 &&
    body.every(({ cells }) => cells.length === width && !/[.,]\d/.test(cells[0])) &&
    body.some(({ cells }) => cells[width - 1]) &&
    new Set(body.map(({ cells }) => cells[0])).size === body.length
  );
}

/** Moves the records below the header into the grid. */
class Rows {
  constructor(
    readonly tokens: Tokenizer,
    readonly grid: Grid,
    /** The number of cells in the header, and in most rows. */
    readonly headerWidth: number,
    readonly usualWidth: number,
  ) {}

  add(): void {
    const { tokens, grid } = this;
    const { bytes, starts, ends, count } = tokens;
    let first = 0;
    while (first < count && starts[first] === ends[first]) first++;
    if (first === count) return;
    // Few rows need a closer look: remarks and rows of blanks never start with a digit.
    const lead = bytes[starts[first]];
    const isPlain = lead >= 45 && lead <= 57;
    if (!isPlain && this.#isAlone(first) && this.#skipped(first)) return;
    if (count !== this.headerWidth || count > grid.width) this.#checkWidth();
    grid.addRow(tokens.line);
    if (totalInitials.includes(lead | 32)) grid.noteLabel(this.#text(first));
    const { columns, positions } = grid;
    for (let kept = 0; kept < columns.length; kept++) {
      const cells = columns[kept];
      const field = positions[kept];
      if (starts[field] === ends[field]) cells.pushEmpty();
      else if (!pushPlainNumber(cells, bytes, starts[field], ends[field])) {
        cells.pushText(tokens.text(field));
      }
    }
  }

  #text(field: number): string {
    return tidy(this.tokens.text(field));
  }

  #isAlone(first: number): boolean {
    const { starts, ends, count } = this.tokens;
    // A remark may hold the delimiter, which makes it a short row.
    if (count < this.grid.width && isNote(this.#text(first))) return true;
    for (let field = first + 1; field < count; field++) {
      if (starts[field] < ends[field]) return false;
    }
    return true;
  }

  #skipped(first: number): boolean {
    const text = this.#text(first);
    // Ctrl-Z ends files from DOS.
    if (text === '' || text === '\x1a') return true;
    if (this.grid.width < 2 || !isNote(text)) return false;
    this.grid.skipNote(this.tokens.line);
    return true;
  }

  /** Only empty cells may be added or left off at the end of a row. */
  #checkWidth(): void {
    const { count, line, terminated } = this.tokens;
    const { width } = this.grid;
    let fits = count >= width;
    // A cell too many with an empty one at the end is a shifted row, unless rows usually end so.
    if (count > Math.max(this.headerWidth, this.usualWidth)) fits = false;
    for (let field = this.headerWidth; fits && field < count; field++) fits = !this.#text(field);
    if (fits) return;
    if (count < width && !terminated) {
      throw truncated(`on line ${line} after ${count} of its ${counted(width, 'cell')}`);
    }
    const fix =
      count > width
        ? 'Put quotes around cells that hold the delimiter, such as 1,234'
        : 'Give every row a cell for each column, even if it is empty';
    throw new RieszError(
      'ragged-row',
      `Line ${line} has ${counted(count, 'cell')}, but the header has ${this.headerWidth}. ${fix}; ` +
        'or, if the file was misread, set the read option delimiter or headerLine.',
    );
  }
}

export async function readCsv(text: ByteReader, draft: Draft): Promise<Layout> {
  const { settings } = draft;
  const { delimiter, firstLine, sample } = await detectDialect(text, settings);
  const tokens = new Tokenizer(delimiter.charCodeAt(0), firstLine);
  // With no sample, the first record is faulty or absent; the tokenizer tells which.
  const position = sample.length > 0 ? findHeader(sample, settings.headerLine) : -1;
  const headerLine = sample[position]?.line ?? Infinity;
  const body = sample.slice(position + 1);
  let rows: Rows | undefined;
  const consume = (): void => {
    while (tokens.next()) {
      if (rows) rows.add();
      else if (tokens.line === headerLine) {
        const names = sample[position].cells.map((_, field) => tokens.text(field));
        if (hasRowNames(sample[position], body)) names.unshift('');
        const grid = new Grid(draft, names, body, 'line');
        rows = new Rows(tokens, grid, names.length, usualWidth(body));
      }
    }
  };
  for await (const chunk of text) {
    tokens.feed(chunk);
    consume();
  }
  tokens.feed();
  consume();
  if (!rows) findHeader([], settings.headerLine);
  rows?.grid.close();
  return { format: 'csv', delimiter, headerLine };
}

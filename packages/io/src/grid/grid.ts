import { counted } from '@riesz/core/messages';
import { Cells } from '../cells/cells';
import type { Draft } from '../columns/draft';
import { quoted } from '../faults';
import type { SampleRow } from './header';
import { Lines } from './lines';

const isTotal = (text: string): boolean => /^((grand )?totals?|sum):?$/i.test(text);

/** Whether text that stands alone in its row is a remark on the table. */
export const isNote = (text: string): boolean =>
  /^(```|#\s|(sources?|notes?)\s?:|\(\d+ rows?( affected)?\)$)/i.test(text);

/** What text files and sheets share: a header, rows on numbered lines, and remarks below. */
export class Grid {
  /** The kept columns, and the position of each in a row. */
  readonly columns: Cells[] = [];
  readonly positions: number[] = [];
  /** The number of cells up to the last column that has a name or values. */
  width = 0;
  readonly #lines = new Lines();
  #notes = 0;
  #lastNote = 0;
  #totals = 0;
  #lastTotal?: { row: number; label: string };

  constructor(
    readonly draft: Draft,
    header: readonly string[],
    body: readonly SampleRow[],
    readonly noun: 'line' | 'row',
  ) {
    draft.place = (row) => `${noun} ${this.#lines.of(row)}`;
    header.forEach((name, position) => {
      if (name.trim() === '' && !body.some(({ cells }) => cells[position])) return;
      this.width = position + 1;
      const cells = draft.add(name.trim() === '' ? `column ${position + 1}` : name);
      if (cells) {
        this.columns.push(cells);
        this.positions.push(position);
      } else if (noun === 'line') {
        const sample = new Cells(draft);
        for (const row of body) sample.pushText(row.cells[position] ?? '');
        draft.samples.push(sample);
      }
    });
  }

  /** Announces a row; the caller then adds a cell to each column. */
  addRow(line: number): void {
    this.#lines.note(this.draft.rows, line);
    this.draft.addRows(1);
  }

  skipNote(line: number): void {
    this.#notes++;
    this.#lastNote = line;
  }

  /** Tells the first text of the row just added, which may mark it as a total. */
  noteLabel(label: string): void {
    if (!isTotal(label)) return;
    this.#totals++;
    this.#lastTotal = { row: this.draft.rows - 1, label };
  }

  /** Takes back the last row if it is the only total, and reports what was left out. */
  close(): void {
    const { draft, noun } = this;
    const warn = (code: string, message: string): void =>
      void draft.warnings.push({ code, message });
    if (this.#notes > 0) {
      warn(
        'skipped-notes',
        `Left out ${counted(this.#notes, noun)} with only a remark and no data (last: ${noun} ${this.#lastNote}).`,
      );
    }
    if (!this.#lastTotal) return;
    const { row, label } = this.#lastTotal;
    if (this.#totals > 1 || row < draft.rows - 1) {
      warn(
        'kept-totals',
        `Kept ${counted(this.#totals, noun)} starting with ${quoted(label)} (last: ${draft.place(row)}). Remove any that sum up other rows.`,
      );
      return;
    }
    draft.rows--;
    for (const cells of this.columns) cells.length--;
    warn(
      'skipped-total',
      `Left out ${draft.place(row)}, the last, because it starts with ${quoted(label)}. If it is an observation, change that cell.`,
    );
  }
}

import { counted } from '@riesz/core';
import { Cells } from '../cells/cells';
import type { Draft } from '../columns/draft';
import { quoted } from '../faults';
import type { SampleRow } from './header';
import { Lines } from './lines';

const isTotal = (text: string): boolean => /^((grand )?totals?|sum|summe|gesamt):?$/i.test(text);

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
  readonly #notes: number[] = [];

  constructor(
    readonly draft: Draft,
    header: readonly string[],
    readonly body: readonly SampleRow[],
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
    this.#notes.push(line);
  }

  /** Takes back the last row if it is a total, and reports what was left out. */
  close(last: SampleRow | undefined): void {
    const { draft, noun } = this;
    if (this.#notes.length > 0) {
      draft.warnings.push({
        code: 'skipped-notes',
        message: `Left out ${counted(this.#notes.length, noun)} with only a remark and no data (first: ${noun} ${this.#notes[0]}).`,
      });
    }
    const position = last?.cells.findIndex(Boolean) ?? -1;
    const label = last?.cells[position] ?? '';
    if (!last || !isTotal(label)) return;
    // Where other rows say "Total" too, it is a label like any other.
    if (this.body.some(({ line, cells }) => line !== last.line && cells[position] === label))
      return;
    draft.rows--;
    for (const cells of this.columns) cells.length--;
    draft.warnings.push({
      code: 'skipped-total',
      message: `Left out ${noun} ${last.line}, the last, because it starts with ${quoted(label)}. If it is an observation, change that cell.`,
    });
  }
}

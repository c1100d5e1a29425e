import type { Warning } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { Cells } from '../cells/cells';
import { checkLimit, tooLarge } from '../faults';
import type { Settings } from '../options';
import { selectHeaders } from './names';

// Texts live on the JavaScript heap, which is far smaller than memory.
const mostTexts = 12_000_000;
const mostCharacters = 1_000_000_000;

/** A table while a format's reader fills it. */
export class Draft {
  readonly headers: string[] = [];
  /** The cells under each header, if it is kept. */
  readonly columns: (Cells | undefined)[] = [];
  /** The first cells of columns that are not kept, which may show how the file writes numbers. */
  readonly samples: Cells[] = [];
  readonly warnings: Warning[] = [];
  rows = 0;
  /** Where a row is in the file, for messages. */
  place = (row: number): string => `row ${row + 1}`;
  readonly #isWanted?: (header: string) => boolean;
  #kept = 0;
  #texts = 0;
  #characters = 0;

  constructor(readonly settings: Settings) {
    this.#isWanted = settings.columns && selectHeaders(settings.columns);
  }

  /** Adds a column, and returns its cells if they are to be filled. */
  add(header: string): Cells | undefined {
    checkLimit(this.settings.limits, 'columns', this.headers.push(header));
    const cells = (this.#isWanted?.(header) ?? true) ? new Cells(this) : undefined;
    if (cells) this.#kept++;
    this.columns.push(cells);
    return cells;
  }

  /** Counts rows before their cells are added, so that too many are refused unread. */
  addRows(count: number): void {
    this.rows += count;
    checkLimit(this.settings.limits, 'cells', this.rows * Math.max(this.#kept, 1));
  }

  spend(text: string): void {
    this.#characters += text.length;
    if (++this.#texts <= mostTexts && this.#characters <= mostCharacters) return;
    throw tooLarge(
      `The kept columns hold more than ${counted(mostTexts, 'distinct text')} or ${counted(mostCharacters, 'character')} ` +
        'of them, which is the limit. Leave out free text, and write numbers without signs or separators.',
    );
  }
}

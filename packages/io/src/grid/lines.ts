/** The line of each row, stored only where rows and lines stop advancing together. */
export class Lines {
  readonly #rows: number[] = [];
  readonly #offsets: number[] = [];
  #offset = -1;

  note(row: number, line: number): void {
    if (line - row === this.#offset) return;
    this.#rows.push(row);
    this.#offsets.push((this.#offset = line - row));
  }

  of(row: number): number {
    return row + this.#offsets[this.#rows.findLastIndex((first) => first <= row)];
  }
}

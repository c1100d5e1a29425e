import type { RieszError } from '@riesz/core';

/**
 * What a cell's value means. A numeral with a fraction adds its number of decimals to `point` or
 * `comma`: that is enough to spell it again, and to read 1.234 as a thousand and more.
 */
export const forms = { empty: 0, number: 1, text: 2, date: 3, point: 32, comma: 64 } as const;

/** The allowance of distinct texts, shared by the columns of a table. */
export interface TextBudget {
  spend(text: string): void;
}

/**
 * One column as the file has it, before its type is known: nine bytes a cell, and each distinct
 * text once.
 */
export class Cells {
  length = 0;
  /** A number, a date, or the position of a text in `texts`. */
  values: Float64Array = new Float64Array(8);
  forms: Uint8Array = new Uint8Array(8);
  readonly texts: string[] = [];
  /** What the cells of the form `date` count. */
  calendar: 'day' | 'month' | 'quarter' = 'day';
  /** The zones on whose clocks those dates were read. */
  readonly zones = new Set<string>();
  /** The date that the file stores as 0, which a user may mean as "never". */
  zeroDate?: number;
  /** What the file says that the column is, where its cells would not tell. */
  declared?: 'category' | 'duration' | 'time of day';
  /** The labels of a category in the order that the file stores, if it has one. */
  order?: Set<string>;
  /** Whether a program stored its texts as such, so that they are labels just as they are. */
  isTyped = false;
  valueLabels?: ReadonlyMap<number, string>;
  /** Why the column cannot be used, given its name and a way to name a row. */
  fault?: (name: string, place: (row: number) => string) => RieszError;
  readonly #codes = new Map<string, number>();

  constructor(readonly budget: TextBudget) {}

  push(value: number, form: number): void {
    if (this.length === this.values.length) this.reserve(2 * this.length);
    this.values[this.length] = value;
    this.forms[this.length++] = form;
  }

  pushEmpty(): void {
    this.push(NaN, forms.empty);
  }

  pushNumber(value: number): void {
    this.push(value, Number.isNaN(value) ? forms.empty : forms.number);
  }

  pushNumbers(numbers: ArrayLike<number>): void {
    const start = this.length;
    this.resize(start + numbers.length);
    const { values, forms: kinds, length } = this;
    values.set(numbers, start);
    kinds.fill(forms.number, start, length);
    for (let row = start; row < length; row++)
      if (Number.isNaN(values[row])) kinds[row] = forms.empty;
  }

  pushDate(value: number): void {
    this.push(value, Number.isNaN(value) ? forms.empty : forms.date);
  }

  pushText(text: string): void {
    if (text === '') this.pushEmpty();
    else this.push(this.codeOf(text), forms.text);
  }

  codeOf(text: string): number {
    let code = this.#codes.get(text);
    if (code === undefined) {
      this.budget.spend(text);
      this.#codes.set(text, (code = this.texts.push(text) - 1));
    }
    return code;
  }

  /** Frees the storage of a column that has been interpreted. */
  release(): void {
    this.values = new Float64Array(0);
    this.forms = new Uint8Array(0);
    this.texts.length = 0;
    this.#codes.clear();
  }

  /** Makes room for this many cells in all. */
  reserve(room: number): void {
    if (room <= this.values.length) return;
    const [values, kinds] = [new Float64Array(room), new Uint8Array(room)];
    values.set(this.values);
    kinds.set(this.forms);
    [this.values, this.forms] = [values, kinds];
  }

  /** Drops the last cells, or adds ones that the caller then writes. */
  resize(length: number): void {
    if (length > this.values.length) this.reserve(Math.max(length, 2 * this.values.length));
    this.length = length;
  }
}

/** A number as the file spelled it. */
export function spell(value: number, form: number): string {
  const decimals = form < forms.point ? 0 : form % 32;
  const text = decimals > 0 && decimals < 15 ? value.toFixed(decimals) : String(value);
  return form >= forms.comma ? text.replace('.', ',') : text;
}

import { valueLabel } from '@riesz/core/columns';
import { type Cells, forms, spell } from '../cells/cells';
import { type DateOrder, orderShown, parseDate, type WrittenDate } from '../cells/dates';
import { type Mark, markShown, type Numeral, parseNumeral } from '../cells/numerals';
import { meansMissing, tidy, truthOf } from '../cells/words';

/** A distinct text of a column, and what it could be. */
export type Entry = { text: string; count: number; firstRow: number } &
  /** A word such as NA is missing only by custom, and may be a label. */
  (
    | { kind: 'missing'; byCustom: boolean }
    | { kind: 'word' }
    | { kind: 'number'; numeral: Numeral }
    | { kind: 'date'; date: WrittenDate }
    | { kind: 'truth'; value: number }
  );

/** What a column holds, counted before its type is chosen. */
export interface Survey {
  cells: Cells;
  /** In the order of `cells.texts`. */
  entries: Entry[];
  /** The number of cells of each kind. */
  counts: Record<Entry['kind'], number>;
  /** The first row that proves each decimal mark, and each order of day and month. */
  marks: Map<Mark, number>;
  orders: Map<DateOrder, number>;
  /** The first row with a number such as 1,234, by the mark in it. */
  doubtful: Map<Mark, number>;
}

/** Whether a plain numeral reads 1.234 or 1,234, where the mark could group thousands. */
export function isDoubtful(value: number, form: number): boolean {
  return form > forms.point && form % 32 === 3 && Math.abs(value) >= 1 && Math.abs(value) < 1000;
}

/** `listed` holds the user's words for a missing value. Without it, no word means that. */
function classify(text: string, listed?: ReadonlySet<string>): Entry {
  const [count, firstRow] = [0, -1];
  const isListed = text === '' || Boolean(listed?.size && listed.has(text.toLowerCase()));
  if (isListed || (listed && meansMissing(text)))
    return { text, count, firstRow, kind: 'missing', byCustom: !isListed };
  const numeral = parseNumeral(text);
  if (numeral) return { text, count, firstRow, kind: 'number', numeral };
  const date = parseDate(text);
  if (date) return { text, count, firstRow, kind: 'date', date };
  const value = truthOf(text);
  if (value !== undefined) return { text, count, firstRow, kind: 'truth', value };
  return { text, count, firstRow, kind: 'word' };
}

function noteFirst<Key>(rows: Map<Key, number>, key: Key | undefined, row: number): void {
  if (key !== undefined && row < (rows.get(key) ?? Infinity)) rows.set(key, row);
}

/** Empties the cells that hold one of some codes for a missing value. */
function blankCodes(cells: Cells, codes: readonly number[]): void {
  for (let row = 0; codes.length > 0 && row < cells.length; row++) {
    const form = cells.forms[row];
    if (form === forms.text || form === forms.date || !codes.includes(cells.values[row])) continue;
    cells.values[row] = NaN;
    cells.forms[row] = forms.empty;
  }
}

export function survey(
  cells: Cells,
  missingValues: readonly (string | number)[] = [],
  verbatim = false,
): Survey {
  const words = new Set(missingValues.map((value) => tidy(String(value)).toLowerCase()));
  const labelled = [...(cells.valueLabels ?? [])].flatMap(([code, label]) =>
    words.has(label.toLowerCase()) && Number.isNaN(Number(label)) ? code : [],
  );
  if (!verbatim) blankCodes(cells, [...labelled, ...[...words].filter(Boolean).map(Number)]);
  const entries = cells.texts.map((text) => classify(tidy(text), verbatim ? undefined : words));
  const found: Survey = {
    cells,
    entries,
    counts: { missing: 0, word: 0, number: 0, date: 0, truth: 0 },
    marks: new Map(),
    orders: new Map(),
    doubtful: new Map(),
  };
  countCells(found);
  for (const entry of entries) {
    if (entry.count === 0) continue;
    found.counts[entry.kind] += entry.count;
    if (entry.kind === 'date') noteFirst(found.orders, orderShown(entry.date), entry.firstRow);
    if (entry.kind !== 'number') continue;
    const mark = markShown(entry.numeral);
    noteFirst(found.marks, mark, entry.firstRow);
    if (!mark && entry.numeral.point !== entry.numeral.comma) {
      noteFirst(found.doubtful, entry.text.includes(',') ? ',' : '.', entry.firstRow);
    }
  }
  return found;
}

function countCells({ cells, entries, counts, marks, doubtful }: Survey): void {
  // The first row of a certain point, a doubtful point, a certain comma and a doubtful comma.
  const first = new Float64Array(4).fill(Infinity);
  const { forms: kinds, length } = cells;
  let plain = 0;
  for (let row = 0; row < length; row++) {
    const form = kinds[row];
    if (form === forms.number) plain++;
    else if (form === forms.empty) counts.missing++;
    else if (form === forms.date) counts.date++;
    else if (form === forms.text) {
      const entry = entries[cells.values[row]];
      if (entry.count++ === 0) entry.firstRow = row;
    } else {
      counts.number++;
      const slot = (form >= forms.comma ? 2 : 0) + (isDoubtful(cells.values[row], form) ? 1 : 0);
      if (row < first[slot]) first[slot] = row;
    }
  }
  counts.number += plain;
  first.forEach((row, slot) => noteFirst(slot % 2 ? doubtful : marks, slot < 2 ? '.' : ',', row));
}

export function kindAt({ cells, entries }: Survey, row: number): Entry['kind'] {
  const form = cells.forms[row];
  if (form === forms.text) return entries[cells.values[row]].kind;
  return form === forms.empty ? 'missing' : form === forms.date ? 'date' : 'number';
}

/** A cell as the file spelled it. */
export function textAt({ cells, entries }: Survey, row: number): string {
  const [value, form] = [cells.values[row], cells.forms[row]];
  if (form === forms.text) return entries[value].text;
  return form === forms.date ? valueLabel(cells, value) : spell(value, form);
}

/** The first row that passes a test, or -1. */
export function firstRow({ cells }: Survey, test: (row: number) => boolean): number {
  for (let row = 0; row < cells.length; row++) if (test(row)) return row;
  return -1;
}

/** The column's values, with each text replaced by the number that it stands for. */
export function valuesOf({ cells, entries }: Survey, read: (entry: Entry) => number): Float64Array {
  const values = cells.values.slice(0, cells.length);
  const numbers = Float64Array.from(entries, read);
  for (let row = 0; numbers.length > 0 && row < values.length; row++) {
    if (cells.forms[row] === forms.text) values[row] = numbers[values[row]];
  }
  return values;
}

import type { DateOrder } from '../cells/dates';
import type { Mark } from '../cells/numerals';
import { quoted } from '../faults';
import type { Settings } from '../options';
import { type Survey, textAt } from './survey';

/** How the user wants a column read. */
export type Reading = 'inferred' | 'categorical' | 'verbatim';

/** What the interpretation of one column needs to know of the file around it. */
export interface Context {
  name: string;
  reading: Reading;
  isId: boolean;
  settings: Settings;
  delimiter?: string;
  /** The decimal marks and the date orders that the file's columns prove. */
  marks: ReadonlySet<Mark>;
  orders: ReadonlySet<DateOrder>;
  /** `line 12` or `row 11`. */
  place(row: number): string;
  warn(code: string, message: string): void;
}

/** `"n.d." (line 12)`. */
export function cite(found: Survey, context: Context, row: number): string {
  return `${quoted(textAt(found, row))} (${context.place(row)})`;
}

export function only<Item>(items: Iterable<Item>): Item | undefined {
  const list = [...items];
  return list.length === 1 ? list[0] : undefined;
}

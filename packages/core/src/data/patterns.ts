import { RieszError } from '../errors';
import { listed, suggestion } from '../text';

/** Whether an entry in a list of columns could be a pattern, `smoke*`, or a range, `age:income`. */
export const isPattern = (entry: string): boolean => /\*|.:./s.test(entry);

/** Whether a name fits a pattern in which `*` stands for any text. */
export function fitsPattern(pattern: string, name: string): boolean {
  const [first, ...middle] = pattern.split('*');
  const last = middle.pop();
  if (last === undefined) return name === first;
  let at = name.startsWith(first) ? first.length : Infinity;
  for (const part of middle) {
    const found = name.indexOf(part, at);
    at = found < 0 || at === Infinity ? Infinity : found + part.length;
  }
  return at <= name.length - last.length && name.endsWith(last);
}

/** The ways to read an entry as a range. There are several if a name has a colon of its own. */
export const splitRange = (entry: string): [first: string, last: string][] =>
  Array.from(entry.matchAll(/(?<=.):(?=.)/gs), ({ index }) => [
    entry.slice(0, index).trim(),
    entry.slice(index + 1).trim(),
  ]);

/** Whether a list could stand for a column, as far as can be told without the data. */
export const mayInclude = (list: readonly string[], name: string): boolean =>
  list.some(
    (entry) => splitRange(entry).length > 0 || fitsPattern(entry.toLowerCase(), name.toLowerCase()),
  );

/** The first and last position of a range, if both its ends are columns. */
function locateRange(entry: string, names: readonly string[]): number[] | undefined {
  const ranges = splitRange(entry).map((ends) => ends.map((end) => names.indexOf(end)));
  return ranges.find((ends) => !ends.includes(-1));
}

function matchAs(entry: string, names: readonly string[], spellings: readonly string[]): string[] {
  const range = locateRange(entry, spellings);
  if (range) return names.slice(range[0], range[1] + 1);
  return names.filter((_, position) => fitsPattern(entry, spellings[position]));
}

/** The columns that one entry stands for, in their order. Case is ignored if nothing fits otherwise. */
export function matchColumns(entry: string, names: readonly string[]): string[] {
  if (!isPattern(entry) || names.includes(entry)) return [entry];
  const exact = matchAs(entry, names, names);
  if (exact.length > 0) return exact;
  return matchAs(
    entry.toLowerCase(),
    names,
    names.map((name) => name.toLowerCase()),
  );
}

function refuseUnmatched(entry: string, names: readonly string[]): never {
  const known = ` The columns are ${listed(names, 20)}.`;
  const [ends] = splitRange(entry);
  if (entry.includes('*') || !ends) {
    throw new RieszError('unknown-column', `No column matches the pattern "${entry}".${known}`);
  }
  const lower = new Set(names.map((name) => name.toLowerCase()));
  const absent = ends.find((end) => !lower.has(end.toLowerCase()));
  throw new RieszError(
    'unknown-column',
    absent === undefined
      ? `The range "${entry}" runs backwards, since "${ends[1]}" comes first in the data. Write "${ends[1]}:${ends[0]}".`
      : `The range "${entry}" needs a column "${absent}", which the data lacks.${suggestion(absent, names) || known}`,
  );
}

/** The columns that one entry stands for. A pattern or a range must match some. */
export function expandEntry(entry: string, names: readonly string[]): string[] {
  const matched = matchColumns(entry, names);
  return matched.length > 0 ? matched : refuseUnmatched(entry, names);
}

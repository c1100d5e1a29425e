import { existsSync, readFileSync } from 'node:fs';
import { cells, titleOf } from './cells';
import { fits, titleOfFit } from './minwage/fits';
import type { Entry } from './page/entry';
import { replaceFile } from './page/publish';

const keyOf = ({ section, title }: Pick<Entry, 'section' | 'title'>): string =>
  `${section}/${title}`;

const order = [
  ...cells.map((cell) => keyOf({ section: cell.section, title: titleOf(cell) })),
  ...fits.map((fit) => keyOf({ section: 'minwage', title: titleOfFit(fit) })),
];

/**
 * The record has a line for each cell of the page, so that one can be measured again without the
 * rest. This replaces the lines of the fresh entries, and returns all in the page's order.
 */
export function renewRecord(path: string, fresh: readonly Entry[]): Entry[] {
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n').filter(Boolean) : [];
  const recorded = lines.map((line) => JSON.parse(line) as Entry);
  const latest = new Map([...recorded, ...fresh].map((entry) => [keyOf(entry), entry]));
  const entries = order.flatMap((key) => latest.get(key) ?? []);
  replaceFile(path, entries.map((entry) => `${JSON.stringify(entry)}\n`).join(''));
  return entries;
}

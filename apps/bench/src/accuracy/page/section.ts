import type { Section } from '../cells';
import { type Entry, rowsOf } from './entry';
import { blocks } from './format';

/** Other pages link to the headings, so one stays even when it has no figures. */
export const headed = (title: string, body: string, sections: string): string =>
  blocks(
    `## ${title}`,
    body ||
      `Not measured for this version. \`npm run accuracy -- --section ${sections}\` measures it.`,
  );

export function section(
  all: readonly Entry[],
  title: string,
  name: Section,
  write: (entries: Entry[]) => string,
): string {
  const own = all.filter((entry) => entry.section === name);
  const isEmpty = [...rowsOf(own), ...rowsOf(own, 'second')].length === 0;
  return headed(title, isEmpty ? '' : write(own), name);
}

import { fitsPattern, isPattern, splitRange } from '@riesz/core/columns';
import { tidy } from '../cells/words';

/** A name without its case, its stray spaces and the variants that Unicode allows. */
export function foldName(name: string): string {
  return tidy(name).normalize('NFKC').replace(/\s+/g, ' ').toLowerCase();
}

/**
 * Tells which headers to keep, when it is asked about each in the file's order. It errs towards
 * keeping one, since a range's end, or a column of a pattern's very name, may be still to come.
 */
export function selectHeaders(asked: readonly string[]): (header: string) => boolean {
  const names = new Set(asked.map(foldName));
  const patterns = [...names].filter(isPattern);
  const ranges = patterns
    .flatMap(splitRange)
    .map(([first, last]) => ({ first, last, open: false }));
  return (header) => {
    const name = foldName(header);
    let isKept = names.has(name) || patterns.some((pattern) => fitsPattern(pattern, name));
    for (const range of ranges) {
      range.open ||= name === range.first;
      isKept ||= range.open;
      range.open &&= name !== range.last;
    }
    return isKept;
  };
}

function positionsBy(
  headers: readonly string[],
  key: (name: string) => string,
): Map<string, number[]> {
  const positions = new Map<string, number[]>();
  headers.forEach((header, position) => {
    const known = positions.get(key(header));
    if (known) known.push(position);
    else positions.set(key(header), [position]);
  });
  return positions;
}

/**
 * The frame's names in the file's order, each with the positions of the headers that it could mean.
 * A name that was asked for takes the closest headers that no closer name has taken.
 */
export function matchNames(
  headers: readonly string[],
  asked: readonly string[],
): Map<string, number[]> {
  const matched = new Map<string, number[]>();
  const taken = new Set<number>();
  for (const key of [(name: string): string => name, tidy, foldName]) {
    const positions = positionsBy(headers, key);
    for (const name of asked) {
      const free = positions.get(key(name))?.filter((position) => !taken.has(position)) ?? [];
      if (!matched.has(name) && free.length > 0) matched.set(name, free);
    }
    for (const position of [...matched.values()].flat()) taken.add(position);
  }
  for (const [name, positions] of positionsBy(headers, tidy)) {
    const free = positions.filter((position) => !taken.has(position));
    if (free.length > 0 && !matched.has(name)) matched.set(name, free);
  }
  return new Map([...matched].sort(([, a], [, b]) => a[0] - b[0]));
}

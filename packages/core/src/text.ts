import { distance } from 'fastest-levenshtein';

/** ` Did you mean "x"?` for the nearest candidate, or nothing when none is near. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  const fold = (text: string): string => text.normalize().trim().toLowerCase();
  let nearest: string | undefined;
  let least = Math.max(2, name.length / 2) + 0.5;
  for (const candidate of candidates) {
    const edits = distance(fold(name), fold(candidate));
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}

/** `1,629`, without the cost of loading a locale. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** `1,629 rows`, `1 row`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** `"a", "b" and 3 more`. */
export function listed(names: readonly (string | number)[], most = 8): string {
  const shown = names.slice(0, most).map((name) => JSON.stringify(name));
  if (names.length > most) shown.push(`${names.length - most} more`);
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

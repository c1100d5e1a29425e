import { type Frame, RieszError } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { listed } from '@riesz/core/messages';

/** Some columns, under the key that lists them. */
type Listed = readonly [key: string, names: readonly string[]];

/** A number counts once, a category once for each level after its first, and a constant not at all. */
function dimension(frame: Frame, names: readonly string[]): number {
  return [...new Set(names)].reduce((total, name) => {
    const column = frame.column(name);
    return total + Math.max(0, distinctValues(column, column.levels ? Infinity : 1).length - 1);
  }, 0);
}

/** The order condition: at least as many instruments as columns to instrument. */
export function checkOrder(
  frame: Frame,
  [key, endogenous]: Listed,
  [source, excluded]: Listed,
): void {
  const [needed, found] = [dimension(frame, endogenous), dimension(frame, excluded)];
  if (found >= needed) return;
  throw new RieszError(
    'underidentified',
    `There are fewer ${source} than ${key}: ${found} (${listed(excluded) || 'none'}) for ${needed} (${listed(endogenous)}). ` +
      `A category counts once for each level after its first, and a constant not at all. Add to "${source}", or remove from "${key}".`,
  );
}

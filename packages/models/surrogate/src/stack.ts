import { type Column, type Data, Frame, type LazyColumn, RieszError, toFrame } from '@riesz/core';
import { asCategorical, categoricalColumn } from '@riesz/core/columns';

/** The column of a stacked table that is 1 on the experiment's rows. */
export const marker = '(experimental)';

const isEmpty = ({ values }: Column): boolean => values.every(Number.isNaN);

const kindOf = ({ levels, calendar }: Column): string =>
  levels?.some((label) => Number.isNaN(Number(label)))
    ? 'labels'
    : calendar
      ? `${calendar}s`
      : 'numbers';

function stacked(name: string, tables: readonly [Frame, Frame]): Column {
  const parts = tables.map((table): Column =>
    table.has(name) ? table.column(name) : { values: new Float64Array(table.length).fill(NaN) },
  );
  const filled = parts.filter((part) => !isEmpty(part));
  const kinds = [...new Set(filled.map(kindOf))];
  if (kinds.length > 1) {
    throw new RieszError(
      'mismatched-column',
      `Column "${name}" holds ${kinds[0]} in the experimental table and ${kinds[1]} in the observational one. Code it the same way in both.`,
    );
  }
  const [split, length] = [tables[0].length, tables[0].length + tables[1].length];
  if (filled.some(({ levels }) => levels)) {
    // Each table numbers its own labels, so the codes cannot simply be joined.
    const [first, second] = parts.map(asCategorical);
    const joined = categoricalColumn(length, (row) =>
      row < split ? first.levels?.[first.values[row]] : second.levels?.[second.values[row - split]],
    );
    return { ...joined, order: first.order ?? second.order };
  }
  const values = new Float64Array(length);
  values.set(parts[0].values);
  values.set(parts[1].values, split);
  return { ...filled[0], values };
}

/**
 * Two samples as one table, the experiment first. A column that one of them lacks is missing on
 * its rows. The surrogate model tells them apart with no `experimental` option.
 */
export function stackSamples(experimental: Data, observational: Data): Frame {
  const tables = [toFrame(experimental), toFrame(observational)] as const;
  const length = tables[0].length + tables[1].length;
  const names = new Set(tables.flatMap((table) => table.names));
  return new Frame(length, [
    ...[...names].map((name): [string, LazyColumn] => [name, () => stacked(name, tables)]),
    [marker, { values: new Float64Array(length).fill(1, 0, tables[0].length) }],
  ]);
}

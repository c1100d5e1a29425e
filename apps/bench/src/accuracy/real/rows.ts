import type { Random } from '@riesz/core';
import type { Columns } from '@riesz/simulate';

/** `count` of the numbers below `total`, at random and none twice. */
export const sampleRows = (random: Random, total: number, count: number): number[] =>
  random.shuffle([...Array(total).keys()]).slice(0, count);

export const takeRows = (table: Columns, rows: readonly number[]): Columns =>
  Object.fromEntries(
    Object.entries(table).map(([name, column]) => [
      name,
      Array.isArray(column)
        ? rows.map((row) => column[row])
        : Float64Array.from(rows, (row) => column[row]),
    ]),
  );

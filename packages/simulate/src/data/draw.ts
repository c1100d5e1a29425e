import { createRandom, type Random } from '@riesz/core';
import { twoSidedP } from '@riesz/core/probability';
import type { Columns } from './design';

/** One row. A list `x` stands for the columns `x_1`, `x_2` and so on. */
export type Row = Readonly<Record<string, number | string | readonly number[]>>;

/** `x_1` up to `x_count`: the columns that a list in a row becomes. */
export const numbered = (stem: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${stem}_${index + 1}`);

export const logistic = (index: number): number => 1 / (1 + Math.exp(-index));

export const normalCdf = (z: number): number => (z < 0 ? twoSidedP(z) / 2 : 1 - twoSidedP(z) / 2);

export const bernoulli = (random: Random, chance: number): number =>
  Number(random.uniform() < chance);

export function normals(random: Random, count: number): number[] {
  const values: number[] = [];
  while (values.length < count) values.push(random.normal());
  return values;
}

/** Draws `n` units, each one row or several with the same keys, and lays them out as columns. */
export function drawUnits(
  n: number,
  seed: number,
  draw: (random: Random, unit: number) => Row | Row[],
): Columns {
  const random = createRandom(seed);
  const cells = new Map<string, (number | string)[][]>();
  const lists = new Set<string>();
  for (let unit = 1; unit <= n; unit++) {
    const drawn = draw(random, unit);
    for (const row of Array.isArray(drawn) ? drawn : [drawn]) {
      for (const key in row) {
        const value = row[key];
        let columns = cells.get(key);
        if (!columns) {
          if (typeof value === 'object') lists.add(key);
          columns = typeof value === 'object' ? value.map(() => []) : [[]];
          cells.set(key, columns);
        }
        if (typeof value !== 'object') columns[0].push(value);
        else for (let j = 0; j < value.length; j++) columns[j].push(value[j]);
      }
    }
  }
  return Object.fromEntries(
    [...cells].flatMap(([key, columns]) => {
      const names = lists.has(key) ? numbered(key, columns.length) : [key];
      return columns.map((values, j) => [
        names[j],
        typeof values[0] === 'string' ? (values as string[]) : new Float64Array(values as number[]),
      ]);
    }),
  );
}

/** A numeric column of generated data. */
export function numbers(data: Columns, name: string): Float64Array {
  const column = data[name];
  if (column instanceof Float64Array) return column;
  throw new TypeError(`The design has no numeric column "${name}".`);
}

/** The mean of a column over the rows that pass a test. */
export function meanWhere(values: Float64Array, test: (row: number) => boolean): number {
  const kept = values.filter((_, row) => test(row));
  return kept.reduce((total, value) => total + value, 0) / kept.length;
}

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Columns } from '@riesz/simulate';

function parse(path: string): Columns {
  const folder = process.env.RIESZ_DATA;
  if (!folder) throw new Error(`set RIESZ_DATA to the folder that holds ${path}.`);
  const bytes = readFileSync(join(folder, path));
  const [names, ...rows] = String(path.endsWith('.gz') ? gunzipSync(bytes) : bytes)
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.replaceAll('"', '').split(','));
  if (rows.some((row) => row.length !== names.length))
    throw new Error(`${path} has a row with more or fewer cells than its header.`);
  return Object.fromEntries(
    names.map((name, j) => {
      const cells = rows.map((row) => row[j]);
      const isText = cells.some((cell) => Number.isNaN(Number(cell)));
      return [name, isText ? cells : Float64Array.from(cells, (cell) => (cell ? +cell : NaN))];
    }),
  );
}

/** A CSV file under `RIESZ_DATA`, read when it is first asked for. No cell may hold a comma. */
export function publicTable(path: string): () => Columns {
  let table: Columns | undefined;
  return () => (table ??= parse(path));
}

/** A run's place, from 0, given its world: run r takes the world r past a multiple of a million. */
export const placeOfWorld = (seed: number): number => Math.max(0, (seed % 1_000_000) - 1);

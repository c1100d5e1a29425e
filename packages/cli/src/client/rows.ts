import { allRows, type Data, RieszError } from '@riesz/core';
import type { Result, RowValues, SavedResult } from '@riesz/inference';
import type { Channel } from './channel';

/** Past this many values, a client that wants those of a further estimate asks again by name. */
const MOST_VALUES = 2 ** 21;

/** A file of `length` doubles, and then as many 32-bit positions of rows. */
interface Part {
  file: string;
  length: number;
  regression?: string;
}

export type Parts = { parts: Part[] } | { error: { code: string; message: string } };

/** Each estimate's values by row, or null if left for later. The first has the rows' effects too. */
export type RowFiles = Record<
  string,
  { influence: Parts; weights: Parts; effects?: Parts; predictions?: Parts } | null
>;

const inOrder = (values: Float64Array): RowValues => ({ rows: allRows(values.length), values });

/** What a loaded result answers in place of each estimate's values. */
export function withoutRows({ estimates }: SavedResult): RowFiles {
  const { code, message } = new RieszError(
    'not-saved',
    'A saved result holds no values by row. Run its study again on the data.',
  );
  const none = { error: { code, message } };
  const own = { influence: none, weights: none, effects: none };
  return Object.fromEntries(estimates.map(({ name }) => [name, own]));
}

/** Writes the values by row of as many estimates as is cheap, or of only one. */
export async function writeRows(
  result: Result,
  channel: Channel,
  only?: string,
  newRows?: Data,
): Promise<RowFiles> {
  let [files, written] = [0, 0];
  async function write(compute: () => (RowValues & { regression?: string })[]): Promise<Parts> {
    try {
      const parts: Part[] = [];
      for (const { rows, values, regression } of compute()) {
        const file = `${files++}.bin`;
        await channel.write(file, [values, rows]);
        parts.push({ file, length: rows.length, regression });
        written += rows.length;
      }
      return { parts };
    } catch (error) {
      if (!(error instanceof RieszError)) throw error;
      return { error: { code: error.code, message: error.message } };
    }
  }

  const moments = result.estimand.graph.filter(({ kind }) => kind === 'moment');
  const names = [...result.estimates, ...moments].map(({ name }) => name);
  const entries: [string, RowFiles[string]][] = [];
  for (const name of only === undefined ? names : [only]) {
    const own =
      written + result.n >= MOST_VALUES && entries.length > 0
        ? null
        : {
            influence: await write(() => [result.influence(name)]),
            weights: await write(() => result.weights(name)),
          };
    const effects = entries.length === 0 && {
      effects: await write(() => [result.effects()]),
      predictions: newRows && (await write(() => [inOrder(result.predict(newRows))])),
    };
    entries.push([name, own && { ...own, ...effects }]);
  }
  return Object.fromEntries(entries);
}

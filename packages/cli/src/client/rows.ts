import { RieszError } from '@riesz/core';
import type { Result, RowValues } from '@riesz/inference';
import type { Channel } from './channel';

/** Past this many values, a client that wants those of a further estimate asks again by name. */
const MOST_VALUES = 2 ** 21;

/** A file of `length` doubles, and then as many 32-bit positions of rows. */
interface Part {
  file: string;
  length: number;
  regression?: string;
}

type Parts = { parts: Part[] } | { error: { code: string; message: string } };

/** The influence values and the weights of each estimate, or null where they were left for later. */
export type RowFiles = Record<string, { influence: Parts; weights: Parts } | null>;

/** Writes the values by row of as many estimates as is cheap, or of only one. */
export async function writeRows(
  result: Result,
  channel: Channel,
  only?: string,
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
    entries.push([name, own]);
  }
  return Object.fromEntries(entries);
}

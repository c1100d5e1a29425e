import { gather, positionsWhere } from '@riesz/core';
import type { Exits } from './exits';

/**
 * How many units of an arm each of its units stands for when it has an event, if each censored one hands
 * its own on to those that outlast it, and shares with those that enter. These are Kaplan and Meier's
 * steps. Rows come in order of exit, with the number at risk as each leaves.
 */
export function redistribute(
  { times, entries, failed }: Pick<Exits, 'times' | 'entries' | 'failed'>,
  marks: Uint8Array,
): { rows: Int32Array; atRisk: Int32Array; units: Float64Array } {
  const rows = positionsWhere(marks.length, (row) => marks[row] === 1).sort(
    (a, b) => times[a] - times[b] || failed[b] - failed[a],
  );
  const ascending = gather(entries, rows).sort();
  const units = new Float64Array(times.length).fill(Infinity);
  let [entered, remaining] = [0, rows.length];
  const atRisk = rows.map((row, i) => {
    while (ascending[entered] < times[row]) entered++;
    if (failed[row]) remaining -= units[row] = remaining / (entered - i);
    return entered - i;
  });
  return { rows, atRisk, units };
}

import type { CountTable } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { countOf, holding } from '../conditions';
import type { Exits } from './exits';
import type { Grid } from './grid';

/** Each interval of the grid with its counts, under a title that says how time was cut. */
export function describeGrid(
  { frame, causes }: Exits,
  { cuts, last, isExact }: Grid,
  arms: ReadonlyMap<string, Uint8Array>,
): CountTable {
  const ends = causes.map((cause) => holding(frame, cause));
  const rows = cuts.slice(1).map((end, j) => {
    const count = (marks: Uint8Array, test: (k: number) => boolean): number =>
      countOf(marks.map((mark, row) => mark & +test(last[row])));
    return [
      cuts[j],
      end,
      ...[...arms.values()].map((marks) => count(marks, (k) => k > j)),
      ...ends.map((marks) => count(marks, (k) => k === j + 1)),
    ];
  });
  const how = isExact
    ? 'at the time of each event, which loses nothing'
    : 'at the reported times and where exits are densest; censoring times move to the nearer end';
  return {
    title: `Time is cut into ${counted(rows.length, 'interval')}, ${how}`,
    columns: [
      'after',
      'up to',
      ...[...arms.keys()].map((name) => `${name} at risk`),
      ...['events', 'competing'].slice(0, causes.length),
    ],
    rows,
  };
}

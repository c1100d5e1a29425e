import type { CountTable } from '@riesz/core';
import { countUpTo } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { holding } from '../conditions';
import type { Exits } from './exits';
import type { Grid } from './grid';

/** The units at risk and the events between the cuts and the reported times, under a title that says how time was cut. */
export function describeGrid(
  { frame, causes, times, entries, isDelayed, resolution }: Exits,
  { cuts, isExact }: Grid,
  arms: ReadonlyMap<string, Uint8Array>,
  reported: readonly number[],
): CountTable {
  const isApart = (cut: number): boolean =>
    reported.every((time) => Math.abs(time - cut) > resolution);
  const inner = cuts.slice(1).filter((cut) => cut < reported[reported.length - 1] && isApart(cut));
  const ends = [...inner, ...reported].sort((a, b) => a - b);
  /** For each end, how many of the marked units have passed their time on a clock by then. */
  const countPast = (clock: Float64Array, marks: Uint8Array): number[] => {
    const own = clock.filter((_, row) => marks[row]).sort();
    return [-Infinity, ...ends].map((end) => countUpTo(own, end + resolution));
  };
  const atRisk = [...arms.values()].map((marks) => {
    const left = countPast(times, marks);
    return countPast(entries, marks).map((entered, j) => entered - left[j]);
  });
  const events = [
    ...causes.map((cause) => countPast(times, holding(frame, cause))),
    ...(isDelayed ? [countPast(entries, holding(frame, undefined))] : []),
  ];
  const rows = ends.map((end, j) => [
    ends[j - 1] ?? 0,
    end,
    ...atRisk.map((counts) => counts[j]),
    ...events.map((counts) => counts[j + 1] - counts[j]),
  ]);
  const moves = isDelayed ? 'entry or censoring' : 'censoring';
  const how = isExact
    ? `at the time of each event that ${moves} follows, which loses nothing`
    : `at cuts among the ${moves} times, which move to those cuts`;
  return {
    title: `Time is cut into ${counted(rows.length, 'interval')}, at the reported times and ${how}`,
    columns: [
      'after',
      'up to',
      ...[...arms.keys()].map((name) => `${name} at risk`),
      ...['events', 'competing'].slice(0, causes.length),
      ...(isDelayed ? ['entries'] : []),
    ],
    rows,
  };
}

import type { Column } from '@riesz/core';
import { countUpTo } from '@riesz/core/columns';

/**
 * When each trial began, for the regressions of a period that only trials up to `latest` outlast.
 * No unit of the later trials is left to stand for them, so they count as one with the latest of those
 * that go on: with as many as they are, or a third of those at most.
 */
export function poolStarts(starts: Float64Array, latest: number): Column {
  const ascending = starts.slice().sort();
  const running = countUpTo(ascending, latest);
  const standIns = Math.min(starts.length - running, Math.ceil(running / 3));
  const cap = ascending[running - standIns] ?? Infinity;
  return { values: starts.map((start) => Math.min(start, cap)) };
}

import type { Exits } from './exits';
import type { SurvivalOptions } from './options';

/** Time cut into intervals, which are numbered from 1. */
export interface Grid {
  /** Where each interval ends, after a 0 at which the first starts. */
  readonly cuts: readonly number[];
  /** For each unit, the last interval in which it is at risk: 0 for none, one too many if it outlasts all. */
  readonly last: Float64Array;
  /** Whether every event falls on a cut, so that the grid loses nothing. */
  readonly isExact: boolean;
}

/** The most intervals of an exact grid, and those of any other. With covariates they cost their square. */
const usualIntervals = { adjusted: { exact: 12, coarse: 8 }, plain: { exact: 100, coarse: 100 } };

/** How many of some ascending values are at most `limit`. */
function countUpTo(sorted: ArrayLike<number>, limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Adds cuts, each at the median of the interval that holds the most exits, until there are enough. */
function bisect(given: readonly number[], exits: Float64Array, count: number): number[] {
  const ends = [...given];
  while (ends.length < count) {
    const halves = ends.map((end, k) => {
      const inside = exits.subarray(
        k > 0 ? countUpTo(exits, ends[k - 1]) : 0,
        countUpTo(exits, end),
      );
      const before = inside.filter((time) => time < end);
      return {
        k,
        size: before.length,
        at: before[Math.min(before.length, (inside.length + 1) >> 1) - 1],
      };
    });
    const fullest = halves.reduce((most, half) => (half.size > most.size ? half : most));
    if (fullest.size === 0) break;
    ends.splice(fullest.k, 0, fullest.at);
  }
  return ends;
}

/**
 * Cuts at the reported times and at each time of an event; if those are too many, where the exits
 * are densest. A censored unit is at risk through its interval if it outlasted over half of the
 * interval's events, and otherwise not at all. That rounding errs both ways, and so leaves a bias of
 * second order in the interval's length.
 */
export function cutTime(
  { times, failed }: Exits,
  reported: readonly number[],
  { covariates = [], intervals }: SurvivalOptions,
): Grid {
  const usual = covariates.length > 0 ? usualIntervals.adjusted : usualIntervals.plain;
  const end = reported[reported.length - 1];
  const events = times.filter((time, row) => failed[row] && time <= end).sort();
  const exact = [...new Set([...events, ...reported])].sort((a, b) => a - b);
  const isExact = exact.length <= Math.max(intervals ?? usual.exact, reported.length);
  const ends = isExact
    ? exact
    : bisect(reported, times.filter((time) => time <= end).sort(), intervals ?? usual.coarse);
  const passed = [0, ...ends.map((time) => countUpTo(events, time))];

  const last = times.map((time, row) => {
    const before = countUpTo(ends, time);
    if (ends[before - 1] === time) return before;
    if (failed[row] || before === ends.length) return before + 1;
    const lead = 2 * countUpTo(events, time) - passed[before] - passed[before + 1];
    const isTied = lead === 0 && passed[before] < passed[before + 1];
    // Ties go up and down in turn.
    return before + Number(lead > 0 || (isTied && before % 2 === 0));
  });
  return { cuts: [0, ...ends], last, isExact };
}

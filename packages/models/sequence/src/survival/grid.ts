import { positionsWhere } from '@riesz/core';
import { countUpTo } from '@riesz/core/columns';
import { countOf } from '../conditions';
import type { Exits } from './exits';
import type { SurvivalOptions } from './options';
import { refine, tally } from './rounding';
import { amplyAtRisk } from './times';

/** For each unit, the first and the last interval in which it is at risk. In none, if the last comes first. */
interface Stay {
  readonly first: Float64Array;
  readonly last: Float64Array;
}

/**
 * Time cut into intervals, which are numbered from 1. Events keep their own times, and only
 * censoring and entry move to the cuts. So the grid need not know which times are reported.
 */
export interface Grid extends Stay {
  /** Where each interval ends, after the start of the first. The last has no end. */
  readonly cuts: readonly number[];
  /** The last event at which the arms are still followed. */
  readonly end: number;
  /** Whether nothing moved past an event of its own arm, so that the grid loses nothing. */
  readonly isExact: boolean;
}

/** Those of the marked units that are at risk in interval `k`. */
export const atRiskIn = ({ first, last }: Stay, marks: Uint8Array, k: number): Uint8Array =>
  marks.map((mark, row) => mark & +(first[row] <= k && k <= last[row]));

/** With covariates each interval costs regressions, so cutting stops at an error of this many standard errors. */
const negligible = 0.2;
/** The most intervals by default. A clock with no more ticks than the first of these is never rounded. */
const usualIntervals = { adjusted: 40, plain: 100 };

/** Moves an arm's censoring back to the last cut that two of its units outlast, so that some can stand in. */
function keepStandIns(
  last: Float64Array,
  failed: Uint8Array,
  marks: Uint8Array,
  count: number,
): void {
  const isLost = (row: number): boolean => !failed[row] && last[row] < count;
  const shared =
    last
      .filter((_, row) => marks[row] && !isLost(row))
      .sort()
      .at(-2) ?? 1;
  for (let row = 0; row < last.length; row++)
    if (marks[row] && isLost(row)) last[row] = Math.min(last[row], shared - 1);
}

/** Where the moves leave an arm few units in an interval, all that spent any time there count. */
function keepRiskSets(moved: Stay, whole: Stay, marks: Uint8Array, count: number): void {
  for (let k = 1; k <= count; k++) {
    if (countOf(atRiskIn(moved, marks, k)) >= amplyAtRisk) continue;
    atRiskIn(whole, marks, k).forEach((mark, row) => {
      if (!mark) return;
      moved.first[row] = Math.min(moved.first[row], k);
      moved.last[row] = Math.max(moved.last[row], k);
    });
  }
}

/**
 * Cuts the follow-up, as far as `reach`, where censoring or entry mingles with events. Inside an interval
 * an arm's earlier ones move to the start and its later ones to the end, so that their errors cancel.
 */
export function cutTime(
  { times, entries, isDelayed, failed }: Exits,
  arms: readonly Uint8Array[],
  reach: number,
  { covariates = [], intervals: most }: SurvivalOptions,
): Grid {
  const events = Float64Array.from(
    new Set(times.filter((time, row) => failed[row] && time <= reach)),
  ).sort();
  const end = events.length;
  const [entered, exited] = [entries, times].map((own) =>
    Int32Array.from(own, (time) => (time > reach ? end + 1 : countUpTo(events, time))),
  );
  const isAdjusted = covariates.length > 0;
  const ticks = new Set([...times, ...entries.filter(Number.isFinite)]);
  const isCoarse = isAdjusted && ticks.size > usualIntervals.adjusted;
  const intervals = refine(
    arms.map((marks) => tally({ entered, exited, failed }, marks, end)),
    {
      tolerance: isCoarse ? negligible : 0,
      most: most ?? usualIntervals[isAdjusted ? 'adjusted' : 'plain'],
      // Each interval's hazard is then a regression on its own units.
      least: isAdjusted && isDelayed ? amplyAtRisk : 0,
    },
  );

  const starts = intervals.map(({ start }) => start);
  const whole = {
    first: times.map(
      (_, row) => countUpTo(starts, entered[row]) + +(entered[row] >= Math.max(1, end)),
    ),
    last: times.map((_, row) => countUpTo(starts, exited[row] - failed[row])),
  };
  // A unit in an arm that is not compared counts only as part of the population.
  const moved = { first: new Float64Array(times.length).fill(1), last: times.map(() => 0) };
  arms.forEach((marks, arm) => {
    for (const row of positionsWhere(marks.length, (own) => marks[own] === 1)) {
      const [first, last] = [whole.first[row], whole.last[row]];
      const isInside = exited[row] < end && !failed[row];
      moved.last[row] = last - +(isInside && exited[row] <= intervals[last - 1].censoring[arm]);
      const next = first + +(entered[row] > (intervals.at(first - 1)?.entry[arm] ?? Infinity));
      moved.first[row] = failed[row] && exited[row] <= end ? Math.min(next, last) : next;
    }
    if (isAdjusted && isDelayed) keepRiskSets(moved, whole, marks, intervals.length);
    else if (isAdjusted) keepStandIns(moved.last, failed, marks, intervals.length);
  });
  return {
    ...moved,
    cuts: [-Infinity, ...starts.slice(1).map((position) => events[position - 1]), Infinity],
    end: events.at(-1) ?? 0,
    isExact: intervals.every(({ error }) => error === 0),
  };
}

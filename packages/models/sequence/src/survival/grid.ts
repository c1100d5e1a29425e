import { countUpTo } from '@riesz/core/columns';
import type { Exits } from './exits';
import type { SurvivalOptions } from './options';
import { redistribute } from './redistribute';

/**
 * Time cut into intervals, which are numbered from 1. Events keep their own times, and only
 * censoring moves to the cuts. So the grid need not know which times are reported.
 */
export interface Grid {
  /** Where each interval ends, after the start of the first. The last has no end. */
  readonly cuts: readonly number[];
  /** For each unit, the last interval in which it is at risk: 0 for none. */
  readonly last: Float64Array;
  /** Whether no censoring moved past an event of its own arm, so that the grid loses nothing. */
  readonly isExact: boolean;
}

/** With covariates each interval costs regressions, so cutting stops at an error of this many standard errors. */
const negligible = 0.2;
/** The most intervals by default. A clock with no more ticks than the first of these is never rounded. */
const usualIntervals = { adjusted: 40, plain: 100 };

/** One arm by position, which is the number of event times, of any arm, that have passed. */
interface Tally {
  /** The units censored after that event time, and before the next. */
  readonly censored: Float64Array;
  /** The variance of the cumulative hazard. One unit too many at risk lowers that hazard by as much as this rises. */
  readonly variance: Float64Array;
}

function tally(positions: Int32Array, failed: Uint8Array, marks: Uint8Array, end: number): Tally {
  const [censored, events] = [new Float64Array(end + 2), new Float64Array(end + 2)];
  let atRisk = 0;
  positions.forEach((position, row) => {
    (failed[row] ? events : censored)[position] += marks[row];
    atRisk += marks[row];
  });
  const variance = new Float64Array(end + 1);
  for (let p = 1; p <= end; p++) {
    atRisk -= events[p - 1] + censored[p - 1];
    variance[p] = variance[p - 1] + (events[p] && events[p] / atRisk ** 2);
  }
  return { censored, variance };
}

/** How one arm's censoring inside an interval moves to its ends. */
interface Rounding {
  /** Those up to this position move to the start. */
  readonly divide: number;
  /** What the moves one way add to the cumulative hazard, in its standard errors. The others take it back. */
  readonly error: number;
  /** The position at which a cut would remove most of that. */
  readonly centre: number;
}

function round({ censored, variance }: Tally, start: number, end: number): Rounding {
  const down = (p: number): number => censored[p] * (variance[p] - variance[start]);
  const up = (p: number): number => censored[p] * (variance[end] - variance[p]);
  let [divide, over, under] = [start, 0, 0];
  for (let p = start + 1; p < end; p++) under += up(p);
  for (let p = start + 1; p < end; p++) {
    if (censored[p] === 0) continue;
    if (up(p) === 0 || (down(p) > 0 && over + down(p) - (under - up(p)) >= under - over)) break;
    [divide, over, under] = [p, over + down(p), under - up(p)];
  }
  const moves = censored
    .subarray(start + 1, end)
    .map((_, j) => (start + 1 + j <= divide ? down : up)(start + 1 + j));
  for (let j = 1; j < moves.length; j++) moves[j] += moves[j - 1];
  const total = moves.at(-1) ?? 0;
  const centre = start + 1 + moves.findIndex((sum) => sum >= total / 2);
  const error = total && Math.max(over, total - over) / Math.sqrt(variance[centre]);
  return { divide, error, centre };
}

interface Interval {
  readonly start: number;
  readonly end: number;
  readonly arms: readonly Rounding[];
  readonly worst: Rounding;
}

/** Cuts the interval with the largest error in two, until all are tolerable or there are enough. */
function refine(
  tallies: readonly Tally[],
  end: number,
  tolerance: number,
  most: number,
): Interval[] {
  const between = (start: number, end: number): Interval => {
    const arms = tallies.map((own) => round(own, start, end));
    return { start, end, arms, worst: arms.reduce((a, b) => (b.error > a.error ? b : a)) };
  };
  const intervals = [between(0, end)];
  while (intervals.length < most) {
    const errors = intervals.map(({ worst }) => worst.error);
    const k = errors.indexOf(Math.max(...errors));
    const { start, end, worst } = intervals[k];
    if (worst.error <= tolerance) break;
    intervals.splice(k, 1, between(start, worst.centre), between(worst.centre, end));
  }
  return intervals;
}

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

/**
 * Cuts the follow-up, as far as `reach`, where censoring mingles with events. Inside an interval an
 * arm's earlier censoring moves to the start and its later to the end, so that their errors cancel.
 */
export function cutTime(
  { times, failed }: Exits,
  arms: readonly Uint8Array[],
  reach: number,
  { covariates = [], intervals: most }: SurvivalOptions,
): Grid {
  const events = Float64Array.from(
    new Set(times.filter((time, row) => failed[row] && time <= reach)),
  ).sort();
  const end = events.length;
  const positions = Int32Array.from(times, (time) =>
    time > reach ? end + 1 : countUpTo(events, time),
  );
  const isAdjusted = covariates.length > 0;
  const isCoarse = isAdjusted && new Set(times).size > usualIntervals.adjusted;
  const intervals = refine(
    arms.map((marks) => tally(positions, failed, marks, end)),
    end,
    isCoarse ? negligible : 0,
    most ?? usualIntervals[isAdjusted ? 'adjusted' : 'plain'],
  );

  const starts = intervals.map(({ start }) => start);
  const last = times.map((_, row) => {
    const [position, arm] = [positions[row], arms.findIndex((marks) => marks[row])];
    // A unit in an arm that is not compared counts only as part of the population.
    if (arm < 0) return 0;
    const k = countUpTo(starts, position - failed[row]);
    if (failed[row] || position >= end) return k;
    return position <= intervals[k - 1].arms[arm].divide ? k - 1 : k;
  });
  for (const marks of isAdjusted ? arms : []) keepStandIns(last, failed, marks, intervals.length);
  return {
    cuts: [-Infinity, ...starts.slice(1).map((position) => events[position - 1]), Infinity],
    last,
    isExact: intervals.every(({ worst }) => worst.error === 0),
  };
}

/**
 * The moves cancel over a whole interval, but not within it: too few are at risk early on, and too
 * many later. So each event counts by its step in its arm's Kaplan–Meier curve, over its step once
 * censoring has moved. What error is left is that of the censoring's dependence on the covariates.
 */
export function weighEvents(
  { times, failed }: Exits,
  { cuts, last }: Grid,
  arms: readonly Uint8Array[],
): Float64Array {
  const moved = times.map((time, row) => (failed[row] ? time : cuts[last[row]]));
  const weights = new Float64Array(times.length).fill(1);
  for (const marks of arms) {
    const [{ rows, units }, rounded] = [times, moved].map((own) =>
      redistribute(own, failed, marks),
    );
    for (const row of rows) if (failed[row]) weights[row] = units[row] / rounded.units[row];
  }
  return weights;
}

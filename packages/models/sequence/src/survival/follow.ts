import { col, type Formula, type Mean, regression, type RegressionOptions } from '@riesz/core';
import { countUpTo } from '@riesz/core/columns';
import type { Arm } from '@riesz/core/model';

/** The data on a grid, as formulas see it. */
export interface Follow {
  /** The columns that hold the first and the last interval in which each unit is at risk. */
  readonly first: string;
  readonly last: string;
  /** Whether every unit is at risk in the first interval. */
  readonly allEnter: boolean;
  /** The column that holds each unit's time. */
  readonly exit: string;
  /** The column that holds how much each event counts: 1, if the grid loses nothing. */
  readonly counts: string;
  readonly cuts: readonly number[];
  /** The last event at which the arms are still followed. */
  readonly end: number;
  /** Whether any unit enters after time 0. */
  readonly isDelayed: boolean;
  /** The earliest entry. No event before it could be seen, so that time is free of error too. */
  readonly origin: number;
  /** The first interval of the last unit to enter. */
  readonly latestFirst: number;
  readonly treatment: string;
  readonly covariates: readonly string[];
  /** By their names in the estimates. */
  readonly arms: ReadonlyMap<string, FollowedArm>;
  readonly causes: readonly Cause[];
  /** The times to report. */
  readonly times: readonly number[];
  /** An event this soon after a time is at that time. */
  readonly resolution: number;
}

export interface FollowedArm {
  /** Its value of the treatment. */
  readonly value: Arm;
  /** The units that its risks are averaged over, if not all. */
  readonly among?: Formula;
  /** The first interval in which any of its units is at risk. */
  readonly start: number;
  /** That or later intervals after which some of them are censored, or others enter, ascending. */
  readonly changes: readonly number[];
  /** For each cause, the times of its events, ascending. */
  readonly events: readonly Float64Array[];
}

export interface Cause {
  /** What its estimates' names start with. */
  readonly prefix: string;
  readonly happened: Formula;
  /** The times of its events in the arms, ascending. */
  readonly events: Float64Array;
  /** With covariates, the column that scores how early each unit had it. */
  readonly earliness: string;
}

/** Means, and formulas in them, that define each arm's risks and restricted mean at each reported time. */
export interface Incidence {
  readonly means: Map<string, Mean>;
  readonly derived: Map<string, Formula>;
  /** Where they are weighted means, the moment that defines each. */
  readonly moments?: Map<string, Mean>;
  /** Sets of means, each on one risk set. */
  readonly riskSets?: string[][];
}

export const restricted = 'restricted mean ';

export const nameAt = (name: string, time: number): string => `${name},time=${time}`;

export const anyCause = ({ causes }: Follow): Formula =>
  causes.map(({ happened }) => happened).reduce((a, b) => a.or(b));

/** That a unit is at risk in interval `k`; nothing, if all are. */
export function atRisk(
  { first, last, isDelayed, allEnter }: Follow,
  k: number,
): Formula | undefined {
  if (isDelayed) return col(first).le(k).and(col(last).ge(k));
  return k > 1 || !allEnter ? col(last).ge(k) : undefined;
}

/** For the names of regressions among the units that pass cut `k`. */
export const after = ({ cuts }: Follow, k: number): string => (k > 0 ? `, after ${cuts[k]}` : '');

/**
 * The regressions among the units that pass each cut. A learner learns once there, from how early they
 * have a cause. Every outcome is like that regression, so none depends on which others are wanted.
 */
export function listSites(
  follow: Follow,
  { prefix, earliness, events }: Cause,
): RegressionOptions[] {
  return follow.cuts.map((cut, k) => {
    const site = { given: [...follow.covariates, follow.treatment], among: atRisk(follow, k + 1) };
    // Scaled to the risk that remains, so that any outcome has a slope of 1 or less in it.
    const remaining = Math.max(1, events.length - countUpTo(events, cut));
    const target = col(earliness).times((2 * events.length) / remaining);
    const name = `${prefix}earliness${after(follow, k)}`;
    return { ...site, like: regression(target, { ...site, name }) };
  });
}

/** The latest of some ascending times that is not after `limit`. */
export const latestBy = (times: Float64Array, limit: number): number =>
  times[countUpTo(times, limit) - 1] ?? -Infinity;

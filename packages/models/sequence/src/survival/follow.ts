import type { Formula, Mean } from '@riesz/core';
import { countUpTo } from '@riesz/core/columns';
import type { Arm } from '@riesz/core/model';

/** The data on a grid, as formulas see it. */
export interface Follow {
  /** The column that holds the last interval in which each unit is at risk. */
  readonly last: string;
  /** Whether every unit is at risk in the first interval. */
  readonly allEnter: boolean;
  /** The column that holds each unit's time. */
  readonly exit: string;
  /** With covariates, the column that holds how much each event counts: 1, if the grid loses nothing. */
  readonly counts: string;
  readonly cuts: readonly number[];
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
  /** The intervals after which some of its units are censored, ascending. */
  readonly losses: readonly number[];
  /** For each cause, the times of its events, ascending. */
  readonly events: readonly Float64Array[];
}

export interface Cause {
  /** What its estimates' names start with. */
  readonly prefix: string;
  readonly happened: Formula;
  /** With covariates, the column that scores how early each unit had it. */
  readonly earliness: string;
}

/** Means, and formulas in them, that define each arm's risks and restricted mean at each reported time. */
export interface Incidence {
  readonly means: Map<string, Mean>;
  readonly derived: Map<string, Formula>;
  /** Where the means are risks themselves: those of each arm and cause, in order of time. */
  readonly rising?: string[][];
}

export const restricted = 'restricted mean ';

export const nameAt = (name: string, time: number): string => `${name},time=${time}`;

export const anyCause = ({ causes }: Follow): Formula =>
  causes.map(({ happened }) => happened).reduce((a, b) => a.or(b));

/** The latest of some ascending times that is not after `limit`. */
export const latestBy = (times: Float64Array, limit: number): number =>
  times[countUpTo(times, limit) - 1] ?? -Infinity;

import { type Column, type CountTable, sum } from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';
import type { Trial } from './starts';

/** So many periods of follow-up are always worth their cost. */
const ampleFollowUp = 40_000;

/** Roberts' sequence, which spreads the trials that are kept evenly over units and over each unit's starts. */
const lot = ({ unit, start }: Trial): number => (0.7548776662 * unit + 0.569840291 * start) % 1;

export interface TrialSample {
  readonly isFollowed: (trial: Trial) => boolean;
  /** Those that are followed whatever their treatment, and so stand for all trials. */
  readonly isTypical: (trial: Trial) => boolean;
  readonly table: CountTable;
}

/** The periods of follow-up that are spent on a row which several trials hold. Any other row has its own. */
const perSharedRow = 0.4;

/** The share of some trials to follow: all, if they do not overlap. */
function shareOf(trials: readonly Trial[]): number {
  const rows = trials.flatMap((trial) => trial.rows);
  const worth = new Map<number, number>();
  for (const row of rows) worth.set(row, worth.has(row) ? perSharedRow : 1);
  return Math.max(ampleFollowUp, sum(Float64Array.from(worth.values()))) / rows.length;
}

/**
 * A unit that stays untreated enters every trial, and those repeat one another. So, if `samples`, a share
 * of the trials of each first treatment is followed, by lot.
 */
export function sampleTrials(
  trials: readonly Trial[],
  samples: boolean,
  arms?: Column,
): TrialSample {
  const armOf = (trial: Trial): number => arms?.values[trial.rows[0]] ?? 0;
  const groups = new Map<number, Trial[]>();
  for (const trial of trials)
    if (!groups.get(armOf(trial))?.push(trial)) groups.set(armOf(trial), [trial]);
  const shares = new Map([...groups].map(([arm, own]) => [arm, samples ? shareOf(own) : 1]));
  const least = Math.min(...shares.values());
  const isFollowed = (trial: Trial): boolean => lot(trial) < (shares.get(armOf(trial)) ?? 1);
  const counts = [...groups]
    .sort(([a], [b]) => a - b)
    .map(([arm, own]) => [
      arms ? valueLabel(arms, arm) : 'any',
      new Set(own.map(({ unit }) => unit)).size,
      own.length,
      own.filter(isFollowed).length,
    ]);
  return {
    isFollowed,
    isTypical: (trial) => lot(trial) < least,
    table: {
      title: 'Trials by their first treatment',
      columns: ['treatment', 'units', 'trials', 'followed'],
      rows: counts,
    },
  };
}

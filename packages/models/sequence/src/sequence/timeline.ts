import { col, type Dropped, type Formula, type Frame, type Warning } from '@riesz/core';
import { conditionOf } from '@riesz/core/model';
import { allOf, holding } from '../conditions';
import { periodsIn, type SequenceOptions } from './options';

export interface Period {
  /** Its number, or its time in long data. */
  readonly label: string;
  /** Where it lies on the axis of a risk curve. */
  readonly at: number;
  readonly covariates: readonly string[];
  readonly treatment: string;
  readonly observed?: Formula;
  readonly event?: Formula;
  /** Long data: whether the unit's rows go on, which is settled after the period's event. */
  readonly continues?: Formula;
}

/** Wide or long data, as one row a unit. */
export interface Timeline {
  readonly frame: Frame;
  readonly baseline: readonly string[];
  readonly periods: readonly Period[];
  readonly outcome?: string;
  readonly warnings: readonly Warning[];
  readonly dropped: readonly Dropped[];
  /** The column that a name stands for in a policy's formula for period `t`. */
  columnAt(name: string, t: number): string;
}

/** What a unit must do in a period to enter the next. */
export const survives = ({ observed, event, continues }: Period): Formula | undefined =>
  allOf([observed, event?.not(), continues]);

/** For each period, and then for the outcome, marks the units that are still seen and have had no event. */
export function riskSets({ frame, periods }: Pick<Timeline, 'frame' | 'periods'>): Uint8Array[] {
  const sets = [holding(frame, undefined)];
  for (const [t, period] of periods.entries()) sets.push(holding(frame, survives(period), sets[t]));
  return sets;
}

export function wideTimeline(frame: Frame, options: SequenceOptions): Timeline {
  const periods = periodsIn(options).map(({ covariates = [], treatment, observed, event }, t) => ({
    label: String(t + 1),
    at: t + 1,
    covariates,
    treatment,
    observed: observed === undefined ? undefined : conditionOf(frame, observed, 'observed'),
    event: event === undefined ? undefined : conditionOf(frame, event, 'event'),
  }));
  const { covariates: baseline = [], outcome } = options;
  return { frame, baseline, periods, outcome, warnings: [], dropped: [], columnAt: (name) => name };
}

export const hasEvents = ({ periods }: Timeline): boolean => periods.some(({ event }) => event);

/** Beside events, the outcome is the last of them, so it too must be 0 or 1. */
export function outcomeOf(timeline: Timeline): Formula | undefined {
  const { frame, outcome } = timeline;
  if (outcome === undefined) return undefined;
  return hasEvents(timeline) ? conditionOf(frame, col(outcome), 'outcome') : col(outcome);
}

import {
  col,
  type CountTable,
  type Dropped,
  type Formula,
  type Frame,
  type Warning,
} from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { allOf, holding } from '../../conditions';

export interface Treatment {
  readonly column: string;
  /** As the study names it: `dose`, where the column is `dose@2004`. */
  readonly name: string;
  /** The number of the last period that it stands for. */
  readonly until: number;
}

/** How a period can end for a unit, in the order in which they are settled. */
export interface Ends {
  readonly observed?: Formula;
  readonly competing?: Formula;
  readonly event?: Formula;
  /** Long data: whether the unit's rows go on. */
  readonly continues?: Formula;
  /** The outcome of a unit whose rows end here, if it has then completed its sequence. */
  readonly completed?: Formula;
}

/** A period with at most one treatment. One with several is as many of these in a row. */
export interface Period extends Ends {
  /** Its place among the study's periods, from 0. */
  readonly number: number;
  /** Its number from 1, or its time in long data. */
  readonly label: string;
  /** Where it lies on the axis of a risk curve. */
  readonly at: number;
  readonly covariates: readonly string[];
  /** Inputs of this period's regressions alone, which stand for what the history leaves out. */
  readonly summaries?: readonly string[];
  readonly treatment?: Treatment;
}

/** Wide or long data, as one row a unit. */
export interface Timeline {
  readonly frame: Frame;
  readonly baseline: readonly string[];
  readonly periods: readonly Period[];
  readonly outcome?: Formula;
  /** If the history is summarised, how many of the latest periods it holds whole. */
  readonly recent?: number;
  /** The columns that mark the units that are followed, and those that estimates are averaged over, if not all. */
  readonly followed?: string;
  readonly population?: string;
  /** Where trials are sampled, the column that holds the last period that the data could follow each in. */
  readonly limit?: string;
  readonly warnings: readonly Warning[];
  readonly dropped: readonly Dropped[];
  readonly tables?: readonly CountTable[];
  /** The column that a name stands for in a policy's formula for the period with this number. */
  columnAt(name: string, number: number): string;
  /** What the columns of one measurement have in common over the periods. */
  readonly stemOf: (column: string) => string;
}

export interface WrittenPeriod extends Pick<Period, 'label' | 'at' | 'covariates'> {
  readonly treatments: readonly Omit<Treatment, 'until'>[];
  readonly ends: Ends;
}

/** A column that periods share is given in the first of them, and stands for them all. */
export function splitPeriods(written: readonly WrittenPeriod[]): Period[] {
  const users = (wanted: string): number[] =>
    [...written.keys()].filter((t) =>
      written[t].treatments.some(({ column }) => column === wanted),
    );
  return written.flatMap(({ label, at, covariates, treatments, ends }, number) => {
    const given = treatments
      .filter(({ column }) => users(column)[0] === number)
      .map((treatment) => ({ ...treatment, until: Math.max(...users(treatment.column)) }));
    return (given.length > 0 ? given : [undefined]).map((treatment, k, { length }) => ({
      number,
      label,
      at,
      covariates: k === 0 ? covariates : [],
      treatment,
      ...(k === length - 1 && ends),
    }));
  });
}

export const flagged = (name?: string): Formula | undefined =>
  name === undefined ? undefined : col(name);

/** That a unit had neither event in a period. */
export const eventFree = ({ competing, event }: Ends): Formula | undefined =>
  allOf([competing?.not(), event?.not()]);

/** What a unit must do in a period to enter the next. */
export const survives = (ends: Ends): Formula | undefined =>
  allOf([ends.observed, ends.competing?.not(), ends.event?.not(), ends.continues]);

/** For each period, and then for the outcome, marks the units that are still seen and have had no event. */
export function riskSets({ frame, periods, followed }: Timeline): Uint8Array[] {
  const sets = [holding(frame, flagged(followed))];
  for (const [t, period] of periods.entries()) sets.push(holding(frame, survives(period), sets[t]));
  return sets;
}

export const treatmentColumns = (periods: readonly Period[]): string[] =>
  periods.flatMap(({ treatment }) => treatment?.column ?? []);

/** Whether the result is a risk. */
export const hasEvents = ({ periods }: Pick<Timeline, 'periods'>): boolean =>
  periods.some(({ event, competing }) => event ?? competing);

/** Whether learners fit the levels of a treatment apart. */
export function makesCells(frame: Frame, treatment: string): boolean {
  const column = frame.column(treatment);
  return column.levels !== undefined || distinctValues(column, 2).length <= 2;
}

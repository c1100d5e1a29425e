import { type Frame, gather, positionsWhere, type Prepared } from '@riesz/core';
import { distinctValues, gatherRows, sortValues } from '@riesz/core/columns';
import {
  type Call,
  evaluate,
  isEstimated,
  mentioned,
  type Stage,
  type Term,
} from '@riesz/core/engine';
import { rowsOf, type Sample, treatmentsOf } from '@riesz/regression';
import { furtherConditions } from '../factors';
import type { Sides } from './separation';

/** Rows that a regression has to compare. It cannot if its covariates separate every pair of `sides`. */
export interface Comparison {
  /** The columns in which the sides differ. */
  readonly columns: readonly string[];
  readonly sides: Iterable<Sides>;
}

/**
 * A comparison matters once this share of the rows that use a regression rest on it. Rows are lost to
 * follow-up by the calendar, and so by their covariates; a subgroup that is no treatment gets more room.
 */
const LEAST_SHARE = { treatment: 0.05, subgroup: 0.5 };

/** Where a dose is cut, among its distinct values. They are uneven, so as not to fall between equal groups. */
const CUTS = [0.29, 0.53, 0.71];

const where = (rows: Int32Array, test: (position: number) => boolean): Int32Array =>
  gatherRows(rows, positionsWhere(rows.length, test));

/** The rows with lower and higher values of a dose, at a few cuts. */
export function compareDoses(frame: Frame, name: string, rows: Int32Array): Comparison {
  const values = gather(frame.column(name).values, rows);
  const sorted = sortValues(values);
  const distinct = gather(
    sorted,
    positionsWhere(sorted.length, (i) => i === 0 || sorted[i] !== sorted[i - 1]),
  );
  const cuts = new Set(CUTS.map((share) => distinct[Math.floor(share * (distinct.length - 1))]));
  function* cutInTurn(): Generator<Sides> {
    for (const cut of cuts)
      yield [where(rows, (i) => values[i] <= cut), where(rows, (i) => values[i] > cut)];
  }
  return { columns: [name], sides: cutInTurn() };
}

/** For each arm that a use sets, the rows that are in that arm, and those that only need it. */
export function compareArms(
  sample: Sample,
  stage: Stage,
  { set }: Call,
  rows: Int32Array,
): Comparison[] {
  const { frame } = sample;
  const [treatments, own] = [treatmentsOf(sample, stage), rowsOf(sample, stage)];
  return set.flatMap(({ column, value }) => {
    if (!treatments.includes(column) || isEstimated(value)) return [];
    const [{ values }, wanted] = [frame.column(column), evaluate(value, rows, { frame })];
    return distinctValues({ values: wanted }).flatMap((arm): Comparison[] => {
      const lacking = where(rows, (i) => wanted[i] === arm && values[rows[i]] !== arm);
      if (lacking.length < LEAST_SHARE.treatment * rows.length) return [];
      return [{ columns: [column], sides: [[where(own, (i) => values[own[i]] === arm), lacking]] }];
    });
  });
}

/** For each condition of a regression's subgroup, its rows and those that use it without meeting that. */
export function compareSubgroups(
  sample: Sample,
  { treatments = [] }: Prepared,
  stage: Stage,
  user: Term,
  rows: Int32Array,
): Comparison[] {
  return furtherConditions(stage, user).flatMap((condition): Comparison[] => {
    const columns = mentioned(condition, 'column');
    const arms = columns.filter((name) => treatments.includes(name) || sample.treatments.has(name));
    // Following a rule in the covariates is itself a rule in them, wherever few change their treatment.
    const isRule =
      arms.length > 0 && columns.some((name) => !arms.includes(name) && stage.given.includes(name));
    if (isRule) return [];
    const holds = evaluate(condition, rows, { frame: sample.frame });
    const lacking = where(rows, (i) => holds[i] === 0);
    const least = LEAST_SHARE[arms.length > 0 ? 'treatment' : 'subgroup'];
    if (lacking.length < least * rows.length) return [];
    return [
      { columns: arms.length > 0 ? arms : columns, sides: [[rowsOf(sample, stage), lacking]] },
    ];
  });
}

import {
  col,
  type CountTable,
  type Formula,
  type FormulaLike,
  type Frame,
  positionsWhere,
  RieszError,
  type Warning,
} from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { counted, listed } from '@riesz/core/messages';
import { formulaColumns, readCondition, formulaValues } from '@riesz/core/model';
import { marker } from './stack';

/** The two samples of one table. */
export interface Samples {
  readonly experimental: Formula;
  /** 1 on the experiment's rows, 0 on the others, NaN where it is not known. */
  readonly membership: Float64Array;
  readonly table: CountTable;
}

export function samplesOf(frame: Frame, condition: FormulaLike | undefined): Samples {
  if (condition === undefined && !frame.has(marker)) {
    throw new RieszError(
      'invalid-option',
      `The surrogate model needs "experimental", a condition such as "site == 'trial'" that is true on the experiment's rows. Or give the two samples as two tables.`,
    );
  }
  const experimental =
    condition === undefined ? col(marker) : readCondition(frame, condition, 'experimental');
  const membership = formulaValues(experimental, frame);
  const rows = ['experimental', 'observational'].map((sample, i) => {
    const count = membership.reduce((total, value) => total + Number(value === 1 - i), 0);
    if (count > 0) return [sample, count];
    throw new RieszError(
      'empty-subgroup',
      `The ${sample} sample has no rows, and the surrogate model needs both. Check that "experimental" is true on the experiment's rows and false on the others.`,
    );
  });
  return {
    experimental,
    membership,
    table: { title: 'Rows in each sample', columns: ['sample', 'rows'], rows },
  };
}

/** Warns of rows that `experimental` puts in one sample, though they came in the other's table. */
export function warnOfMovedRows(frame: Frame, { membership }: Samples): Warning[] {
  if (!frame.has(marker)) return [];
  const { values } = frame.column(marker);
  const moved = positionsWhere(frame.length, (row) => membership[row] === 1 - values[row]);
  if (moved.length === 0) return [];
  const message = `"experimental" puts ${counted(moved.length, 'row')} in the other sample than their table (first: ${frame.describeRow(moved[0])}), and the condition takes priority. Leave it out to go by the tables.`;
  return [{ code: 'ignored-values', message }];
}

/** A column's values in one sample, and missing in the other. */
const within = ({ membership }: Samples, side: 0 | 1, values: Float64Array): Float64Array =>
  values.map((value, row) => (membership[row] === side ? value : NaN));

/** Refuses a column that one sample lacks altogether, which no policy for missing values can mend. */
export function checkShared(frame: Frame, { membership }: Samples, name: string): void {
  const { values } = frame.column(name);
  const lacking = [1, 0].find((side) =>
    values.every((value, row) => membership[row] !== side || Number.isNaN(value)),
  );
  if (lacking === undefined) return;
  throw new RieszError(
    'missing-value',
    `Column "${name}" has no values in the ${lacking ? 'experimental' : 'observational'} sample. Covariates and surrogates must be in both samples, under one name: add it, or leave it out.`,
  );
}

/**
 * The table with the treatment missing outside the experiment, since whatever stands for it there
 * is not one of its arms. A condition that read those values becomes a column of its own.
 */
export function assignedOnly(
  frame: Frame,
  samples: Samples,
  treatment: string,
): { frame: Frame; experimental: Formula } {
  const { experimental, membership } = samples;
  const column = frame.column(treatment);
  const assigned = frame.with([
    [treatment, { ...column, values: within(samples, 1, column.values) }],
  ]);
  return formulaColumns(experimental).includes(treatment)
    ? { frame: assigned.with([[marker, { values: membership }]]), experimental: col(marker) }
    : { frame: assigned, experimental };
}

/** Labels that one sample alone has are often one category spelt in two ways. */
export function unmatchedLevels(
  frame: Frame,
  samples: Samples,
  name: string,
  needed: readonly (0 | 1)[],
): Warning[] {
  const { values, levels } = frame.column(name);
  if (!levels) return [];
  const seen = [0, 1].map(
    (side) => new Set(distinctValues({ values: within(samples, side as 0 | 1, values) })),
  );
  return needed.flatMap((side) => {
    const absent = [...seen[1 - side]]
      .filter((code) => !seen[side].has(code))
      .map((code) => levels[code]);
    if (absent.length === 0) return [];
    return {
      code: 'unmatched-levels',
      message: `The ${side ? 'experimental' : 'observational'} sample has no rows with ${listed(absent)} in "${name}", so its regression is extrapolated to them. Check that both samples spell the labels alike, or leave those rows out with "where".`,
    };
  });
}

import type { Measured } from '../cache';
import { type Entry, rowsOf } from './entry';
import { blocks, code, fixed, table, whole, withError } from './format';

/** The root mean square gap between two methods on the same data, in standard errors of the first. */
function gapBetween(one: Measured, other: Measured): number | undefined {
  const [first, second] = [one, other].map(
    ({ runs }) =>
      new Map(
        runs.flatMap((run) => ('failure' in run ? [] : [[run.run, run.estimates[0]] as const])),
      ),
  );
  const squares = [...first].flatMap(([run, { estimate, se }]) => {
    const paired = second.get(run);
    return paired && se ? ((paired.estimate - estimate) / se) ** 2 : [];
  });
  if (squares.length === 0) return undefined;
  return Math.sqrt(squares.reduce((total, square) => total + square, 0) / squares.length);
}

export function jointRows(each: Measured, all: readonly Measured[]): Entry['rows'] {
  const { cell, summary } = each;
  const [design, runs] = [code(cell.design), whole(summary.runs)];
  if (cell.variant === 'bands') {
    const shares = [summary.joint?.intervals, summary.joint?.band].map((share) => withError(share));
    return { main: [[design, runs, whole(summary.estimates.length), ...shares]] };
  }
  const found = summary.estimates.at(0);
  const debiased = all.find(
    (other) => other.cell.design === cell.design && other.cell.variant === 'debiased',
  );
  const row = [
    design,
    code(cell.variant ?? ''),
    runs,
    withError(found?.bias),
    fixed(found?.rmse.value),
    withError(found?.coverage),
    debiased && debiased !== each ? fixed(gapBetween(debiased, each), 2) : '',
  ];
  return { second: [row] };
}

export function jointSection(entries: readonly Entry[]): string {
  const [bands, rows] = [rowsOf(entries), rowsOf(entries, 'second')];
  return blocks(
    'These use the lasso at n = 1,000.',
    bands.length > 0
      ? `A 95% simultaneous band should cover every point of an event study at once, which separate
intervals do not:`
      : '',
    table(['Design', 'Runs', 'Points', 'All intervals cover', 'The band covers'], bands),
    rows.length > 0
      ? `The targeted and debiased methods run on the same data and splits. The gap is the root mean square
of their difference, in standard errors:`
      : '',
    table(['Design', 'Method', 'Runs', 'Bias', 'RMSE', 'Coverage', 'Gap'], rows),
  );
}

import type { Measured } from '../cache';
import {
  blocks,
  bullets,
  code,
  fixed,
  formatTroubles,
  rejectionsOf,
  table,
  whole,
  withError,
} from './format';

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

export function jointSection(cells: readonly Measured[]): string {
  const banded = cells.filter(({ cell }) => cell.variant === 'bands');
  const methods = cells.filter((each) => !banded.includes(each));
  const bands = banded.map(({ cell, summary }) => [
    code(cell.design),
    whole(summary.runs),
    whole(summary.estimates.length),
    withError(summary.joint?.intervals),
    withError(summary.joint?.band),
  ]);
  const rows = methods.map((each) => {
    const { cell, summary } = each;
    const found = summary.estimates.at(0);
    const debiased = methods.find((other) => other.cell.design === cell.design) ?? each;
    return [
      code(cell.design),
      code(cell.variant ?? ''),
      whole(summary.runs),
      withError(found?.bias),
      fixed(found?.rmse.value),
      withError(found?.coverage),
      debiased === each ? '' : fixed(gapBetween(debiased, each), 2),
    ];
  });
  return blocks(
    'These use the lasso at n = 1,000.',
    bands.length > 0
      ? `A 95% simultaneous band should cover every point of an event study at once, which separate
intervals do not:`
      : '',
    table(['Design', 'Runs', 'Points', 'All intervals cover', 'The band covers'], bands),
    bullets(banded.flatMap(rejectionsOf)),
    rows.length > 0
      ? `The targeted and debiased methods run on the same data and splits. The gap is the root mean square
of their difference, in standard errors:`
      : '',
    table(['Design', 'Method', 'Runs', 'Bias', 'RMSE', 'Coverage', 'Gap'], rows),
    formatTroubles(cells),
  );
}

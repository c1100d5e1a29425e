import { col, type Formula, type Mean, mean, regression } from '@riesz/core';
import type { Settings } from '../options';
import type { Wide } from '../panel/wide';
import { type Cell, isPlacebo } from './cells';

/** A condition, among the units that are seen in some periods. */
export const seenIn = (wide: Wide, periods: readonly number[], condition: Formula): Formula =>
  periods
    .flatMap((period) => wide.seen(period) ?? [])
    .reduce((all, flag) => all.and(col(flag)), condition);

/**
 * A cell's effect on the treated (Example 3 of the paper): their change, less the controls' trend
 * at the time-varying covariates that they would have had without treatment.
 */
export function effectOf(cell: Cell, wide: Wide, settings: Settings): Mean {
  const { name, base, period } = cell;
  const { outcome, covariates, baseline, timeVarying, laggedOutcome } = settings;
  const read = (names: readonly string[], at: number): string[] =>
    names.map((column) => wide.at(column, at));

  const cohort = col(wide.cohort());
  const untreated = cohort.gt(cell.horizon);
  const others = isPlacebo(cell) ? untreated.and(cohort.ne(cell.cohort)) : untreated;
  const controls = seenIn(wide, [base, period], others);
  const treated = seenIn(wide, [base, period], cohort.eq(cell.cohort));

  const lag = wide.at(outcome, base);
  const change = col(wide.at(outcome, period)).minus(col(lag));
  const past = [...read(baseline, 0), ...read([...covariates, ...timeVarying], base)];
  const trend = regression(change, {
    name: `trend[${name}]`,
    given: [...past, ...(laggedOutcome === 'trend' ? [lag] : []), ...read(timeVarying, period)],
    among: controls,
  });
  // Without time-varying covariates the trend is a function of the past, and so its own expectation.
  const expected =
    timeVarying.length === 0
      ? trend
      : regression(trend, {
          name: `expected[${name}]`,
          given: laggedOutcome === 'none' ? past : [...past, lag],
          among: controls,
        });
  return mean(change.minus(expected), { among: treated });
}

import {
  col,
  type Formula,
  type Mean,
  mean,
  type ModelContext,
  param,
  regression,
} from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { type Cell, type Layout, listControls } from '../cells/cells';
import type { Group, Population } from '../data/groups';
import { labelPeriod } from '../data/timeline';
import type { Settings } from '../options';
import { Columns, labelGroup, weightedSum } from './columns';
import type { Effects } from './effects';

/** The outcome of some groups in a period. */
type Level = (groups: readonly Group[], period: number) => Formula;

/** The cohort's change in a level, less its controls'. Switching off has the other sign. */
function contrast({ cohort, base, period, comparisons }: Cell, level: Level): Formula {
  const change = (groups: readonly Group[]): Formula =>
    level(groups, period).minus(level(groups, base));
  const trend = weightedSum(comparisons.map(({ groups, weight }) => [weight, change(groups)]));
  return cohort.sign < 0 ? trend.minus(change([cohort])) : change([cohort]).minus(trend);
}

/** Each cell's effect in repeated cross-sections, from the outcomes of its groups in both periods. */
export function sectionEffects(
  population: Population,
  { cells, members }: Layout,
  { outcome, dose = outcome, covariates, composition }: Settings,
  { keep }: ModelContext,
): Effects {
  const columns = new Columns(population, members, [outcome, dose, ...covariates, ...keep]);
  const rowPeriods = gatherRows(population.rowPeriods, members);
  const during = (period: number): string =>
    columns.add(`period ${period}`, `time=${labelPeriod(population, period)}`, () => ({
      values: Float64Array.from(rowPeriods, (own) => Number(own === period)),
    }));
  const rowsIn = (groups: readonly Group[], ...periods: number[]): Formula =>
    columns
      .within(groups)
      .and(periods.map((period) => col(during(period))).reduce((a, b) => a.or(b)));

  // Every group and period has a regression function of its own, and all are read at the same treated
  // rows, so a change in who is sampled is not mistaken for a change in the outcome.
  const adjusted = (cell: Cell): Mean => {
    const { name, cohort, base, period, comparisons } = cell;
    const pooled = comparisons.length === 1;
    const side = pooled
      ? columns.byGroup(cohort.name, (own) => Number(own === cohort))
      : columns.group();
    const level = regression(col(outcome), {
      name: `outcome[${name}]`,
      given: [...covariates, side, during(period)],
      among: rowsIn([cohort, ...listControls(cell)], base, period),
    });
    const effect = contrast(cell, ([own], at) =>
      level.at({
        [side]: pooled ? own === cohort : labelGroup(own),
        [during(period)]: at === period,
      }),
    );
    const periods = composition === 'current' ? [period] : [base, period];
    return mean(effect, { among: rowsIn([cohort], ...periods) });
  };

  // Without covariates nothing needs learning, and the levels are means.
  const means: Record<string, Mean> = {};
  const average: Level = (groups, period) => {
    const name = `outcome[${groups.map(labelGroup).join(' or ')},time=${labelPeriod(population, period)}]`;
    means[name] ??= mean(col(outcome), { among: rowsIn(groups, period) });
    return param(name);
  };

  const derived: Record<string, Formula> = {};
  for (const cell of cells) {
    if (covariates.length > 0) means[cell.name] = adjusted(cell);
    else derived[cell.name] = contrast(cell, average);
  }
  return {
    means,
    derived,
    counts: (cohort) => columns.within([cohort]),
    move: ({ cohort, period }, name) =>
      mean(weightedSum([[cohort.sign, col(name).minus(cohort.start)]]), {
        among: rowsIn([cohort], period),
      }),
    frame: () => population.source.take(members).with(columns.made),
  };
}

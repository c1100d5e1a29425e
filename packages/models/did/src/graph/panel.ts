import {
  type ArmPair,
  col,
  type Formula,
  mean,
  type Mean,
  type ModelContext,
  type Regression,
  regression,
} from '@riesz/core';
import { type Cell, isTreated, type Layout, listControls } from '../cells/cells';
import type { Group } from '../data/groups';
import type { Panel } from '../data/panel';
import { MIXED } from '../data/switches';
import type { Settings } from '../options';
import { labelGroup, weightedSum } from './columns';
import type { Effects } from './effects';
import { Wide } from './wide';

/** The regressions so far by their controls, periods and inputs, each with the base that it ran from. */
type Trends = Map<string, { trend: Regression; inner: Regression; base: number }>;

/** The condition for belonging to some groups, and being seen in some periods. */
const seenIn = (wide: Wide, groups: readonly Group[], periods: readonly number[]): Formula =>
  [...periods]
    .sort((a, b) => a - b)
    .flatMap((period) => wide.seen(period) ?? [])
    .reduce((all, flag) => all.and(col(flag)), wide.columns.within(groups));

const changeIn = (wide: Wide, name: string, { base, period }: Cell): Formula =>
  col(wide.at(name, period)).minus(col(wide.at(name, base)));

/**
 * The controls' change at the covariates that the cohort would have had without treatment (Example 3
 * of the paper). Cells with the same controls, periods and inputs share it, in either direction.
 */
function expectTrend(
  cell: Cell,
  wide: Wide,
  settings: Settings,
  trends: Trends,
): [expected: Formula, comparison: Regression] {
  const { name, base, period, comparisons } = cell;
  const { outcome, dose, covariates, baseline, timeVarying, laggedOutcome } = settings;
  const read = (names: readonly string[], at: number): string[] =>
    names.map((column) => wide.covariate(column, at));

  const controls = listControls(cell);
  const among = seenIn(wide, controls, [base, period]);
  const group = comparisons.length > 1 ? [wide.columns.group()] : [];
  const lag = wide.at(outcome, base);
  const start =
    cell.cohort.start === MIXED && dose !== undefined
      ? [wide.at(dose, Math.min(base, period))]
      : [];
  const past = [
    ...read(baseline, 0),
    ...read([...covariates, ...timeVarying], base),
    ...start,
    ...group,
  ];
  const given = [
    ...past,
    ...(laggedOutcome === 'trend' ? [lag] : []),
    ...read(timeVarying, period),
  ];
  // Without time-varying covariates the trend is a function of the past, and so its own expectation.
  const outer = timeVarying.length > 0 && (laggedOutcome === 'none' ? past : [...past, lag]);

  const span = [Math.min(base, period), Math.max(base, period)];
  const key = JSON.stringify([controls.map(({ id }) => id), span, given, outer]);
  let shared = trends.get(key);
  if (!shared) {
    const inner = regression(changeIn(wide, outcome, cell), {
      name: `trend[${name}]`,
      given,
      among,
    });
    const trend = outer
      ? regression(inner, { name: `expected[${name}]`, given: outer, among })
      : inner;
    trends.set(key, (shared = { trend, inner, base }));
  }
  const { trend } = shared;
  const direction = shared.base === base ? 1 : -1;
  const expected = weightedSum(
    comparisons.map(({ groups: [own], weight }) => [
      direction * weight,
      group.length > 0 ? trend.at({ [group[0]]: labelGroup(own) }) : trend,
    ]),
  );
  return [expected, shared.inner];
}

/** Each cell's effect in a panel: its treated units' change, less the change expected of them. */
export function panelEffects(
  panel: Panel,
  { cohorts, cells, members }: Layout,
  settings: Settings,
  context: ModelContext,
): Effects {
  const { outcome, covariates, baseline, timeVarying } = settings;
  const wide = new Wide(panel, members, [...covariates, ...baseline, ...timeVarying], context);
  const trends: Trends = new Map();
  const average = ({ cohort, base, period }: Cell, of: Formula): Mean =>
    mean(weightedSum([[cohort.sign, of]]), { among: seenIn(wide, [cohort], [base, period]) });
  const effect = (cell: Cell): Mean => {
    const change = changeIn(wide, outcome, cell);
    const [expected, comparison] = expectTrend(cell, wide, settings, trends);
    return { ...average(cell, change.minus(expected)), comparison };
  };
  // Table 1 describes each cohort in its first treated period.
  const pair = (cohort: Group): ArmPair[] => {
    const cell = cells.find((own) => own.cohort === cohort && isTreated(own));
    if (!cell) return [];
    const among = seenIn(wide, [cohort], [cell.base, cell.period]);
    const control = { label: 'controls', among: among.not() };
    return [{ treated: { label: cohort.name, among }, control, mean: cell.name }];
  };
  const gap = (cell: Cell): Formula =>
    changeIn(wide, outcome, cell).minus(expectTrend(cell, wide, settings, trends)[0]);
  return {
    pairs: cohorts.flatMap(pair),
    means: Object.fromEntries(cells.map((cell) => [cell.name, effect(cell)])),
    counts: (cohort) => seenIn(wide, [cohort], [cohort.base]),
    move: (cell, dose) => average(cell, changeIn(wide, dose, cell)),
    gaps: { gap, columns: wide.columns, length: members.length },
    treatments: [wide.columns.group()],
    frame: () => wide.frame(),
    warnings: wide.warnings,
  };
}

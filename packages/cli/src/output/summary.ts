import type { CountTable, LearnerSpec } from '@riesz/core';
import { lookUp } from '@riesz/core/engine';
import { counted, grouped, percent, pValue, rounded } from '@riesz/core/messages';
import { criticalValue } from '@riesz/core/probability';
import type { Bounds, Estimate, SavedResult, Test } from '@riesz/inference';
import { printable } from '../terminal';
import { aligned } from './columns';

const MOST_COUNT_ROWS = 30;

const nameOf = (spec: LearnerSpec): string => (typeof spec === 'string' ? spec : spec.name);

function heading({ model, n, clusters, settings }: SavedResult): string {
  const { learner, method, folds, repeats, seed } = settings;
  const learners = [...new Set([learner.regression, learner.riesz].map(nameOf))].join(' and ');
  const size = `n = ${grouped(n)}${clusters === undefined ? '' : ` in ${counted(clusters, 'cluster')}`}`;
  const splits = `${counted(folds, 'fold')}${repeats > 1 ? ` × ${repeats} repeats` : ''}`;
  return printable(`${model}: ${size}; ${method}, ${learners}, ${splits}, seed ${seed}`);
}

const intervalHeads = (level: number): string[] =>
  ['lower', 'upper'].map((end) => `${percent(level, 10)} ${end}`);

/** Whether an interval is visibly longer than the normal one, so that the table should say why. */
const isCorrected = ({ se, lower, upper }: Estimate, level: number): boolean =>
  (upper - lower) / 2 > 1.05 * se * criticalValue(level);

function estimates(rows: readonly Estimate[], level: number): string {
  const corrected = rows.some((row) => row.degrees !== undefined && isCorrected(row, level));
  const body = rows.map(({ name, estimate, se, lower, upper, p, adjustedSe = se, degrees }) => [
    name,
    ...[estimate, se, lower, upper].map((value) => rounded(value, Math.max(se, adjustedSe / 10))),
    pValue(p),
    ...(corrected ? [rounded(adjustedSe, adjustedSe), degrees?.toFixed(1) ?? ''] : []),
  ]);
  const heads = ['', 'estimate', 'std. error', ...intervalHeads(level), 'p'];
  return aligned([corrected ? [...heads, 'adj. error', 'df'] : heads, ...body]);
}

function tests(all: readonly Test[]): string[] {
  const body = all.map(({ name, statistic, degrees, p, f, denominator }) => [
    name,
    statistic.toFixed(2),
    String(degrees),
    pValue(p),
    f && denominator ? `F(${degrees}, ${denominator.toFixed(1)}) = ${f.toFixed(2)}` : '',
  ]);
  return body.length === 0 ? [] : [aligned([['test', 'statistic', 'df', 'p', 'p from'], ...body])];
}

function counts({ title, columns, rows }: CountTable): string {
  if (rows.length > MOST_COUNT_ROWS)
    return `${printable(title)}: ${counted(rows.length, 'row')}, in --json and --report.`;
  const text = [...columns.keys()].filter((j) => rows.some((row) => typeof row[j] === 'string'));
  return `${printable(title)}\n${aligned([columns, ...rows.map((row) => row.map(String))], text)}`;
}

function groups({ groups: own, level }: SavedResult): string[] {
  if (!own) return [];
  const sizes = own.levels.map(({ label, n }) => [label, n]);
  const differences = estimates(own.differences, level);
  return [
    counts({ title: 'Groups', columns: [own.column, 'n'], rows: sizes }),
    ...(own.differences.length > 0 ? [`Differences between groups\n${differences}`] : []),
    ...tests(own.tests.map((test) => ({ ...test, name: test.hypothesis }))),
  ];
}

const projections = ({ projections: all = [], level }: SavedResult): string[] =>
  all.flatMap(({ estimate, coefficients, test }) => [
    `Best linear predictor of ${printable(estimate)}\n${estimates(coefficients, level)}`,
    ...tests([{ ...test, name: test.hypothesis }]),
  ]);

function heterogeneity({ heterogeneity: own, level }: SavedResult): string[] {
  if (!own) return [];
  const { conclusion, calibration, groups, difference, targeting, rule } = own;
  const rows = [...groups, difference, calibration.slope ?? [], targeting.area].flat();
  const evidence = `Heterogeneity\n${printable(conclusion)}\n${estimates(rows, level)}`;
  if (!rule) return [evidence];
  const shares = rule.arms.map(({ arm, share }) => `${arm} to ${percent(share)}`).join(', ');
  const lines = [
    `Treatment rule: ${rule.formula}`,
    `It gives arm ${shares}. Its gain for each unit:`,
  ];
  return [evidence, [...lines.map(printable), estimates(rule.values, level)].join('\n')];
}

function sensitivity({ sensitivity: own, estimates: all, level }: SavedResult): string[] {
  if (!own) return [];
  const errors = new Map(all.map(({ name, se }) => [name, se]));
  const rows = own.estimates.flatMap(
    ({ name, bounds, robustness, intervalRobustness, benchmarks }) => {
      const ends = ({ lower, upper, interval }: Bounds): string[] =>
        [lower, upper, interval.lower, interval.upper].map((end) =>
          rounded(end, lookUp(errors, name)),
        );
      return [
        [name, ...ends(bounds), percent(robustness), percent(intervalRobustness)],
        ...benchmarks.map((like) => [
          `  as strong as ${like.columns.join(', ')}`,
          ...ends(like.bounds),
          '',
          '',
        ]),
      ];
    },
  );
  const { outcome, representer, correlation } = own.strength;
  const ratios = own.estimates.some((each) => each.null !== undefined) ? ', or 1 for a ratio' : '';
  const title = `Sensitivity to a confounder (outcome ${percent(outcome)}, representer ${percent(representer)}, correlation ${correlation}, null ${own.null}${ratios})`;
  const head = [
    '',
    'lower bound',
    'upper bound',
    ...intervalHeads(level),
    'robustness',
    'of interval',
  ];
  return [`${title}\n${aligned([head, ...rows])}`];
}

function dropped({ dropped: all }: SavedResult): string[] {
  const rows = all.map(({ count, reason }) => [grouped(count), reason]);
  return rows.length === 0 ? [] : [`Dropped\n${aligned(rows, [1])}`];
}

/** A result for people to read. */
export function summaryOf(result: SavedResult): string {
  const blocks = [
    heading(result),
    estimates(result.estimates, result.level),
    ...tests(result.tests),
    ...groups(result),
    ...projections(result),
    ...heterogeneity(result),
    ...sensitivity(result),
    ...result.tables.map(counts),
    ...dropped(result),
  ];
  return `${blocks.join('\n\n')}\n`;
}

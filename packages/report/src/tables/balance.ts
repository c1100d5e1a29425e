import { RieszError } from '@riesz/core';
import { listed } from '@riesz/core/messages';
import {
  type ArmBalance,
  type CovariateBalance,
  type SavedResult,
  titleOf,
} from '@riesz/inference';
import { brief } from '../numbers';
import { type Cell, cell, compact, type Table, toFixed } from './table';

/** A covariate in one pair of arms, which `title` names. */
export type BalanceRow = CovariateBalance & { pair: ArmBalance; title: string };

export const titlePair = ({ treated, control }: ArmBalance): string =>
  `${treated.label} against ${control.label}`;

export const listBalance = ({ balance = [], variants = [] }: SavedResult): BalanceRow[] => [
  ...balance.flatMap((pair) =>
    pair.covariates.map((own) => ({ ...own, pair, title: titlePair(pair) })),
  ),
  ...variants.flatMap((variant) =>
    listBalance(variant.result).map((own) => ({
      ...own,
      title: `${titleOf(variant)}: ${own.title}`,
    })),
  ),
];

export const noBalance = (): RieszError =>
  new RieszError(
    'invalid-option',
    'This result has no Table 1, which needs covariates, and arms that the model weights to match. A dose, an instrumented regression or repeated cross-sections have no such arms, and the first release saved no such table. Read the balance plots of the report, or run the study again with covariates.',
  );

/** A share as a percentage, and a number to the digits that its deviation supports. */
function printMean({ treated, control }: BalanceRow, value?: number, sd?: number): Cell {
  if (value === undefined) return undefined;
  if (treated.sd === undefined) return { value, figure: `${toFixed(100 * value, 1)}%` };
  const size = Math.max(treated.sd, control.sd ?? 0) || Math.abs(value) || 1;
  const decimals = Math.max(0, 2 - Math.floor(Math.log10(size)));
  const print = (own: number): string =>
    decimals > 8 || size > 1e15 ? brief(own) : toFixed(own, decimals);
  return { value, figure: print(value) + (sd === undefined ? '' : ` (${print(sd)})`) };
}

const difference = cell.fixed(3);

/** Table 1 as a journal prints it. */
export function balanceTable(rows: readonly BalanceRow[]): Table {
  const pairs = [...new Set(rows.map(({ pair }) => pair))];
  const isSole = pairs.length === 1;
  const [first, second] = isSole
    ? [pairs[0].treated.label, pairs[0].control.label]
    : ['Treated', 'Control'];
  const omitted = [...new Set(pairs.flatMap((pair) => pair.omitted ?? []))];
  const body = pairs.flatMap((pair): Cell[][] => {
    const own = rows.filter((row) => row.pair === pair);
    const arms = [pair.treated, pair.control];
    return [
      [
        isSole ? undefined : own[0].title,
        'n',
        ...arms.map(({ n }) => cell.count(n)),
        undefined,
        ...arms.map(({ effective }) => cell.count(effective)),
        undefined,
      ],
      ...own.map((row) => [
        undefined,
        row.name,
        ...[row.treated, row.control].map(({ mean, sd }) => printMean(row, mean, sd)),
        difference(row.before),
        ...[row.treated, row.control].map(({ weighted }) => printMean(row, weighted)),
        difference(row.after),
      ]),
    ];
  });
  return compact({
    columns: [
      'Arms',
      'Covariate',
      first,
      second,
      'SMD',
      `${first}, weighted`,
      `${second}, weighted`,
      'SMD, weighted',
    ],
    rows: body,
    notes: [
      "Mean (SD), or share. A weighted n is Kish's effective size.",
      'SMD is the difference between the arms over their pooled SD before weighting.',
      ...(omitted.length > 0 ? [`Left out, for their many labels: ${listed(omitted)}.`] : []),
    ],
  });
}

/** The same with a number in each cell, and every column always there. */
export const balanceCells = (rows: readonly BalanceRow[]): Table => ({
  columns: [
    'arms',
    'covariate',
    ...['treated', 'control'].flatMap((arm) =>
      ['n', 'mean', 'sd', 'weighted_mean'].map((key) => `${arm}_${key}`),
    ),
    'smd_before',
    'smd_after',
  ],
  rows: rows.map((row) => [
    row.title,
    row.name,
    ...(['treated', 'control'] as const)
      .flatMap((arm) => [row.pair[arm].n, row[arm].mean, row[arm].sd, row[arm].weighted])
      .concat(row.before, row.after)
      .map(cell.brief),
  ]),
});

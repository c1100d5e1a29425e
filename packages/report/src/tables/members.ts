import type { Characteristic, Heterogeneity } from '@riesz/inference';
import { cell, settle, type Table } from './table';

type Member = Characteristic & { name: string };

export const listMembers = (heterogeneity?: Heterogeneity): Member[] =>
  (heterogeneity?.characteristics ?? []).map((own) => ({
    ...own,
    name: own.level === undefined ? own.column : `${own.column}=${own.level}`,
  }));

/** Who is in each group of predicted effect: a row for each column, or each of its levels. */
export function memberTable(
  { groups, difference }: Heterogeneity,
  members: readonly Member[],
): Table {
  const rows = members.map(({ name, means, difference: gap }) => {
    const se = gap && (gap.adjustedSe ?? gap.se);
    const figures = [...means, gap?.estimate, se].map((own) => own ?? undefined);
    // A row has its own units, so it settles its decimals alone.
    const settled = settle({
      columns: [''],
      rows: figures.map((figure) => [cell.beside(se ?? 0)(figure)]),
    });
    return [name, ...settled.rows.flat(), cell.p(gap?.p)];
  });
  return {
    columns: ['Column', ...groups.map(({ name }) => name), difference.name, 'Std. error', 'p'],
    rows,
    notes: [
      "Each figure is a column's mean, or a level's share. The groups were cut by these columns, so they differ in some even where the effect does not.",
    ],
  };
}

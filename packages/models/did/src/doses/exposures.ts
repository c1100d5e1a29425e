import { col, type Formula, type ModelContext, when } from '@riesz/core';
import type { Cell } from '../cells/cells';
import { labelPeriod } from '../data/timeline';
import type { Panel } from '../data/panel';
import { joinAll } from '../graph/columns';
import type { Gaps } from '../graph/effects';

/** A treated unit in one cell. */
export interface Exposure {
  readonly cell: Cell;
  /** The unit's row of the wide table. */
  readonly row: number;
  readonly dose: number;
  /** Every unit counts once, spread evenly over its cells. */
  readonly share: number;
  /** The identical units that its row stands for. */
  readonly copies: number;
  /** Its cluster in each way of clustering. */
  readonly clusters: readonly number[];
}

export type Sampling = Pick<ModelContext, 'frequency' | 'clusters'>;

export function listExposures(
  panel: Panel,
  members: Int32Array,
  cells: readonly Cell[],
  { dose, frequency, clusters = [] }: Sampling & { dose: string },
): Exposure[] {
  const copies = frequency === undefined ? undefined : panel.source.column(frequency).values;
  const ways = clusters.map((name) => panel.source.column(name).values);
  const { values } = panel.source.column(dose);
  const [rows, counts] = [0, 1].map(() => new Int32Array(panel.firstRows.length));
  members.forEach((unit, row) => (rows[unit] = row));
  const seen = cells.map(({ cohort, base, period }) => panel.seen(cohort, base, period)[0]);
  for (const units of seen) for (const unit of units) counts[unit]++;
  return cells.flatMap((cell, c) =>
    Array.from(seen[c], (unit) => ({
      cell,
      row: rows[unit],
      dose: values[panel.rows[cell.period][unit]],
      share: 1 / counts[unit],
      copies: copies?.[panel.firstRows[unit]] ?? 1,
      clusters: ways.map((ids) => ids[panel.firstRows[unit]]),
    })),
  );
}

export const countUnits = (exposures: readonly Exposure[]): number =>
  [...new Map(exposures.map(({ row, copies }) => [row, copies])).values()].reduce(
    (a, b) => a + b,
    0,
  );

/** The units, or the clusters that they lie in: a state's counties tell as little of its shocks as one would. */
export function countIndependent(exposures: readonly Exposure[]): number {
  const ways = exposures.at(0)?.clusters ?? [];
  const counts = ways.map((_, k) => new Set(exposures.map(({ clusters }) => clusters[k])).size);
  return Math.min(countUnits(exposures), ...counts);
}

/** Sums over each unit's exposures, with a weight for each beside its share. */
export interface Totals {
  /** Of the weights alone: a column. */
  weights(name: string, weigh: (dose: number) => number): Formula;
  /** Of the weights times the unit's gap from its expected trend. */
  gaps(name: string, weigh: (dose: number) => number): Formula;
}

export function createTotals(
  panel: Panel,
  { columns, length, gap }: Gaps,
  exposures: readonly Exposure[],
): Totals {
  function addColumn(
    name: string,
    own: readonly Exposure[],
    weigh: (dose: number) => number,
  ): Formula {
    const values = new Float64Array(length);
    for (const { row, dose, share } of own) values[row] += share * weigh(dose);
    return col(columns.addWeight(name, values));
  }
  return {
    weights: (name, weigh) => addColumn(`weight[${name}]`, exposures, weigh),
    gaps(name, weigh) {
      const used = exposures.filter(({ dose }) => weigh(dose) !== 0);
      const cells = [...new Set(used.map(({ cell }) => cell))];
      // A unit is in one cell a period, so the cohorts share that period's column.
      const terms = [...new Set(cells.map(({ period }) => period))].flatMap((period) => {
        const during = used.filter(({ cell }) => cell.period === period);
        const weight = addColumn(
          `weight[${name},time=${labelPeriod(panel, period)}]`,
          during,
          weigh,
        );
        return cells
          .filter((cell) => cell.period === period)
          .map((cell) =>
            when(columns.within([cell.cohort]).and(weight.gt(0)), weight.times(gap(cell)), 0),
          );
      });
      return joinAll(terms, 'plus');
    },
  };
}

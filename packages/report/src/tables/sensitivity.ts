import { lookUp } from '@riesz/core/engine';
import type { Bounds, SavedResult, Sensitivity } from '@riesz/inference';
import { levelOf } from '../numbers';
import { type Cell, cell, compact, type Table } from './table';

type Assessed = Sensitivity['estimates'][number] & Pick<Sensitivity, 'strength'>;

export const listAssessed = ({ sensitivity }: SavedResult): Assessed[] =>
  sensitivity?.estimates.map((own) => ({ ...own, strength: sensitivity.strength })) ?? [];

/** Each estimate's bounds and robustness values, and under it the bounds at each benchmark. */
export function sensitivityTable(result: SavedResult, assessed: readonly Assessed[]): Table {
  const level = levelOf(result);
  const errors = new Map(result.estimates.map(({ name, se }) => [name, se]));
  const rows = assessed.flatMap(
    ({ name, strength, bounds, robustness, intervalRobustness, benchmarks }) => {
      const ends = ({ lower, upper, interval }: Bounds): Cell[] =>
        [lower, upper, interval.lower, interval.upper].map(cell.beside(lookUp(errors, name)));
      const shares = (own: { outcome?: number; representer?: number }): Cell[] =>
        [own.outcome, own.representer].map(cell.percent);
      return [
        [
          name,
          undefined,
          ...shares(strength),
          ...ends(bounds),
          ...[robustness, intervalRobustness].map(cell.percent),
        ],
        ...benchmarks.map((own) => [
          name,
          own.columns.join(', '),
          ...shares(own.strength),
          ...ends(own.bounds),
          undefined,
          undefined,
        ]),
      ];
    },
  );
  const bounds = ['Lower bound', 'Upper bound', `${level} lower`, `${level} upper`];
  return compact({
    columns: ['Name', 'As strong as', 'Outcome', 'Weights', ...bounds, 'RV', 'RV of CI'],
    rows,
  });
}

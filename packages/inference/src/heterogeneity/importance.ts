import { createRandom, deriveSeed, dot, gather, sum } from '@riesz/core';
import { pointsAt } from '../prediction/inputs';
import type { Heterogeneity } from './format';
import type { Predictor } from './learn';
import type { Modifier } from './modifiers';

const MOST_ROWS = 300;

/** How far the predictions move, in mean square, when one column is shuffled among the rows. */
export function rankColumns(
  { predict }: Predictor,
  modifiers: readonly Modifier[],
  population: Int32Array,
  weights: Float64Array,
  seed: number,
): Heterogeneity['importance'] {
  const rows = createRandom(deriveSeed(seed, 'importance'))
    .shuffle(population.slice())
    .subarray(0, MOST_ROWS);
  const donors = rows.map((_, i) => rows[(i + 1) % rows.length]);
  const points = pointsAt(modifiers, rows);
  const original = predict(points);
  const columns = [...new Set(modifiers.map(({ column }) => column))];
  const changes = Float64Array.from(columns, (name) => {
    const replaced = modifiers.map(({ column, input }) =>
      column === name ? gather(input.values, donors) : undefined,
    );
    const squares = predict({ ...points, replaced }).map((value, i) => (value - original[i]) ** 2);
    return dot(squares, gather(weights, rows));
  });
  const total = sum(changes);
  return columns
    .map((column, k) => ({ column, share: total && changes[k] / total }))
    .sort((a, b) => b.share - a.share);
}

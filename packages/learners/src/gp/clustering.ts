import { type Points, readInput, sum } from '@riesz/core';
import { unitStarts } from '../problem/units';
import type { InputAxis } from './factors';

/** How the rows of a cluster resemble each other. */
export interface Clustering {
  /** The design effect of a mean, less one. */
  readonly excess: number;
  /** Each variable's correlation between the rows of one cluster. */
  readonly correlations: readonly number[];
}

export const independent: Clustering = { excess: 0, correlations: [] };

/** The products of values in one cluster, over their squares; and the same if all were equal. */
function crossProducts(values: Float64Array, starts: Int32Array): [found: number, most: number] {
  const mean = sum(values) / values.length;
  let [squares, products, pairs] = [0, 0, 0];
  for (let unit = 0; unit + 1 < starts.length; unit++) {
    let total = 0;
    for (let j = starts[unit]; j < starts[unit + 1]; j++) {
      total += values[j] - mean;
      squares += (values[j] - mean) ** 2;
    }
    products += total * total;
    pairs += (starts[unit + 1] - starts[unit]) ** 2;
  }
  return [squares > 0 ? Math.max(0, products / squares - 1) : 0, pairs / values.length - 1];
}

/** The correlation of a variable between the rows of one cluster. */
export function correlate(units: Int32Array, values: Float64Array): number {
  const [found, most] = crossProducts(values, unitStarts(units));
  return most > 0 ? Math.min(1, found / most) : 0;
}

export function measureClustering(
  {
    points,
    units,
    variables,
  }: { points: Points; units: Int32Array; variables: readonly InputAxis[] },
  residuals: Float64Array,
): Clustering {
  const starts = unitStarts(units);
  if (starts.length > units.length) return independent;
  const correlations = variables.map(({ input }) => correlate(units, readInput(points, input)));
  return { excess: crossProducts(residuals, starts)[0], correlations };
}

/**
 * Moulton's factor: how much noisier the coefficient of a product is than with independent rows.
 * Without it, curves in a school's own covariates would be learned from the schools' random effects.
 */
export const designEffect = (
  { excess, correlations }: Clustering,
  parts: readonly { axis: number }[],
): number => 1 + parts.reduce((all, { axis }) => all * (correlations[axis] ?? 0), excess);

import { type Column, dot, sum } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { absoluteSum, type TreatmentCell } from './cells';
import type { Balance } from './format';

/** A test function's values at a cell's observed rows and at its needed points. */
export interface Covariate {
  readonly name: string;
  readonly column: Pick<Column, 'levels' | 'calendar'>;
  readonly observed: Float64Array;
  readonly needed: Float64Array;
}

/** The sums Σ mass · h over some points, for a number or for each label's indicator. */
function weightedTotals(
  mass: Float64Array,
  values: Float64Array,
  levels?: readonly string[],
): ArrayLike<number> {
  if (!levels) return [dot(mass, values)];
  const totals = new Float64Array(levels.length);
  for (let i = 0; i < values.length; i++) totals[values[i]] += mass[i];
  return totals;
}

export function weightedVariance(mass: Float64Array, values: Float64Array): number {
  let [total, first, second] = [0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const gap = values[i] - values[0];
    total += mass[i];
    first += mass[i] * gap;
    second += mass[i] * gap * gap;
  }
  return second / total - (first / total) ** 2;
}

/**
 * A representer makes Σ q a h equal Σ l h for every function h. This measures the gap for each
 * covariate, with equal weights (before) and with the representer's (after), in pooled deviations.
 */
export function balancer({
  label,
  observed,
  needed,
}: TreatmentCell): (feature: Covariate) => Balance[] {
  const [weighted, sizes] = [product(observed.mass, observed.values), needed.mass.map(Math.abs)];
  const [q, qa, l, size] = [
    sum(observed.mass),
    sum(weighted),
    sum(needed.mass),
    absoluteSum(needed.mass),
  ];
  const sign = l < -size / 2 ? -1 : 1;
  return (feature) => {
    const { levels } = feature.column;
    const [plain, moved] = [observed.mass, weighted].map((mass) =>
      weightedTotals(mass, feature.observed, levels),
    );
    const [wanted, centres] = [needed.mass, sizes].map((mass) =>
      weightedTotals(mass, feature.needed, levels),
    );
    return Array.from(wanted).flatMap((target, k) => {
      const [mean, centre] = [plain[k] / q, centres[k] / size];
      const variance = levels
        ? mean * (1 - mean) + centre * (1 - centre)
        : weightedVariance(observed.mass, feature.observed) +
          weightedVariance(sizes, feature.needed);
      if (!(variance > (levels ? 1e-12 : 0))) return [];
      const unit = sign * size * Math.sqrt(variance / 2);
      return {
        covariate: levels ? `${feature.name}=${levels[k]}` : feature.name,
        cell: label,
        before: (mean * l - target) / unit,
        after: (moved[k] - target - centre * (qa - l)) / unit,
      };
    });
  };
}

import { dot } from '@riesz/core';
import { product } from '@riesz/core/columns';
import type { FixedEffects } from './design';
import { sumByLevel } from './levels';

/** Beyond this the residuals say next to nothing, and the formula below is no guide. */
const MOST_VARIANCE_LOST = 0.75;

/**
 * What the residual term of a standard error is multiplied by. Residuals sum to zero in each level,
 * which hides part of the variance of a level that spans several units or clusters: for T rows a
 * level the variance needs T / (T − 1). A level within one cluster hides none. The `slopes` that were
 * fitted to all rows cost a degree of freedom each.
 */
export function residualInflation(
  { observed: { rows }, weights, counts, index, located, spare }: FixedEffects,
  units: Int32Array,
  representer: Float64Array,
  slopes: number,
): number {
  const byLevel = (values?: Float64Array): Float64Array =>
    sumByLevel(values ? located : [], values ?? weights, new Float64Array(index.size));
  const each = counts ? weights.map((weight, i) => weight / counts[i]) : weights;
  const copies = units.at(-1) === units.length - 1 ? counts : undefined;
  const [totals, squares] = [byLevel(weights), byLevel(product(weights, each))];
  const [weight, score, cross] = [byLevel(), byLevel(), byLevel()];
  const scores = product(weights, representer);
  let lost = 0;
  for (const ids of located) {
    for (let start = 0, end = 0; start < rows.length; start = end) {
      for (; end < rows.length && units[rows[end]] === units[rows[start]]; end++) {
        weight[ids[end]] += weights[end];
        score[ids[end]] += scores[end];
        cross[ids[end]] += scores[end] * each[end];
      }
      for (let i = start; i < end; i++) {
        const [c, count] = [ids[i], copies?.[i] ?? 1];
        const share = weight[c] < count * totals[c] ? score[c] / totals[c] : 0;
        lost += (share * (2 * cross[c] - share * squares[c])) / count;
        weight[c] = score[c] = cross[c] = 0;
      }
    }
  }
  const kept =
    1 - Math.min(MOST_VARIANCE_LOST, lost && lost / dot(scores, product(each, representer)));
  return Math.sqrt(spare / Math.max(1, spare - slopes) / kept);
}

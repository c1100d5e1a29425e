import { criticalValue } from '@riesz/core/probability';
import { eachBlock } from '../../design/block';
import type { ProblemDesign } from '../../design/design';
import type { Weighted } from '../../design/moments';
import { type Dictionary, sumWeights } from './dictionary';
import type { Centred } from './quadratic';

/**
 * `c Φ⁻¹(1 − γ / 2p) / √n` with `γ = 0.1 / ln n`. The proofs take `c` above 1, which in samples of
 * ordinary size leaves out so much of a representer that intervals miss; here it is ½.
 */
export function theoreticalPenalty(terms: number, units: number): number {
  const risk = 0.1 / Math.log(Math.max(units, 3));
  return (0.5 * criticalValue(1 - risk / Math.max(terms, 1))) / Math.sqrt(units);
}

/** For each term, the root mean square over units of its score, `Σ (l − q g)(b − mean)`. */
export function scoreLoadings(
  { basis, groupOfCell, cellOfPoint, census }: ProblemDesign,
  { size, groups, feature, first, end }: Dictionary,
  loss: readonly Centred[],
  { points, q, l, units }: Weighted,
  fitted: Float64Array,
): Float64Array {
  // A row for each group's departures, and a last one for the shared terms.
  const scores = new Float64Array((groups + 1) * size);
  const squares = new Float64Array(scores.length);
  const touched = new Set<number>();
  const point = new Float64Array(size);
  eachBlock(basis, points, ({ values, dummies, stride }, start, length) => {
    for (let i = 0, j = start; i < length; i++, j++) {
      const group = groupOfCell[cellOfPoint[j] + 1];
      if (group < groups) {
        point.fill(0, basis.dense);
        for (let k = 1; k < basis.dense; k++) point[k] = values[k * stride + i];
        for (let f = 0; f < basis.factors.length; f++) {
          if (dummies[f * stride + i] >= 0) point[dummies[f * stride + i]] = 1;
        }
        const residual = l[j] - q[j] * fitted[j];
        const { mean } = loss[group];
        for (let k = 1; k < size; k++) {
          const score = residual * (point[k] - mean[k]);
          scores[group * size + k] += score;
          scores[groups * size + k] += score;
        }
        touched.add(group).add(groups);
      }
      if (j + 1 < units.length && units[j + 1] === units[j]) continue;
      for (const row of touched) {
        for (let at = row * size; at < (row + 1) * size; at++) {
          squares[at] += scores[at] ** 2;
          scores[at] = 0;
        }
      }
      touched.clear();
    }
  });
  const scale = Math.sqrt(census.sampleSize) / sumWeights(loss);
  return Float64Array.from(feature, (k, j) => {
    const row = end[j] - first[j] > 1 ? groups : first[j];
    return scale * Math.sqrt(squares[row * size + k]);
  });
}

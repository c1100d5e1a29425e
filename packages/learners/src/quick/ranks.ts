import type { FitContext, Input, Points, Problem } from '@riesz/core';
import { sortedSample } from '../trees/bins';

/** A column has long tails when its fourth moment is twice a normal's. */
const LONG_KURTOSIS = 6;
const LEAST_VALUES = 20;
/** Normal scores, and the share of a normal population below each. */
// prettier-ignore
const SCORES = [
  [-2.5, 0.0062], [-2, 0.0228], [-1.5, 0.0668], [-1, 0.1587], [-0.5, 0.3085], [0, 0.5],
  [0.5, 0.6915], [1, 0.8413], [1.5, 0.9332], [2, 0.9772], [2.5, 0.9938],
];

/** A column's normal scores: for a log-normal income, its logarithm, held within bounds. */
type Scale = (values: Float64Array) => Float64Array;

function hasLongTails(sorted: Float64Array): boolean {
  const mean = sorted.reduce((total, value) => total + value, 0) / sorted.length;
  let [second, fourth, distinct] = [0, 0, 0];
  for (let i = 0; i < sorted.length; i++) {
    const square = (sorted[i] - mean) * (sorted[i] - mean);
    second += square;
    fourth += square * square;
    if (sorted[i] !== sorted[i - 1]) distinct++;
  }
  return distinct >= LEAST_VALUES && sorted.length * fourth > LONG_KURTOSIS * second * second;
}

function fitNormalScores(column: Float64Array): Scale | undefined {
  const sorted = sortedSample(column);
  if (!hasLongTails(sorted)) return undefined;
  const quantiles = SCORES.map(([, share]) => sorted[Math.floor(share * sorted.length)]);
  const knots = [...new Set(quantiles)];
  if (knots.length < 3) return undefined;
  // A value that many rows have, such as zero earnings, takes the middle of its scores.
  const heights = knots.map(
    (knot) => (SCORES[quantiles.indexOf(knot)][0] + SCORES[quantiles.lastIndexOf(knot)][0]) / 2,
  );
  const normalScore = (value: number): number => {
    if (value <= knots[0]) return heights[0];
    let k = 1;
    while (k < knots.length && value > knots[k]) k++;
    if (k === knots.length) return heights[k - 1];
    const along = (value - knots[k - 1]) / (knots[k] - knots[k - 1]);
    return heights[k - 1] + along * (heights[k] - heights[k - 1]);
  };
  const scores = column.map(normalScore);
  return (values) => (values === column ? scores : values.map(normalScore));
}

function sharedScale({ values }: Input, cache: FitContext['cache']): Scale | undefined {
  const made = (cache.get('quick/tails') ?? new WeakMap()) as WeakMap<object, Scale | undefined>;
  if (!made.has(values)) cache.set('quick/tails', made.set(values, fitNormalScores(values)));
  return made.get(values);
}

/**
 * Gives each long-tailed input its normal scores. A regression keeps the input as well. A representer
 * keeps it only if a formula changes it: a weight that followed an outlier along a line would
 * multiply the regression's error just where that is largest.
 */
export function rankTransform(
  { role, points: training }: Problem,
  { cache }: FitContext,
): (points: Points) => Points {
  const scales = training.inputs.map((input) =>
    input.treatment || input.levels ? undefined : sharedScale(input, cache),
  );
  const kept = training.replaced.map((set) => role === 'regression' || set !== undefined);
  return (points) => {
    const [inputs, replaced] = [[...points.inputs], [...points.replaced]];
    scales.forEach((scale, k) => {
      if (!scale) return;
      const { name, values } = points.inputs[k];
      const set = points.replaced[k];
      const at = kept[k] ? inputs.length : k;
      inputs[at] = { name: `rank(${name})`, values: scale(values), treatment: false };
      replaced[at] = set && scale(set);
    });
    return { inputs, rows: points.rows, replaced };
  };
}

import { lossOf, type Problem } from '@riesz/core';

/** `Σ weights[k] values[k]`, point by point. */
export function blend(values: readonly Float64Array[], weights: readonly number[]): Float64Array {
  const blended = new Float64Array(values[0].length);
  values.forEach((list, k) => {
    for (let j = 0; j < blended.length; j++) blended[j] += weights[k] * list[j];
  });
  return blended;
}

/** The derivative of the loss at `from + step × direction`, along `direction`. */
function slopeAt(
  { loss, q, l }: Problem,
  from: Float64Array,
  direction: Float64Array,
  step: number,
): number {
  let slope = 0;
  for (let j = 0; j < q.length; j++) {
    const g = from[j] + step * direction[j];
    const excess = q[j] * g - l[j];
    if (loss.kind === 'squared') slope += direction[j] * excess;
    else if (loss.kind === 'logit') slope += (direction[j] * excess) / (g * (1 - g));
    else slope += direction[j] * q[j] * (excess < 0 ? -loss.level : 1 - loss.level);
  }
  return slope;
}

/** Where an increasing function crosses zero, or the end of the interval that is nearest to it. */
function crossing(slope: (step: number) => number, low: number, high: number): number {
  if (slope(low) >= 0) return low;
  if (slope(high) <= 0) return high;
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (slope(middle) > 0) high = middle;
    else low = middle;
  }
  return (low + high) / 2;
}

/**
 * The weights, none negative and summing to one, whose blend has the least loss. Every loss is
 * convex in them, so it starts from the best single learner and moves weight between pairs.
 */
export function convexWeights(problem: Problem, values: readonly Float64Array[]): number[] {
  const losses = values.map((list) => lossOf(problem, list));
  const best = losses.indexOf(Math.min(...losses));
  const weights = values.map((_, k): number => (k === best ? 1 : 0));
  for (let sweep = 0, moved = Infinity; sweep < 50 && moved > 1e-4; sweep++) {
    moved = 0;
    for (let a = 0; a < values.length; a++) {
      for (let b = a + 1; b < values.length; b++) {
        if (weights[a] + weights[b] === 0) continue;
        const from = blend(values, weights);
        const direction = blend([values[a], values[b]], [1, -1]);
        if (direction.every((difference) => difference === 0)) continue;
        const step = crossing((t) => slopeAt(problem, from, direction, t), -weights[a], weights[b]);
        weights[a] += step;
        weights[b] -= step;
        moved += Math.abs(step);
      }
    }
  }
  return weights;
}

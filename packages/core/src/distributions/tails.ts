import { incompleteBeta, upperGamma } from './special';

export const chiSquaredP = (statistic: number, degrees: number): number =>
  upperGamma(degrees / 2, statistic / 2);

/** The upper tail of Fisher's F distribution. */
export function fisherP(statistic: number, above: number, below: number): number {
  const ratio = (above * Math.max(0, statistic)) / below;
  return incompleteBeta(below / 2, above / 2, 1 / (1 + ratio), ratio / (1 + ratio));
}

/** Student's two-sided tail with degrees of freedom, and the normal's without. */
export const twoSidedP = (statistic: number, degrees?: number): number =>
  degrees === undefined ? chiSquaredP(statistic ** 2, 1) : fisherP(statistic ** 2, 1, degrees);

/** The critical value of a two-sided interval at this level, by bisection of `twoSidedP`. */
export function criticalValue(level: number, degrees?: number): number {
  const isBelow = (value: number): boolean => twoSidedP(value, degrees) > 1 - level;
  let [low, high] = [0, 2];
  while (isBelow(high)) [low, high] = [high, 2 * high];
  for (let halving = 0; halving < 52; halving++) {
    const middle = (low + high) / 2;
    if (isBelow(middle)) low = middle;
    else high = middle;
  }
  return high;
}

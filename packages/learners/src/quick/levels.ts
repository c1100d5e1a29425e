import { type Problem, sum } from '@riesz/core';
import { effectiveSize } from '../problem/units';
import { observedLevels } from '../design/basis';
import type { Standardised } from './terms';

/** A level needs this many units, and this share of them, both in it and out of it. */
const LEAST_UNITS = 20;
const LEAST_SHARE = 0.05;
const MOST_LEVELS = 12;

/** The indicators of the categories' commonest levels, which may be factors of products. */
export function commonLevels(problem: Problem): Standardised[] {
  const { points, q } = problem;
  const total = sum(q);
  const least = Math.max(LEAST_SHARE, LEAST_UNITS / effectiveSize(problem));
  const factors = points.inputs.flatMap(({ name, levels, treatment }, input): Standardised[] => {
    if (treatment || !levels) return [];
    const { levels: seen, weight } = observedLevels(points, q, input);
    return (seen.length > 2 ? seen : seen.slice(1)).map((level) => {
      const mean = weight[level] / total;
      const spread = Math.sqrt(mean * (1 - mean));
      return { input, level, name: `${name} = ${levels[level]}`, mean, spread };
    });
  });
  return factors
    .filter(({ mean }) => Math.min(mean, 1 - mean) >= least)
    .sort((a, b) => b.spread - a.spread)
    .slice(0, MOST_LEVELS);
}

import { dot, gather, type Points, positionsWhere, sum, takePoints, unitDraw } from '@riesz/core';
import { addScaled, affine, product, quotient } from '@riesz/core/columns';
import { remember } from '@riesz/core/engine';
import { roundUp } from '../../simd/kernel';
import { type Factored, withFactor } from '../../simd/triangular';
import { gramMultiplier, sumSquares } from '../features';
import { gramOn, type Moments, momentsOn } from '../gram';
import type { Variable } from '../variables';

// A Gram matrix of 800 features costs as much as 50 passes that multiply a vector by it. So where rows
// are many it is formed on a few, and that sketch guides conjugate gradients to the solution on all.

/** Designs within so many features of each other share a sketch. With fewer features, none pays. */
const STEP = 128;
/** Nor does one of more than this share of the rows. */
const MOST_SKETCHED = 0.4;
/** The error that may be left in weights, relative to their size. */
const TOLERANCE = 0.003;
/** A sketch that has missed many rare features is a poor guide. By now the whole matrix would have been cheaper. */
const MOST_PASSES = 40;

function conjugateGradients(
  times: (coefficients: Float64Array) => Float64Array,
  { solve, ridge }: Factored,
  linear: Float64Array,
): Float64Array | undefined {
  const [solution, rest] = [new Float64Array(linear.length), linear.slice()];
  let direction = solve(rest);
  let left = dot(rest, direction);
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    if (left <= TOLERANCE ** 2 * dot(solution, linear)) return solution;
    const image = addScaled(times(direction), 1, product(ridge, direction));
    const length = left / dot(direction, image);
    addScaled(solution, length, direction);
    const [next, before] = [solve(addScaled(rest, -length, image)), left];
    left = dot(rest, next);
    direction = addScaled(next, left / before, direction);
  }
  return undefined;
}

/** Each point's claim to be in a sketch, which is 1 on average. Those in a tail or a rare level have the most. */
function measureClaims(
  axes: readonly Variable[],
  points: Points,
  weights: Float64Array,
): Float64Array {
  const lines = axes.flatMap(({ line }) => line.factors.map((factor) => [factor]));
  const squares = sumSquares({ axes, features: lines }, points);
  const claims = product(weights, affine(squares, 1, sum(squares) / squares.length));
  return affine(claims, claims.length / sum(claims));
}

/** The moments of some weighted points, for a solution that need not be exact. */
export function sketchedMoments(
  axes: readonly Variable[],
  points: Points,
  weights: Float64Array,
): Moments {
  const exact = momentsOn(points, weights);
  const sketchOf = remember((share: number) => {
    const chances = measureClaims(axes, points, weights).map((claim) => Math.min(1, share * claim));
    const kept = positionsWhere(weights.length, (j) => unitDraw(2, j) < chances[j]);
    return gramOn(takePoints(points, kept), gather(quotient(weights, chances), kept));
  });
  return {
    ...exact,
    solve(design, ridge, linear) {
      // This share about evens the cost of the sketch with that of the passes.
      const share = Math.sqrt((2 * roundUp(ridge.length, STEP)) / weights.length);
      const near =
        ridge.length >= STEP &&
        share <= MOST_SKETCHED &&
        withFactor(sketchOf(share)(design), ridge, (factored) =>
          conjugateGradients(gramMultiplier(design, points, weights), factored, linear),
        );
      return near || exact.solve(design, ridge, linear);
    },
  };
}

import { dot, gather, type Points, positionsWhere, takePoints, unitDraw } from '@riesz/core';
import { addScaled, affine, product } from '@riesz/core/columns';
import { remember } from '@riesz/core/engine';
import { roundUp } from '../../simd/kernel';
import { type Factored, withFactor } from '../../simd/triangular';
import { gramMultiplier } from '../features';
import { gramOn, type Moments, momentsOn } from '../gram';

// A Gram matrix of 800 features costs as much as 50 passes that multiply a vector by it. So where rows
// are many it is formed on a few, and that sketch guides conjugate gradients to the solution on all.

/** Designs within so many features of each other share a sketch. With fewer features, none pays. */
const STEP = 128;
/** Nor does one of more than this share of the rows. */
const MOST_SKETCHED = 0.4;
/** The error that may be left in weights, relative to their size. It moves an estimate by that share of its standard error. */
const TOLERANCE = 0.01;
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

/** The moments of some weighted points, for a solution that need not be exact. */
export function sketchedMoments(points: Points, weights: Float64Array): Moments {
  const exact = momentsOn(points, weights);
  const sketchOf = remember((share: number) => {
    const kept = positionsWhere(weights.length, (j) => unitDraw(2, j) < share);
    return gramOn(takePoints(points, kept), affine(gather(weights, kept), 1 / share));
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

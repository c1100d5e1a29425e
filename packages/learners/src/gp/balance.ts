import { type Balanced, dot, type FitContext, type Problem, sum } from '@riesz/core';
import { product, scatter } from '@riesz/core/columns';
import { FLAT } from './cells';
import { designEffect } from './clustering';
import { type Component, sparse } from './components';
import { type Gram, gramOn } from './gram';
import type { Kernel } from './learn';
import { findProducts } from './search';
import { observe, type Observed, solverFor, widen } from './solve';

/** An effect that the regression's tests would miss, as a squared z-statistic. */
const UNDETECTED = 4;
/** Chance moves the penalty by this factor at most, either way. */
const LEEWAY = 10;
/** A Gram matrix takes some megabytes, so only a short chain's are kept. */
const MOST_KEPT = 4;

/** The square of each row's total, at its last point. A row's points pull against each other. */
function squaresByRow(rows: Int32Array, residuals: Float64Array): Float64Array {
  const squares = new Float64Array(rows.length);
  for (let j = 0, total = 0; j < rows.length; j++) {
    total += residuals[j];
    if (rows[j + 1] !== rows[j]) [squares[j], total] = [total * total, 0];
  }
  return squares;
}

/** The means of one study often weigh the same rows, and then share their Gram matrices. */
function sharedGram(
  kernel: Kernel,
  { points, weights }: Observed,
  cache: FitContext['cache'],
): Gram {
  const { rows } = points;
  const entry = { kernel, rows, weights, gram: gramOn(points, weights) };
  const kept = (cache.get(sharedGram) ?? []) as (typeof entry)[];
  const earlier = kept.find(
    (own) =>
      own.kernel === kernel &&
      own.rows.length === rows.length &&
      rows.every((row, j) => row === own.rows[j] && weights[j] === own.weights[j]),
  );
  if (!earlier) cache.set(sharedGram, [entry, ...kept].slice(0, MOST_KEPT));
  return (earlier ?? entry).gram;
}

/**
 * Balancing weights: the representer in the regression's kernel, with a lighter penalty. Whatever the
 * weights still leave clearly unbalanced is then balanced too, as if it had an effect that went
 * unnoticed. That is double selection, and it reads no target.
 */
export function balanceInKernel(
  learned: Kernel,
  given: Problem,
  penalty: number,
  cache: FitContext['cache'],
): Balanced {
  // These weights are passed on to the inner regressions, and so multiply their noise too.
  const kernel = { ...learned, noise: learned.noise + learned.innerNoise };
  const problem = { ...given, points: widen(kernel, given.points) };
  const { points, q, l } = problem;
  const observed = observe(problem);
  const solver = solverFor(kernel, problem, sharedGram(learned, observed, cache));
  // A line in an input that a formula moves is the estimand itself, however small its slope.
  const moved = kernel.variables
    .filter(({ input, treatment }) => !treatment && given.points.replaced[input])
    .map(({ line }) => sparse([line], FLAT));
  const solve = (factor: number, added: readonly Component[]): Balanced => {
    const { predict, features } = solver(factor * penalty, [
      ...kernel.inherited,
      ...moved,
      ...added,
    ]);
    return {
      values: scatter(predict(observed.points), observed.positions, new Float64Array(q.length)),
      summary: { learner: 'gp', features, residualInflation: Math.sqrt(kernel.optimism) },
    };
  };

  const weights = product(q, solve(1, []).values);
  const residuals = l.map((target, j) => target - weights[j]);
  const squares = squaresByRow(points.rows, residuals);
  // Finer balance follows chance imbalances too, and pays for them in variance. They are as large as
  // the weights for a treatment's effect, larger after noisy weights, and smaller on the same rows.
  const chance = Math.min(LEEWAY, Math.max(1 / LEEWAY, sum(squares) / dot(weights, weights) || 1));
  const variance = (UNDETECTED * Math.max(1, chance) * kernel.noise) / sum(observed.weights);
  const unbalanced = findProducts(kernel, { points, residuals, squares }).map(({ shapes }) =>
    sparse(shapes, variance * designEffect(kernel.clustering, shapes)),
  );
  return solve(chance, unbalanced);
}

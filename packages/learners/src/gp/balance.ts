import { type Balanced, type Problem, sum } from '@riesz/core';
import { FLAT } from './cells';
import { designEffect } from './clustering';
import { type Component, sparse } from './components';
import { type Kernel, kishScale } from './learn';
import { findProducts } from './search';
import { solveInKernel, widen } from './solve';

/** An effect that the regression's tests would miss, as a squared z-statistic. */
const UNDETECTED = 4;

/** The square of each row's total, at its last point. A row's points pull against each other. */
function squaresByRow(rows: Int32Array, residuals: Float64Array): Float64Array {
  const squares = new Float64Array(rows.length);
  for (let j = 0, total = 0; j < rows.length; j++) {
    total += residuals[j];
    if (rows[j + 1] !== rows[j]) [squares[j], total] = [total * total, 0];
  }
  return squares;
}

/**
 * Balancing weights: the representer in the regression's kernel, with a lighter penalty. Whatever the
 * weights still leave clearly unbalanced is then balanced too, as if it had an effect that went
 * unnoticed. That is double selection, and it reads no target.
 */
export function balanceInKernel(kernel: Kernel, given: Problem, penalty: number): Balanced {
  const problem = { ...given, points: widen(kernel, given.points) };
  const { points, q, l } = problem;
  const solve = (added: readonly Component[]): Balanced => {
    const components = [...kernel.components, ...added];
    const { predict, features } = solveInKernel({ ...kernel, components }, problem, penalty);
    return {
      values: predict(points).map((value, j) => (q[j] > 0 ? value : 0)),
      summary: { learner: 'gp', features, residualInflation: Math.sqrt(kernel.optimism) },
    };
  };

  // A line in an input that a formula moves is the estimand itself, however small its slope.
  const moved = kernel.variables
    .filter(({ input, treatment }) => !treatment && given.points.replaced[input])
    .map(({ line }) => sparse([line], FLAT));
  const first = solve(moved);
  const residuals = l.map((target, j) => target - q[j] * first.values[j]);
  const squares = squaresByRow(points.rows, residuals);
  const variance = (UNDETECTED * kernel.noise) / (kishScale(q) * sum(q));
  const unbalanced = findProducts(kernel, { points, residuals, squares }).map(({ shapes }) =>
    sparse(shapes, variance * designEffect(kernel.clustering, shapes)),
  );
  return unbalanced.length > 0 ? solve([...moved, ...unbalanced]) : first;
}

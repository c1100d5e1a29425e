import { type Balanced, type Problem, sum } from '@riesz/core';
import { sparse } from './components';
import { type Kernel, kishScale } from './learn';
import { FLAT } from './pooled';
import { findProducts } from './search';
import { solveInKernel, widen } from './solve';

/** The typical effect that the regression's tests miss, as a squared z-statistic. */
const UNDETECTED = 2;
const SEARCHES = 1;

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
export function balanceInKernel(learned: Kernel, given: Problem, penalty: number): Balanced {
  const problem = { ...given, points: widen(learned, given.points) };
  const { points, q, l } = problem;
  const variance = (UNDETECTED * learned.noise) / (kishScale(q) * sum(q));
  const residualInflation = Math.sqrt(learned.optimism);
  // A line in an input that a formula moves is the estimand itself, however small its slope.
  const moved = learned.variables
    .filter(({ input, treatment }) => !treatment && given.points.replaced[input])
    .map(({ line }) => sparse([line], FLAT));
  const start = { ...learned, components: [...learned.components, ...moved] };
  for (let [kernel, searches] = [start, 0]; ; searches++) {
    const { predict, features } = solveInKernel(kernel, problem, penalty);
    const values = predict(points).map((value, j) => (q[j] > 0 ? value : 0));
    const residuals = l.map((target, j) => target - q[j] * values[j]);
    const squares = squaresByRow(points.rows, residuals);
    const { variables, components } = kernel;
    const found =
      searches < SEARCHES
        ? findProducts(variables, components, { points, residuals, squares })
        : [];
    if (found.length === 0)
      return { values, summary: { learner: 'gp', features, residualInflation } };
    const added = found.map(({ shapes }) => sparse(shapes, variance));
    kernel = { ...kernel, components: [...components, ...added] };
  }
}

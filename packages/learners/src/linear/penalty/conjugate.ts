import { dot } from '@riesz/core';
import { type PenaltySolver, overTerms, groupSlopes } from './dictionary';

/** A Gram matrix times the slopes from `at` on, without the intercept. Four rows' sums do not wait for each other. */
function multiply(
  gram: Float64Array,
  size: number,
  slopes: Float64Array,
  product: Float64Array,
  at: number,
): void {
  for (let a = 1; a < size; a += 4) {
    const b = Math.min(a + 1, size - 1);
    const c = Math.min(a + 2, size - 1);
    const d = Math.min(a + 3, size - 1);
    let first = 0;
    let second = 0;
    let third = 0;
    let fourth = 0;
    for (let k = 1; k < size; k++) {
      const slope = slopes[at + k];
      first += gram[a * size + k] * slope;
      second += gram[b * size + k] * slope;
      third += gram[c * size + k] * slope;
      fourth += gram[d * size + k] * slope;
    }
    product[at + a] = first;
    product[at + b] = second;
    product[at + c] = third;
    product[at + d] = fourth;
  }
}

/** Ridge, by conjugate gradients, which need only products with the groups' Gram matrices. */
export const conjugate: PenaltySolver = {
  name: 'ridge',
  grid: () => Array.from({ length: 32 }, (_, step) => 512 * 0.5 ** step),
  size: (theta, loading) => theta.reduce((total, x, j) => total + (loading[j] * x) ** 2 / 2, 0),
  path(dictionary, loss, totalWeight, start) {
    const { size, groups, loading } = dictionary;
    const theta = start?.slice() ?? new Float64Array(loading.length);
    const gradient = overTerms(dictionary, (g, k) => loss[g].linear[k]);
    const slopes = new Float64Array(groups * size);
    const product = new Float64Array(groups * size);

    function times(vector: Float64Array, weight: number): Float64Array {
      groupSlopes(dictionary, vector, slopes);
      for (let g = 0; g < groups; g++) multiply(loss[g].gram, size, slopes, product, g * size);
      const result = overTerms(dictionary, (g, k) => product[g * size + k]);
      for (let j = 0; j < result.length; j++) result[j] += weight * loading[j] ** 2 * vector[j];
      return result;
    }

    // Preconditioning by the penalty keeps the steps out of directions that only move a slope
    // between its shared term and its departures.
    const precondition = (vector: Float64Array): Float64Array =>
      vector.map((value, j) => value / loading[j] ** 2);
    const range = dot(gradient, precondition(gradient));

    function solve(penalty: number, tolerance: number): void {
      const residual = times(theta, penalty * totalWeight).map((value, j) => gradient[j] - value);
      const direction = precondition(residual);
      let left = dot(residual, direction);
      const enough = Math.max(tolerance * Math.min(1, penalty), 1e-24) * range;
      for (let step = 0; step < 20 + 2 * theta.length && left > enough; step++) {
        const bent = times(direction, penalty * totalWeight);
        const length = left / dot(direction, bent);
        if (!(length > 0 && length < Infinity)) return;
        const before = left;
        left = 0;
        for (let j = 0; j < theta.length; j++) {
          theta[j] += length * direction[j];
          residual[j] -= length * bent[j];
          left += (residual[j] / loading[j]) ** 2;
        }
        for (let j = 0; j < theta.length; j++) {
          direction[j] = residual[j] / loading[j] ** 2 + (left / before) * direction[j];
        }
      }
    }
    return { theta, solve };
  },
};

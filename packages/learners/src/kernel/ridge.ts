import { dot, type Problem } from '@riesz/core';
import { cholesky, solve } from '@riesz/core/matrix';
import type { Basis } from '../design/basis';
import { singleGroup } from '../design/design';
import { accumulate, type Folds, type Moments, pool } from '../design/moments';

/** A correction to the linear fit, and its held-out gain over making none. */
export interface RidgeFit {
  readonly coefficients: Float64Array;
  readonly penalty: number;
  readonly gain: number;
}

/**
 * Ridge with the kernel's norm on the bumps and a linear kernel's on the constant and lines, at the
 * best of a descending grid of penalties.
 */
export function fitRidge(
  basis: Basis,
  norm: Float64Array,
  problem: Problem,
  folds: Folds,
  grid: readonly number[],
): RidgeFit {
  const { size } = basis;
  const first = basis.lines.length + 1;
  const parts = accumulate(singleGroup(basis, problem.q.length), problem, folds).flat();
  const whole = pool(parts, size);
  const fit = (penalty: number, without?: Moments): Float64Array => {
    const [gram, linear] = [whole.gram.slice(), whole.linear.slice()];
    if (without) {
      for (let i = 0; i < gram.length; i++) gram[i] -= without.gram[i];
      for (let k = 0; k < size; k++) linear[k] -= without.linear[k];
    }
    const weight = penalty * whole.gram[0];
    for (let a = 0; a < first; a++) gram[a * size + a] += weight * first;
    for (let a = first, at = 0; a < size; a++) {
      for (let b = first; b < size; b++) gram[a * size + b] += weight * norm[at++];
    }
    return solve(cholesky(gram, size, { tolerance: 1e-13 }), linear);
  };

  let [best, gain] = [0, -Infinity];
  for (let step = 0; step < grid.length && step <= Math.max(best + 2, 5); step++) {
    let [gradient, square] = [0, 0];
    for (const part of parts) {
      const beta = fit(grid[step], part);
      gradient += dot(part.linear, beta);
      for (let a = 0; a < size; a++)
        square += beta[a] * dot(part.gram.subarray(a * size, (a + 1) * size), beta);
    }
    if (2 * gradient - square > gain) [best, gain] = [step, 2 * gradient - square];
  }
  return { coefficients: fit(grid[best]), penalty: grid[best], gain };
}

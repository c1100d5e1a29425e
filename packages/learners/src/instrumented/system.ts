import { dot, type Role } from '@riesz/core';
import { cholesky, solve } from '../algebra/cholesky';
import type { Moments } from '../design/moments';
import { addTo, type Direction, times } from './spaces';

export interface Spaces {
  readonly regressors: readonly Direction[];
  readonly instruments: readonly Direction[];
}

/** Moments as averages, so that orthonormal functions have unit variance. */
export function averaged({ gram, linear }: Moments, without?: Moments): Moments {
  const totalWeight = gram[0] - (without?.gram[0] ?? 0);
  const average = (total: Float64Array, part?: Float64Array): Float64Array => {
    const values = total.slice();
    if (part) addTo(values, -1, part);
    for (let i = 0; i < values.length; i++)
      values[i] = totalWeight > 1e-11 * gram[0] ? values[i] / totalWeight : 0;
    return values;
  };
  return { gram: average(gram, without?.gram), linear: average(linear, without?.linear) };
}

/** The operator `B`, by columns: each regressor's correlations with the instruments. */
export function correlations(
  { regressors, instruments }: Spaces,
  gram: Float64Array,
): Float64Array[] {
  return regressors.map(({ weights }) => {
    const moments = times(gram, weights);
    return new Float64Array(instruments.length).map((_, k) => dot(instruments[k].weights, moments));
  });
}

export function normalMatrix(columns: readonly Float64Array[]): Float64Array {
  const size = columns.length;
  const matrix = new Float64Array(size * size);
  for (let a = 0; a < size; a++) {
    for (let b = 0; b <= a; b++)
      matrix[a * size + b] = matrix[b * size + a] = dot(columns[a], columns[b]);
  }
  return matrix;
}

/**
 * The unknown's coefficient on each feature, at any penalty `λ`. With `S = (BᵀB + λ P)⁻¹` and `P`
 * the roughness, the function is `S Bᵀ m` (Tikhonov) and the representer is its adjoint `B S m`: the
 * least-norm solution, which meets the equations of unpenalised regressors exactly.
 */
export function solver(
  spaces: Spaces,
  { gram, linear }: Moments,
  role: Role,
): (penalty: number) => Float64Array {
  const { regressors, instruments } = spaces;
  const [unknown, tests] =
    role === 'regression' ? [regressors, instruments] : [instruments, regressors];
  const columns = correlations(spaces, gram);
  const normal = normalMatrix(columns);
  const rightSide = Float64Array.from(tests, ({ weights }) => dot(weights, linear));
  return (penalty) => {
    const size = regressors.length;
    const matrix = normal.slice();
    regressors.forEach(({ roughness }, j) => (matrix[j * size + j] += penalty * roughness));
    const among = [...regressors.keys()].filter((j) => matrix[j * size + j] > 1e-20);
    const factor = cholesky(matrix, size, { among });
    let solution: Float64Array = new Float64Array(instruments.length);
    if (role === 'regression') {
      solution = solve(
        factor,
        Float64Array.from(columns, (column) => dot(column, rightSide)),
      );
    } else {
      // Debiasing applies the regularised inverse twice, once in each role. The representer does
      // too, or the score would miss part of the estimate's noise.
      const once = solve(factor, rightSide);
      addTo(
        once,
        1,
        solve(
          factor,
          once.map((value, j) => penalty * regressors[j].roughness * value),
        ),
      );
      columns.forEach((column, j) => addTo(solution, once[j], column));
    }
    const coefficients = new Float64Array(linear.length);
    unknown.forEach(({ weights }, k) => addTo(coefficients, solution[k], weights));
    return coefficients;
  };
}

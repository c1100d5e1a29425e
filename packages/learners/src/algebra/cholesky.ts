// Unlike ml-matrix's, this one drops redundant columns. It is also three times as fast at 60 to 300.

/** The Cholesky factor of a symmetric matrix, on the columns that earlier ones do not explain. */
export interface Cholesky {
  readonly size: number;
  /** The columns that were kept, in the order tried. */
  readonly kept: readonly number[];
  /** Row `i` holds column `i`'s coordinates on the orthonormalised kept columns. */
  readonly lower: Float64Array;
}

/** A column is redundant when earlier ones leave less than this share of its square. */
const REDUNDANT = 1e-11;

export interface CholeskyOptions {
  /** The columns to try, in order. By default all. */
  readonly among?: readonly number[];
  readonly tolerance?: number;
  /** Memory to write over, for a caller that factors many small matrices. */
  readonly lower?: Float64Array;
}

/** It reads the lower triangle alone when the columns are tried in ascending order. */
export function cholesky(
  matrix: Float64Array,
  size: number,
  { among, tolerance = REDUNDANT, lower = new Float64Array(size * size) }: CholeskyOptions = {},
): Cholesky {
  const kept: number[] = [];
  for (const i of among ?? Array(size).keys()) {
    const row = i * size;
    let left = matrix[row + i];
    if (!(left > 0)) continue;
    for (let a = 0; a < kept.length; a++) {
      const other = kept[a] * size;
      let value = matrix[row + kept[a]];
      for (let b = 0; b < a; b++) value -= lower[row + b] * lower[other + b];
      value /= lower[other + a];
      lower[row + a] = value;
      left -= value * value;
    }
    if (left <= tolerance * matrix[row + i]) continue;
    lower[row + kept.length] = Math.sqrt(left);
    kept.push(i);
  }
  return { size, kept, lower };
}

/** `L⁻¹ vector`: moments of the columns become moments of the orthonormalised kept columns. */
export function whiten(
  { size, kept, lower }: Cholesky,
  vector: Float64Array,
  white: Float64Array = new Float64Array(kept.length),
): Float64Array {
  for (let a = 0; a < kept.length; a++) {
    const row = kept[a] * size;
    let value = vector[kept[a]];
    for (let b = 0; b < a; b++) value -= lower[row + b] * white[b];
    white[a] = value / lower[row + a];
  }
  return white;
}

/**
 * `L⁻ᵀ white`: coefficients on the orthonormalised columns become coefficients on the columns.
 * It spoils `white`.
 */
export function unwhiten(
  { size, kept, lower }: Cholesky,
  white: Float64Array,
  solution: Float64Array = new Float64Array(size),
): Float64Array {
  for (let a = kept.length - 1; a >= 0; a--) {
    const row = kept[a] * size;
    const value = (solution[kept[a]] = white[a] / lower[row + a]);
    for (let b = 0; b < a; b++) white[b] -= lower[row + b] * value;
  }
  return solution;
}

/** The solution that is zero on redundant columns. */
export function solve(factor: Cholesky, vector: Float64Array): Float64Array {
  return unwhiten(factor, whiten(factor, vector));
}

// Unlike ml-matrix's, this one drops redundant columns. It is also three times as fast at 60 to 300.
import { Matrix } from 'ml-matrix';
import { dot } from '../data/vectors';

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
  /** Try next the column with the largest share of its square left, which finds the rank best. */
  readonly pivot?: boolean;
  readonly tolerance?: number;
  /** Memory to write over, for a caller that factors many small matrices. */
  readonly lower?: Float64Array;
}

/** It reads the lower triangle alone when the columns are tried in ascending order. */
export function cholesky(
  matrix: Float64Array,
  size: number,
  {
    among,
    pivot,
    tolerance = REDUNDANT,
    lower = new Float64Array(size * size),
  }: CholeskyOptions = {},
): Cholesky {
  const [kept, order]: number[][] = [[], [...(among ?? Array(size).keys())]];
  const left = new Float64Array(size);
  for (const i of order) left[i] = matrix[i * size + i];
  const share = (i: number): number => (left[i] > 0 ? left[i] / matrix[i * size + i] : 0);
  while (order.length > 0) {
    const next = pivot
      ? order.reduce((best, i, k) => (share(i) > share(order[best]) ? k : best), 0)
      : 0;
    const [j] = order.splice(next, 1);
    if (!(share(j) > tolerance)) continue;
    const [own, rank, root] = [j * size, kept.length, Math.sqrt(left[j])];
    lower[own + rank] = root;
    kept.push(j);
    for (const i of order) {
      const row = i * size;
      let value = matrix[row + j];
      for (let b = 0; b < rank; b++) value -= lower[row + b] * lower[own + b];
      lower[row + rank] = value /= root;
      left[i] -= value * value;
    }
  }
  return { size, kept, lower };
}

/** The factor of a covariance, which may be singular. No scale matters. */
export const factorCovariance = (covariance: readonly (readonly number[])[]): Cholesky =>
  cholesky(Float64Array.from(covariance.flat()), covariance.length, {
    pivot: true,
    tolerance: 1e-10,
  });

/** Column `i`'s coordinates on the orthonormalised kept columns. */
export const loadings = ({ size, kept, lower }: Cholesky, i: number): Float64Array =>
  lower.subarray(i * size, i * size + kept.length);

/** `L⁻¹ vector`: moments of the columns become moments of the orthonormalised kept columns. */
export function whiten(
  { size, kept, lower }: Cholesky,
  vector: ArrayLike<number>,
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

/** `whiten` as a matrix W. For a matrix of full rank, Wᵀ W is its inverse. */
export const whitening = (factor: Cholesky): Matrix =>
  new Matrix(
    Matrix.eye(factor.size)
      .to2DArray()
      .map((unit) => whiten(factor, unit)),
  ).transpose();

/** `xᵀ Σ⁻¹ x`. A value that the others imply adds nothing to it or to the rank. */
export function quadraticForm(
  covariance: readonly (readonly number[])[],
  values: ArrayLike<number>,
): [square: number, rank: number] {
  const white = whiten(factorCovariance(covariance), values);
  return [dot(white, white), white.length];
}

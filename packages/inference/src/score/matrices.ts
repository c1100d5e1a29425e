import { eigenpairs } from '@riesz/core/engine';

/** A small matrix, by rows. */
export type Matrix = readonly (readonly number[])[];

export const transpose = (matrix: Matrix): number[][] =>
  matrix[0].map((_, k) => matrix.map((row) => row[k]));

export const applied = (matrix: Matrix, vector: readonly number[]): number[] =>
  matrix.map((row) => row.reduce((total, value, k) => total + value * vector[k], 0));

export function multiplied(left: Matrix, right: Matrix): number[][] {
  const columns = transpose(right);
  return left.map((row) => applied(columns, row));
}

export const norm = (vector: readonly number[]): number => Math.hypot(...vector);

/** A smaller singular value counts as zero. */
const FLAT = 1e-9;

/** The pseudo-inverse of a matrix, and the positions of the columns that it cannot tell apart. */
export function invert(matrix: Matrix): { inverse: Matrix; loose: number[] } {
  // Columns are scaled first, so that a parameter's units cannot make it look unidentified.
  const scales = transpose(matrix).map((column) => norm(column) || 1);
  const scaled = matrix.map((row) => row.map((value, j) => value / scales[j]));
  // [0 Aᵀ; A 0] has the eigenvalues ±σ, and its vectors join the singular vectors of A.
  const pairs = eigenpairs([
    ...transpose(scaled).map((column) => [...scales.map(() => 0), ...column]),
    ...scaled.map((row) => [...row, ...scaled.map(() => 0)]),
  ]);
  const steep = pairs.filter(({ value }) => value > FLAT);
  const flat =
    steep.length < scales.length ? pairs.filter(({ value }) => !(Math.abs(value) > FLAT)) : [];
  const entry = (j: number, k: number): number =>
    steep.reduce((total, { value, vector }) => total + (2 * vector[j] * vector[k]) / value, 0);
  return {
    inverse: scales.map((scale, j) => matrix.map((_, i) => entry(j, scales.length + i) / scale)),
    loose: [...scales.keys()].filter((j) =>
      flat.some(({ vector }) => !(Math.abs(vector[j]) <= 1e-4)),
    ),
  };
}

import { Matrix, SingularValueDecomposition } from '@riesz/core/matrix';

/** A small matrix, by rows. */
export type Rows = readonly (readonly number[])[];

export const applied = (matrix: Matrix, vector: readonly number[]): number[] =>
  matrix.mmul(Matrix.columnVector(vector)).to1DArray();

export const total = (vector: readonly number[]): number => vector.reduce((a, b) => a + b, 0);

export const norm = (vector: readonly number[]): number => Math.hypot(...vector);

/** A smaller singular value counts as zero. */
const FLAT = 1e-9;

/** The pseudo-inverse of a tall matrix, and the positions of the columns that it cannot tell apart. */
export function pseudoInverse(matrix: Matrix): { inverse: Matrix; loose: number[] } {
  // Columns are scaled first, so that a parameter's units cannot make it look unidentified.
  const scales = matrix
    .transpose()
    .to2DArray()
    .map((column) => norm(column) || 1);
  const svd = new SingularValueDecomposition(matrix.clone().divRowVector(scales));
  const { diagonal, leftSingularVectors: left, rightSingularVectors: right } = svd;
  const reciprocals = Matrix.diag(diagonal.map((value) => (value > FLAT ? 1 / value : 0)));
  return {
    inverse: right.mmul(reciprocals).mmul(left.transpose()).divColumnVector(scales),
    loose: [...scales.keys()].filter((j) =>
      diagonal.some((value, k) => !(value > FLAT) && !(Math.abs(right.get(j, k)) <= 1e-4)),
    ),
  };
}

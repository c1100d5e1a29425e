import { Matrix } from '@riesz/core/matrix';
import type { Rows } from './matrices';

/** A covariance as L Lᵀ, where L has one column for each independent direction. */
export interface Factor {
  /** The variables that span the others, in the order in which they were taken. */
  readonly pivots: readonly number[];
  /** Each variable's row of L. Pivot k has k + 1 entries; the other variables have one for every pivot. */
  readonly rows: readonly Float64Array[];
}

/** A variable with less of its variance left than this is a combination of the pivots. */
const SPANNED = 1e-10;

/** Cholesky's factor with pivoting, which ml-matrix lacks and singular covariances need. No scale matters. */
export function cholesky(covariance: Rows): Factor {
  const size = covariance.length;
  const rows = covariance.map(() => new Float64Array(size));
  const left = covariance.map((row, j) => Number(row[j] > 0));
  const pivots: number[] = [];
  for (;;) {
    const pivot = left.reduce((best, share, j) => (share > left[best] ? j : best), 0);
    if (!(left[pivot] > SPANNED)) break;
    const [own, rank] = [rows[pivot], pivots.length];
    own[rank] = Math.sqrt(left[pivot] * covariance[pivot][pivot]);
    left[pivot] = 0;
    pivots.push(pivot);
    for (let j = 0; j < size; j++) {
      if (left[j] <= 0) continue;
      const row = rows[j];
      let value = covariance[j][pivot];
      for (let k = 0; k < rank; k++) value -= row[k] * own[k];
      row[rank] = value / own[rank];
      left[j] -= row[rank] ** 2 / covariance[j][j];
    }
  }
  return {
    pivots,
    rows: rows.map((row, j) => row.subarray(0, pivots.indexOf(j) + 1 || pivots.length)),
  };
}

/** Solves L x = values on the pivots: the values as independent standard normals. */
export function whiten({ pivots, rows }: Factor, values: ArrayLike<number>): number[] {
  const solved: number[] = [];
  for (const pivot of pivots) {
    const row = rows[pivot];
    solved.push(
      solved.reduce((rest, value, k) => rest - row[k] * value, values[pivot]) / row[solved.length],
    );
  }
  return solved;
}

/** `whiten` as a matrix W. For a covariance of full rank, Wᵀ W is its inverse. */
export const whitening = (factor: Factor): Matrix =>
  new Matrix(
    Matrix.eye(factor.rows.length)
      .to2DArray()
      .map((unit) => whiten(factor, unit)),
  ).transpose();

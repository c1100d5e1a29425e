// ml-matrix adds 18 kB gzipped to a browser bundle and cannot be shaken, so it serves as the oracle
// in the tests.
import { dot } from '../data/rows';

/** An eigenvalue with its vector, of length 1. */
export interface Eigenpair {
  readonly value: number;
  readonly vector: Float64Array;
}

/** `basisᵀ T basis`, where T has `diagonal`, and `beside[k]` between its rows k and k + 1. */
interface Tridiagonal {
  readonly diagonal: Float64Array;
  readonly beside: Float64Array;
  readonly basis: Float64Array[];
}

/** Householder's reflections, each of which clears one row beyond its neighbour. */
function tridiagonalOf(matrix: readonly ArrayLike<number>[]): Tridiagonal {
  const size = matrix.length;
  const rows = matrix.map((row) => Float64Array.from(row));
  const basis = rows.map((row, j) => row.map((_, k) => Number(j === k)));
  for (let k = 0; k + 2 < size; k++) {
    const mirror = rows[k].slice().fill(0, 0, k + 1);
    const length = Math.hypot(...mirror);
    if (length === 0) continue;
    mirror[k + 1] += mirror[k + 1] < 0 ? -length : length;
    const norm = Math.hypot(...mirror);
    for (let j = k + 1; j < size; j++) mirror[j] /= norm;

    const image = Float64Array.from(rows, (row) => dot(row, mirror));
    const along = dot(image, mirror);
    const change = image.map((value, j) => 2 * (value - along * mirror[j]));
    const shadow = new Float64Array(size);
    for (let i = k; i < size; i++) {
      for (let j = k; j < size; j++) rows[i][j] -= mirror[i] * change[j] + change[i] * mirror[j];
      for (let j = 0; j < size; j++) shadow[j] += 2 * mirror[i] * basis[i][j];
    }
    for (let i = k + 1; i < size; i++)
      for (let j = 0; j < size; j++) basis[i][j] -= mirror[i] * shadow[j];
  }
  return {
    diagonal: Float64Array.from(rows, (row, k) => row[k]),
    beside: Float64Array.from(rows, (row, k) => row[k + 1] ?? 0),
    basis,
  };
}

/** One implicit QR step with Wilkinson's shift, on the rows from `first` to `last`. */
function step({ diagonal, beside, basis }: Tridiagonal, first: number, last: number): void {
  const [half, corner] = [(diagonal[last - 1] - diagonal[last]) / 2, beside[last - 1]];
  const reach = half + (half < 0 ? -1 : 1) * Math.hypot(half, corner);
  let [kept, bulge] = [diagonal[first] - diagonal[last] + corner * (corner / reach), beside[first]];
  for (let k = first; k < last; k++) {
    const radius = Math.hypot(kept, bulge);
    const [cos, sin] = radius > 0 ? [kept / radius, bulge / radius] : [1, 0];
    if (k > first) beside[k - 1] = radius;
    const turn = sin * (diagonal[k + 1] - diagonal[k]) + 2 * cos * beside[k];
    diagonal[k] += sin * turn;
    diagonal[k + 1] -= sin * turn;
    kept = beside[k] = cos * turn - beside[k];
    bulge = sin * beside[k + 1];
    beside[k + 1] *= cos;
    const [upper, lower] = [basis[k], basis[k + 1]];
    for (let j = 0; j < upper.length; j++) {
      const above = upper[j];
      upper[j] = cos * above + sin * lower[j];
      lower[j] = cos * lower[j] - sin * above;
    }
  }
}

/** The eigenpairs of a symmetric matrix, from the least value to the greatest. */
export function eigenpairs(matrix: readonly ArrayLike<number>[]): Eigenpair[] {
  const form = tridiagonalOf(matrix);
  const { diagonal, beside, basis } = form;
  const negligible = Number.EPSILON * Math.hypot(...diagonal, ...beside);
  const isJoined = (k: number): boolean => Math.abs(beside[k]) > negligible;
  for (let last = matrix.length - 1; last > 0;) {
    let first = last;
    while (first > 0 && isJoined(first - 1)) first--;
    if (first < last) step(form, first, last);
    else beside[--last] = 0;
  }
  return basis
    .map((vector, k) => ({ value: diagonal[k], vector }))
    .sort((a, b) => a.value - b.value);
}

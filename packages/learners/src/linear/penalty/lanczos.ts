import { dot } from '@riesz/core';
import { addScaled, affine, quotient } from '@riesz/core/columns';
import { groupSlopes, overTerms, type PenaltySolver } from './dictionary';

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

/** Orthonormal directions in which a symmetric matrix is tridiagonal. Each is found when it is first needed. */
interface Krylov {
  readonly directions: Float64Array[];
  readonly diagonal: number[];
  /** Entry `k` links directions `k` and `k + 1`. */
  readonly beside: number[];
}

function extend(
  { directions, diagonal, beside }: Krylov,
  times: (x: Float64Array) => Float64Array,
): void {
  const k = diagonal.length;
  const image = times(directions[k]);
  if (k > 0) addScaled(image, -beside[k - 1], directions[k - 1]);
  diagonal.push(dot(image, directions[k]));
  addScaled(image, -diagonal[k], directions[k]);
  beside.push(Math.sqrt(dot(image, image)));
  directions.push(affine(image, 1 / beside[k]));
}

/** Rounding can make a solution take this many directions for each term. */
const MOST_PER_TERM = 10;

/**
 * Ridge, by Lanczos's method, which needs only products with the groups' Gram matrices. In units of
 * the loadings a penalty only shifts the diagonal, so all penalties share their directions.
 */
export const lanczos: PenaltySolver = {
  name: 'ridge',
  grid: () => Array.from({ length: 32 }, (_, step) => 512 * 0.5 ** step),
  size: (theta, loading) => theta.reduce((total, x, j) => total + (loading[j] * x) ** 2 / 2, 0),
  path(dictionary, loss, totalWeight) {
    const { size, groups, loading } = dictionary;
    const [slopes, product] = [new Float64Array(groups * size), new Float64Array(groups * size)];
    const inTerms = (): Float64Array =>
      quotient(
        overTerms(dictionary, (g, k) => product[g * size + k]),
        loading,
      );
    function times(vector: Float64Array): Float64Array {
      groupSlopes(dictionary, quotient(vector, loading), slopes);
      for (let g = 0; g < groups; g++) multiply(loss[g].gram, size, slopes, product, g * size);
      return inTerms();
    }
    loss.forEach(({ linear }, g) => product.set(linear, g * size));
    const gradient = inTerms();
    const norm = Math.sqrt(dot(gradient, gradient));
    const krylov: Krylov = { directions: [affine(gradient, 1 / norm)], diagonal: [], beside: [] };
    const { directions, diagonal, beside } = krylov;
    const theta = new Float64Array(loading.length);

    function solve(penalty: number, tolerance: number): void {
      const enough = Math.sqrt(Math.max(tolerance * Math.min(1, penalty), 1e-24)) * norm;
      const [pivots, sides]: number[][] = [[], []];
      // Elimination leaves the size of the residual on the right side.
      for (
        let k = 0, side = norm;
        Math.abs(side) > enough && k < MOST_PER_TERM * theta.length;
        k++
      ) {
        if (k === diagonal.length) extend(krylov, times);
        const pivot =
          diagonal[k] + penalty * totalWeight - (k && beside[k - 1] ** 2 / pivots[k - 1]);
        if (!(pivot > 0)) break;
        pivots.push(pivot);
        sides.push(side);
        side *= -beside[k] / pivot;
      }
      const scaled = new Float64Array(theta.length);
      for (let k = pivots.length - 1, next = 0; k >= 0; k--) {
        next = (sides[k] - beside[k] * next) / pivots[k];
        addScaled(scaled, next, directions[k]);
      }
      theta.set(quotient(scaled, loading));
    }
    return { theta, solve };
  },
};

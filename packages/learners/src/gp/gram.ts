import type { Points } from '@riesz/core';
import { roundUp } from '../simd/kernel';
import { solveRidge, type Symmetric } from '../simd/triangular';
import { nameProduct } from './components';
import { crossProducts, type Design, typicalSquares } from './features';

/** The weighted totals of the products of a design's features. */
export type Gram = (design: Design) => Symmetric;

/** Where an entry lies in a lower triangle whose rows are `stride` long. */
const at = (i: number, j: number, stride: number): number =>
  i > j ? i * stride + j : j * stride + i;

/** Copies the entries among some features from one symmetric matrix to another, where they have other places. */
function copyAmong(
  source: Symmetric,
  from: ArrayLike<number>,
  matrix: Symmetric,
  to: readonly number[],
): void {
  const old = Math.sqrt(source.length);
  const size = Math.sqrt(matrix.length);
  for (let a = 0; a < to.length; a++)
    for (let b = 0; b <= a; b++) matrix[to[a] * size + to[b]] = source[at(from[a], from[b], old)];
}

/** Copies in the entries between two sets of features, from a row for each of the first. */
function copyBetween(
  across: Float64Array,
  matrix: Symmetric,
  fresh: readonly number[],
  known: readonly number[],
): void {
  const width = roundUp(known.length, 4);
  const size = Math.sqrt(matrix.length);
  for (let a = 0; a < fresh.length; a++)
    for (let b = 0; b < known.length; b++)
      matrix[at(fresh[a], known[b], size)] = across[a * width + b];
}

/**
 * Gram matrices on some weighted points. Each takes from the last one the entries that they share,
 * which have the bits that they would have had anyway.
 */
export function gramOn(points: Points, weights: Float64Array): Gram {
  let last = { places: new Map<string, number>(), matrix: new Float64Array(0) as Symmetric };
  return ({ axes, features }) => {
    const names = features.map(nameProduct);
    const before = names.map((name) => last.places.get(name) ?? -1);
    const [fresh, known] = [[], []] as number[][];
    before.forEach((place, f) => (place < 0 ? fresh : known).push(f));
    const matrix = new Float64Array(roundUp(names.length, 4) ** 2);
    copyAmong(
      last.matrix,
      known.map((f) => before[f]),
      matrix,
      known,
    );
    if (fresh.length > 0) {
      const pick = (positions: number[]): Design['features'] => positions.map((f) => features[f]);
      const { within, across } = crossProducts(axes, [pick(fresh), pick(known)], points, weights);
      copyAmong(within, [...fresh.keys()], matrix, fresh);
      copyBetween(across, matrix, fresh, known);
    }
    last = { places: new Map(names.map((name, f) => [name, f])), matrix };
    return matrix;
  };
}

type Measure = (design: Design) => Float64Array;

/** A measure of each feature, taken only of those that it has not met. */
export function measureOnce(measure: Measure): Measure {
  const known = new Map<string, number>();
  return ({ axes, features }) => {
    const names = features.map(nameProduct);
    const fresh = [...names.keys()].filter((f) => !known.has(names[f]));
    if (fresh.length > 0) {
      const values = measure({ axes, features: fresh.map((f) => features[f]) });
      fresh.forEach((f, k) => known.set(names[f], values[k]));
    }
    return Float64Array.from(names, (name) => known.get(name) ?? 0);
  };
}

/** All that a solution needs of some weighted points, whatever its linear term. */
export interface Moments {
  /** Solves `(Gram matrix + diag(ridge)) x = linear`. */
  solve(design: Design, ridge: Float64Array, linear: Float64Array): Float64Array;
  /** What one row adds to each feature's entry on the Gram matrix's diagonal, where the feature lives. */
  readonly rowMass: Measure;
}

export function momentsOn(points: Points, weights: Float64Array): Moments {
  const gram = gramOn(points, weights);
  return {
    solve: (design, ridge, linear) => solveRidge(gram(design), ridge, linear).solution,
    rowMass: measureOnce((design) => typicalSquares(design, points, weights)),
  };
}

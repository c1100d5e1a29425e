import { addScaled, dot, product, standardised } from '../data/vectors';

type Columns = readonly Float64Array[];

/** What a basis, orthonormal under these weights, leaves of a column. */
export function remainder(
  column: Float64Array,
  basis: Columns,
  weights: Float64Array,
): Float64Array {
  const rest = column.slice();
  for (const known of basis) {
    let slope = 0;
    for (let i = 0; i < rest.length; i++) slope += weights[i] * known[i] * rest[i];
    addScaled(rest, -slope, known);
  }
  return rest;
}

/** Gram and Schmidt's basis. A column with under `tolerance` of its square left adds nothing to it. */
export function orthonormalise(
  columns: Columns,
  weights: Float64Array,
  tolerance = 1e-18,
): Float64Array[] {
  const basis: Float64Array[] = [];
  for (const column of columns) {
    const rest = remainder(column, basis, weights);
    const [before, after] = [column, rest].map((own) => dot(product(weights, own), own));
    const length = Math.sqrt(after);
    if (after > tolerance * before) basis.push(standardised(rest, 0, length));
  }
  return basis;
}

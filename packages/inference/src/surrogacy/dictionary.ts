import { allRows, createRandom, dot, gather, type Product, sum, type Writer } from '@riesz/core';
import { sumProducts, type Values, visitBlocks } from '../prediction/evaluate';
import type { Expansion, SavedInput } from '../prediction/format';

// An experiment needs the index to be unbiased along its representer, which is unknown until it is run.
// These are the functions that stand for any that it may have.

/** Terms in each root of the number of rows, and the most in all. */
const [PER_ROOT, MOST_TERMS] = [2, 200];
const MOST_CELLS = 4e7;
const KNOTS = 6;
/** So many rows are enough to rank a fit's products by their size. */
const RANKING_ROWS = 1000;

/** A line in each number, and an indicator of each level but the first. */
export const listLines = (add: Writer, inputs: readonly SavedInput[]): Product[] =>
  inputs.flatMap(({ levels }, of): Product[] => {
    if (!levels) return [[1, of]];
    const codes = [...levels.keys()].filter((code) => levels[code] !== null);
    return codes.slice(1).map((code) => [1, add({ kind: 'among', of, codes: [code] })]);
  });

/** Ramps between an input's quantiles, which with its line span a linear spline. */
export function listRamps(add: Writer, of: number, values: Float64Array): Product[] {
  const sorted = values.slice().sort();
  const quantile = (k: number): number => sorted[Math.floor(((k + 0.5) / KNOTS) * sorted.length)];
  const knots = [...new Set(Array.from({ length: KNOTS }, (_, k) => quantile(k)))];
  return knots
    .slice(1)
    .map((high, k) => [1, add({ kind: 'interpolate', of, x: [knots[k], high], y: [0, 1] })]);
}

/** As many of a fit's products as the rows can afford, by their variance. Its error lies mostly along these. */
export function listLeading(
  { steps, products }: Expansion,
  inputs: Values,
  seed: number,
): Product[] {
  const { length } = inputs[0];
  const rows = createRandom(seed).shuffle(allRows(length)).subarray(0, RANKING_ROWS);
  const [totals, squares] = [0, 1].map(() => new Float64Array(products.length));
  visitBlocks(
    steps,
    inputs.map((input) => gather(input, rows)),
    (values) =>
      products.forEach((product, k) => {
        const own = sumProducts([product], values);
        totals[k] += sum(own);
        squares[k] += dot(own, own);
      }),
  );
  const spreads = squares.map((own, k) => own - totals[k] ** 2 / rows.length);
  return [...products.keys()]
    .filter((k) => products[k].length > 1)
    .sort((a, b) => spreads[b] - spreads[a])
    .slice(0, Math.min(MOST_TERMS, PER_ROOT * Math.sqrt(length), MOST_CELLS / length))
    .map((k) => [1, ...products[k].slice(1)]);
}

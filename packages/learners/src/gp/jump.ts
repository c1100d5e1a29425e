import { dot, gather, sum } from '@riesz/core';
import { addScaled, dots, product } from '@riesz/core/columns';
import { cholesky, type Cholesky, solve, whiten } from '@riesz/core/matrix';
import { type Factor, indicator } from './factors';
import { type Feature, tabulate } from './features';
import { sortOnce, valuesOf } from './sorted';
import type { Training } from './training';

/** A step must stand out from a line and this many waves. */
const SMOOTH_WAVES = 4;
const LEAST_ROWS = 5;
/** A step that leaves less than this share of its square beyond those is one of them. */
const LEAST_NOVELTY = 1e-4;

/** The smooth columns that a step competes with, in the order of its input. The first is what it multiplies. */
interface Rivals {
  readonly columns: readonly Float64Array[];
  readonly weighted: readonly Float64Array[];
  readonly factor: Cholesky;
}

function toRivals(columns: readonly Float64Array[], q: Float64Array): Rivals {
  const weighted = columns.map((column) => product(q, column));
  const gram = new Float64Array(columns.length ** 2);
  weighted.forEach((own, k) => gram.set(dots(own, columns.slice(0, k + 1)), k * columns.length));
  return { columns, weighted, factor: cholesky(gram, columns.length, { tolerance: 1e-8 }) };
}

/** Takes out of some values their fit on the rivals, in place. One of `by` and `along` has the weights. */
function partialOut(
  values: Float64Array,
  factor: Cholesky,
  by: readonly Float64Array[],
  along: readonly Float64Array[],
): Float64Array {
  const slopes = solve(factor, Float64Array.from(dots(values, by)));
  along.forEach((column, k) => addScaled(values, -slopes[k], column));
  return values;
}

/** The weighted square that the rivals leave of a step over the first so many ranks, which must not fall between calls. */
function noveltyMeter({ columns: [partner], weighted, factor }: Rivals): (end: number) => number {
  const along = new Float64Array(weighted.length);
  let start = 0;
  return (end) => {
    const part = (column: Float64Array): Float64Array => column.subarray(start, end);
    dots(part(partner), weighted.map(part)).forEach((own, k) => (along[k] += own));
    start = end;
    const white = whiten(factor, along);
    return along[0] - dot(white, white);
  };
}

/** How many of the first ranks a step should cover to explain the most of what the rivals have `left`; or none. */
function bestEnd(
  x: Float64Array,
  partner: Float64Array,
  weighted: Float64Array,
  left: Float64Array,
  noveltyAt: (end: number) => number,
): { end: number; height: number } {
  const best = { end: 0, height: 0, gain: 0 };
  const measured = { square: 0, root: 0 };
  for (let end = 1, score = 0, square = 0; end <= x.length - LEAST_ROWS; end++) {
    score += partner[end - 1] * left[end - 1];
    square += partner[end - 1] * weighted[end - 1];
    // By the triangle inequality, so few rows cannot have taken more from the last novelty.
    const least = Math.max(0, measured.root - Math.sqrt(square - measured.square));
    if (score * score <= best.gain * least * least || x[end - 1] === x[end] || end < LEAST_ROWS)
      continue;
    const novelty = noveltyAt(end);
    measured.square = square;
    measured.root = Math.sqrt(Math.max(0, novelty));
    if (novelty <= LEAST_NOVELTY * square || score * score <= best.gain * novelty) continue;
    best.end = end;
    best.height = score / novelty;
    best.gain = score * best.height;
  }
  return best;
}

/** The step in one input that, times some other factors, explains the most beyond a smooth curve. */
export function bestStep(
  { points, q, variables }: Training,
  axis: number,
  others: Feature,
  residuals: Float64Array,
): { square: number; factor: Factor; height: number } | undefined {
  const { input, line, curve } = variables[axis];
  const { order, sorted: x } = sortOnce(valuesOf(points, input));
  const smooth = [...line.factors, ...curve.factors.slice(0, SMOOTH_WAVES)];
  const features = [others, ...smooth.map((factor) => [...others, factor])];
  const inputs = points.inputs.map((own, k) => ({ ...own, values: valuesOf(points, k) }));
  const rivals = toRivals(
    tabulate({ axes: variables, features }, { inputs, rows: order, replaced: [] }),
    gather(q, order),
  );
  const { columns, weighted, factor } = rivals;
  const left = partialOut(gather(residuals, order), factor, columns, weighted);
  const { end, height } = bestEnd(x, columns[0], weighted[0], left, noveltyMeter(rivals));
  if (end === 0) return undefined;
  // The test is robust, or a step would be fitted around a rare event.
  const terms = product(
    partialOut(columns[0].slice().fill(0, end), factor, weighted, columns),
    left,
  );
  return {
    square: sum(terms) ** 2 / dot(terms, terms),
    height,
    factor: indicator(axis, 'step', x[end - 1] / 2 + x[end] / 2, 1 - end / x.length),
  };
}

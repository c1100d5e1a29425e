import { BLOCK, type Columns } from '../simd/columns';

/** A function of one input: `(its raw value − mean) × scale`. A line's raw value is standardised. */
export interface Factor {
  /** Factors of one name are one function. */
  readonly name: string;
  readonly axis: number;
  readonly kind: 'line' | 'level' | 'wave' | 'step';
  /** A level's code, a wave's frequency or a step's place. */
  readonly at: number;
  readonly mean: number;
  readonly scale: number;
  /** Its share of its shape's variance. */
  readonly share: number;
}

/** How one input is read. Waves run along positions from −1 to 1, interpolated between knots. */
export interface Axis {
  readonly input: number;
  readonly mean: number;
  readonly deviation: number;
  /** In standard deviations from the mean. */
  readonly knots: readonly number[];
  readonly positions: readonly number[];
  /** Its waves are polynomials in place of cosines, which are flat at both ends. */
  readonly polynomial?: boolean;
}

/** An indicator that is true on the share `mean` of the rows, scaled to a variance of one. */
export function indicator(axis: number, kind: 'level' | 'step', at: number, mean: number): Factor {
  const scale = 1 / Math.sqrt(mean * (1 - mean));
  return { name: `${axis} ${kind} ${at} ${mean}`, axis, kind, at, mean, scale, share: 1 };
}

/** The columns that `writeFactors` works in, and the first that it leaves alone. */
const [STANDARD, FIRST_WAVE, EVEN, ODD] = [0, 1, 2, 3];
export const SCRATCH = 4;

function standardise({ mean, deviation }: Axis, x: Float64Array, out: Float32Array): void {
  const scale = 1 / deviation;
  for (let j = 0; j < x.length; j++) out[STANDARD * BLOCK + j] = (x[j] - mean) * scale;
}

function writeIndicator(factor: Factor, x: Float64Array, out: Float32Array, start: number): void {
  const { kind, at, mean, scale } = factor;
  if (kind === 'level') {
    for (let j = 0; j < x.length; j++) out[start + j] = (+(x[j] === at) - mean) * scale;
  } else {
    for (let j = 0; j < x.length; j++) out[start + j] = (+(x[j] > at) - mean) * scale;
  }
}

/** Writes waves 0 and 1, from which the others follow. A cubic stands for the first cosine. */
function startWaves({ knots, positions, polynomial }: Axis, columns: Columns): void {
  columns.rescale(FIRST_WAVE, STANDARD, 0, positions[0]);
  for (let k = 1; k < knots.length; k++) {
    const slope = (positions[k] - positions[k - 1]) / (knots[k] - knots[k - 1]);
    columns.addRamp(FIRST_WAVE, STANDARD, knots[k - 1], knots[k], slope);
  }
  if (!polynomial) {
    columns.multiply(ODD, FIRST_WAVE, FIRST_WAVE);
    columns.rescale(ODD, ODD, -0.5, 1.5);
    columns.multiply(FIRST_WAVE, FIRST_WAVE, ODD);
  }
  columns.rescale(EVEN, FIRST_WAVE, 0, 1);
  columns.rescale(ODD, FIRST_WAVE, 1, 0);
}

/**
 * Writes the factors' values at `x` to the columns from `first` on. The factors are of one axis, with
 * its waves in rising order.
 */
export function writeFactors(
  axis: Axis,
  factors: readonly Factor[],
  x: Float64Array,
  columns: Columns,
  first: number,
): void {
  standardise(axis, x, columns.values);
  for (let k = 0, reached = 0; k < factors.length; k++) {
    const { kind, at, mean, scale } = factors[k];
    if (kind === 'line') {
      columns.rescale(first + k, STANDARD, scale, -mean * scale);
    } else if (kind === 'wave') {
      for (; reached < at; reached++) {
        if (reached === 0) startWaves(axis, columns);
        else columns.recur(reached % 2 ? EVEN : ODD, FIRST_WAVE, reached % 2 ? ODD : EVEN);
      }
      columns.rescale(first + k, at % 2 ? ODD : EVEN, scale, -mean * scale);
    } else {
      writeIndicator(factors[k], x, columns.values, (first + k) * BLOCK);
    }
  }
}

import type { Program } from '../simd/columns';

/** A function of one input: `(its raw value − mean) × scale`. A line's raw value is standardised. */
export interface Factor {
  /** Factors of one name are one function. */
  readonly name: string;
  readonly axis: number;
  readonly kind: 'line' | 'level' | 'wave' | 'power' | 'step';
  /** A level's code, a wave's frequency, a Chebyshev polynomial's degree or a step's place. */
  readonly at: number;
  readonly mean: number;
  readonly scale: number;
  /** Its share of its shape's variance. */
  readonly share: number;
  /** It is one of a box's conditions. */
  readonly isCondition?: boolean;
}

/** How one input is read. Waves run along positions from −1 to 1, interpolated between knots. */
export interface InputAxis {
  readonly input: number;
  readonly mean: number;
  readonly deviation: number;
  /** In standard deviations from the mean. */
  readonly knots: readonly number[];
  readonly positions: readonly number[];
  /** Its line is flat outside these standard deviations, so that no fit runs away from its rows. */
  readonly reach: readonly [low: number, high: number];
}

const nameIndicator = (axis: number, kind: string, at: number, mean: number): string =>
  `${axis} ${kind} ${at} ${mean}`;

/** An indicator that is true on the share `mean` of the rows, scaled to a variance of one. */
export function indicator(axis: number, kind: 'level' | 'step', at: number, mean: number): Factor {
  const scale = 1 / Math.sqrt(mean * (1 - mean));
  return { name: nameIndicator(axis, kind, at, mean), axis, kind, at, mean, scale, share: 1 };
}

/** One where an input is above `at` or at that level, or with `holds` false where it is not; else zero. */
export function condition(
  axis: number,
  kind: 'level' | 'step',
  at: number,
  holds: boolean,
): Factor {
  const [mean, scale] = holds ? [0, 1] : [1, -1];
  const name = nameIndicator(axis, kind, at, mean);
  return { name, axis, kind, at, mean, scale, share: 1, isCondition: true };
}

/** The columns that `writeFactors` works in, and the first that it leaves alone. */
const [STANDARD, FIRST_WAVE, EVEN, ODD] = [1, 2, 3, 4];
export const SCRATCH = 5;

function writeIndicator(axis: InputAxis, factor: Factor, program: Program, out: number): void {
  const { kind, at, mean, scale } = factor;
  const place = (at - axis.mean) * (1 / axis.deviation);
  // A level is the narrowest interval that single precision has around it.
  const low = kind === 'level' ? place - Math.abs(place) * 2 ** -22 - 1e-30 : place;
  const high = kind === 'level' ? place : Infinity;
  program.indicate(out, STANDARD, low, high, (1 - mean) * scale, -mean * scale);
}

/** Writes waves 0 and 1, from which the others follow. A cubic stands for the first cosine. */
function startWaves({ knots, positions }: InputAxis, isPower: boolean, program: Program): void {
  if (isPower) {
    program.rescale(FIRST_WAVE, STANDARD, 0, -1);
    const [low, high] = [knots[0], knots[knots.length - 1]];
    program.addRamp(FIRST_WAVE, STANDARD, low, high, 2 / (high - low));
  } else {
    program.rescale(FIRST_WAVE, STANDARD, 0, positions[0]);
    for (let k = 1; k < knots.length; k++) {
      const slope = (positions[k] - positions[k - 1]) / (knots[k] - knots[k - 1]);
      program.addRamp(FIRST_WAVE, STANDARD, knots[k - 1], knots[k], slope);
    }
    program.multiply(ODD, FIRST_WAVE, FIRST_WAVE);
    program.rescale(ODD, ODD, -0.5, 1.5);
    program.multiply(FIRST_WAVE, FIRST_WAVE, ODD);
  }
  program.rescale(EVEN, FIRST_WAVE, 0, 1);
  program.rescale(ODD, FIRST_WAVE, 1, 0);
}

/**
 * Writes the factors' values at the `raw` column to the columns from `first` on. The factors are of one axis, with
 * each kind together and in rising order.
 */
export function writeFactors(
  axis: InputAxis,
  factors: readonly Factor[],
  program: Program,
  raw: number,
  first: number,
): void {
  program.standardise(STANDARD, raw, axis.mean, 1 / axis.deviation);
  for (let k = 0, reached = 0; k < factors.length; k++) {
    const { kind, at, mean, scale } = factors[k];
    if (kind === 'line') {
      program.clamp(first + k, STANDARD, ...axis.reach);
    } else if (kind === 'wave' || kind === 'power') {
      if (kind !== factors[k - 1]?.kind) reached = 0;
      for (; reached < at; reached++) {
        if (reached === 0) startWaves(axis, kind === 'power', program);
        else program.recur(reached % 2 ? EVEN : ODD, FIRST_WAVE, reached % 2 ? ODD : EVEN);
      }
      program.rescale(first + k, at % 2 ? ODD : EVEN, scale, -mean * scale);
    } else {
      writeIndicator(axis, factors[k], program, first + k);
    }
  }
}

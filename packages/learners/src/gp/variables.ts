import type { Points } from '@riesz/core';
import { weightedMoments } from '../problem/pilot';
import { type InputAxis, type Factor, indicator } from './factors';
import { totals } from './features';
import { sortOnce, valuesOf } from './sorted';

/** A kernel on one input, as its leading eigenfunctions in falling order of their shares. */
export interface Shape {
  readonly name: string;
  readonly axis: number;
  readonly factors: readonly Factor[];
}

/** An input, with the shapes that a function of it may take. */
export interface Variable extends InputAxis {
  /** Its column. An index has none. */
  readonly name?: string;
  readonly treatment: boolean;
  /** It is a learned sum of covariates. */
  readonly score?: boolean;
  /** The search takes no term in it. */
  readonly idle?: boolean;
  /** A straight line, or a category's levels. */
  readonly line: Shape;
  /** Brownian motion: cosines whose variance falls with the square of their frequency. */
  readonly curve: Shape;
  /** The first of those cosines, whose variance falls as a normal density does. */
  readonly smooth: Shape;
  /** Of a binary treatment, each arm alone. */
  readonly arms: readonly Shape[];
}

/** These many waves hold 98% of a jump's variance, and all but nothing of a bend's. */
const MOST_WAVES = 40;
/** A smooth curve's waves fade over so many, and are cut at a thousandth. */
const SMOOTH_WAVES = 3;
const KNOTS = 16;
const LEAST_ARM = 3;
/** Waves spend no resolution beyond so many standard deviations, or beyond where a normal input has a few dozen rows. */
const resolvedIn = (rows: number): number => Math.sqrt(Math.max(9, 2 * Math.log(rows / 100)));

export const shapeOf = (factor: Factor): Shape => ({
  name: factor.name,
  axis: factor.axis,
  factors: [factor],
});

export const lineOf = (axis: number): Shape =>
  shapeOf({ name: `${axis} line`, axis, kind: 'line', at: 0, mean: 0, scale: 1, share: 1 });

/** The range of some rising values, and half as much again on each side, in standard deviations. */
export function reachOf(sorted: Float64Array, mean: number, deviation: number): InputAxis['reach'] {
  const [low, high] = [sorted[0], sorted[sorted.length - 1]].map((end) => (end - mean) / deviation);
  return [low - (high - low) / 2, high + (high - low) / 2];
}

/** An axis's first waves, with these shares, centred on the points. */
function waves(placed: InputAxis, axis: number, points: Points, shares: readonly number[]): Shape {
  const raw = shares.map((share, k): Factor => {
    const at = k + 1;
    return { name: `${axis} wave ${at}`, axis, kind: 'wave', at, mean: 0, scale: 1, share };
  });
  const design = { axes: [placed], features: raw.map((wave) => [{ ...wave, axis: 0 }]) };
  const { length } = points.rows;
  const means = totals(design, points, new Float64Array(length).fill(1 / length));
  const factors = raw.map((wave, k) => ({ ...wave, mean: means[k], scale: Math.SQRT2 }));
  return { name: `${axis} curve`, axis, factors };
}

/** The levels' indicators. With only two levels, one says it all. */
function levelsShape(axis: number, codes: Float64Array): Shape {
  const counts = new Map<number, number>();
  for (const code of codes) counts.set(code, (counts.get(code) ?? 0) + 1);
  const factors = [...counts]
    .sort((a, b) => b[1] - a[1] || a[0] - b[0])
    .map(([code, count]) => indicator(axis, 'level', code, count / codes.length));
  return {
    name: `${axis} levels`,
    axis,
    factors:
      factors.length === 2
        ? factors.slice(1)
        : factors.map((factor) => ({ ...factor, share: factor.mean })),
  };
}

/** Half by rank and half by value, so that both a crowd and a tail get some of the waves. */
function placeKnots(
  sorted: Float64Array,
  mean: number,
  deviation: number,
): Pick<InputAxis, 'knots' | 'positions'> {
  const reach = resolvedIn(sorted.length);
  const quantiles = Array.from({ length: KNOTS + 1 }, (_, k) => {
    const value = sorted[Math.round((k * (sorted.length - 1)) / KNOTS)];
    return Math.fround(Math.min(reach, Math.max(-reach, (value - mean) / deviation)));
  });
  const [low, high] = [quantiles[0], quantiles[KNOTS]];
  const knots = [...new Set(quantiles)];
  const rank = (knot: number): number =>
    (quantiles.indexOf(knot) + quantiles.lastIndexOf(knot)) / (2 * KNOTS);
  return { knots, positions: knots.map((knot) => rank(knot) + (knot - low) / (high - low) - 1) };
}

function countDistinct(sorted: Float64Array): number {
  let count = 1;
  for (let j = 1; j < sorted.length; j++) count += +(sorted[j] !== sorted[j - 1]);
  return count;
}

/** One input as the variable numbered `axis`, unless it is constant. */
function describe(points: Points, input: number, axis: number): Variable | undefined {
  const { name, levels, treatment } = points.inputs[input];
  const { sorted: x } = sortOnce(valuesOf(points, input));
  const distinct = countDistinct(x);
  if (distinct < 2) return undefined;
  const { mean, deviation } = weightedMoments(x, new Float64Array(x.length).fill(1));
  const placed = {
    input,
    mean,
    deviation,
    reach: reachOf(x, mean, deviation),
    ...placeKnots(x, mean, deviation),
  };

  const plain = { axis, at: 0, mean: 0, scale: 1, share: 1 };
  const arms = (treatment && distinct === 2 ? [x[0], x[x.length - 1]] : []).map((at) =>
    shapeOf({ ...plain, name: `${axis} arm ${at}`, kind: 'level', at }),
  );
  const line = levels ? levelsShape(axis, x) : lineOf(axis);
  const length = levels || distinct === 2 ? 0 : Math.min(MOST_WAVES, distinct - 1);
  const shares = Array.from({ length }, (_, k) => (k + 1) ** -2);
  const curve = length > 0 ? waves(placed, axis, points, shares) : line;
  const fading = curve.factors
    .slice(0, 3 * SMOOTH_WAVES - 1)
    .map((wave, k) => ({ ...wave, share: Math.exp(-((k / SMOOTH_WAVES) ** 2)) }));
  const smooth = length > 0 ? { name: `${axis} smooth`, axis, factors: fading } : line;
  // With next to no rows in one arm, a product with the treatment would pass for the other arm's own term.
  const isLone = arms.length > 0 && (x[0] !== x[LEAST_ARM - 1] || x.at(-1) !== x.at(-LEAST_ARM));
  return { ...placed, name, treatment, idle: isLone, line, curve, smooth, arms };
}

/** Those of some inputs that vary over these points. */
export function describeInputs(
  points: Points,
  inputs: Iterable<number> = points.inputs.keys(),
): Variable[] {
  const variables: Variable[] = [];
  for (const input of inputs) {
    const variable = describe(points, input, variables.length);
    if (variable) variables.push(variable);
  }
  return variables;
}

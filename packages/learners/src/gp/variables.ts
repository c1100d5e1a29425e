import { type Points, readInput } from '@riesz/core';
import { type Axis, type Factor, indicator, writeFactors } from './factors';

/** A kernel on one input, as its leading eigenfunctions in falling order of their shares. */
export interface Shape {
  readonly name: string;
  readonly axis: number;
  readonly factors: readonly Factor[];
}

/** An input, with the shapes that a function of it may take. */
export interface Variable extends Axis {
  readonly treatment: boolean;
  /** A straight line, or a category's levels. */
  readonly line: Shape;
  /** Brownian motion: cosines whose variance falls with the square of their frequency. */
  readonly curve: Shape;
  /** Of a binary treatment, each arm alone. */
  readonly arms: readonly Shape[];
}

/** These many waves hold 98% of a jump's variance, and all but nothing of a bend's. */
const MOST_WAVES = 40;
const KNOTS = 24;
/** Waves spend no resolution beyond so many standard deviations. */
const REACH = 3;
/** A sample of this size is enough to centre the waves. */
const ENOUGH = 256;

export const shapeOf = (factor: Factor): Shape => ({
  name: factor.name,
  axis: factor.axis,
  factors: [factor],
});

/** An axis's first waves, with these shares, centred on its sorted values. */
export function waves(
  placed: Axis,
  axis: number,
  sorted: Float64Array,
  shares: readonly number[],
): Shape {
  const size = Math.min(ENOUGH, sorted.length);
  const sample = new Float64Array(size).map(
    (_, j) => sorted[Math.floor(((j + 0.5) * sorted.length) / size)],
  );
  const raw = shares.map((share, k): Factor => {
    const at = k + 1;
    return { name: `${axis} wave ${at}`, axis, kind: 'wave', at, mean: 0, scale: 1, share };
  });
  const values = new Float32Array(size * raw.length);
  writeFactors(placed, raw, sample, values, size);
  const factors = raw.map((wave, k) => {
    let total = 0;
    for (let j = k * size; j < (k + 1) * size; j++) total += values[j];
    return { ...wave, mean: total / size, scale: Math.SQRT2 };
  });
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
function placeKnots(sorted: Float64Array, mean: number, deviation: number): Omit<Axis, 'input'> {
  const last = sorted.length - 1;
  const low = Math.max(sorted[0], mean - REACH * deviation);
  const high = Math.min(sorted[last], mean + REACH * deviation);
  const quantiles = Array.from({ length: KNOTS + 1 }, (_, k) =>
    Math.min(high, Math.max(low, sorted[Math.round((k * last) / KNOTS)])),
  );
  const knots = [...new Set(quantiles)];
  const rank = (knot: number): number =>
    (quantiles.indexOf(knot) + quantiles.lastIndexOf(knot)) / (2 * KNOTS);
  return { knots, positions: knots.map((knot) => rank(knot) + (knot - low) / (high - low) - 1) };
}

function describe(points: Points, input: number, axis: number): Variable | undefined {
  const { levels, treatment } = points.inputs[input];
  const x = readInput(points, input).sort();
  let [distinct, mean, square] = [0, 0, 0];
  for (let j = 0; j < x.length; j++) {
    distinct += +(x[j] !== x[j - 1]);
    mean += x[j] / x.length;
  }
  if (distinct < 2) return undefined;
  for (let j = 0; j < x.length; j++) square += (x[j] - mean) ** 2 / x.length;
  const deviation = Math.sqrt(square);

  const plain = { axis, at: 0, mean: 0, scale: 1, share: 1 };
  const arms = (treatment && distinct === 2 ? [x[0], x[x.length - 1]] : []).map((at) =>
    shapeOf({ ...plain, name: `${axis} arm ${at}`, kind: 'level', at }),
  );
  const line = levels
    ? levelsShape(axis, x)
    : shapeOf({ ...plain, name: `${axis} line`, kind: 'line', mean, scale: 1 / deviation });
  if (levels || distinct === 2) {
    return { input, knots: [], positions: [], treatment, line, curve: line, arms };
  }
  const placed = { input, ...placeKnots(x, mean, deviation) };
  const length = Math.min(MOST_WAVES, distinct - 1);
  const shares = Array.from({ length }, (_, k) => (k + 1) ** -2);
  return { ...placed, treatment, line, curve: waves(placed, axis, x, shares), arms };
}

/** The inputs that vary over these points. */
export function describeInputs(points: Points): Variable[] {
  const variables: Variable[] = [];
  for (const input of points.inputs.keys()) {
    const variable = describe(points, input, variables.length);
    if (variable) variables.push(variable);
  }
  return variables;
}

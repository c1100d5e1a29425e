import { type Points, readInput } from '@riesz/core';

/** A function of one or two inputs, to be given to a linear learner as one more input. */
export interface Term {
  /** Such as `age > 30` or `age × income`. Terms with one name are one term. */
  readonly name: string;
  /** Positions among the problem's inputs; a term in one input has it twice. */
  readonly inputs: readonly [number, number];
  at(first: number, second: number): number;
}

const shown = (value: number): string => String(Number(value.toPrecision(6)));

export function step(input: number, name: string, knot: number): Term {
  return { name: `${name} > ${shown(knot)}`, inputs: [input, input], at: (x) => Number(x > knot) };
}

/** Zero on one side of the knot; linear above it (`side` 1) or below it (-1). */
export function hinge(input: number, name: string, knot: number, side: number): Term {
  return {
    name: `${name} bends at ${shown(knot)}`,
    inputs: [input, input],
    at: (x) => Math.max(0, side * (x - knot)),
  };
}

/** A step that rises along a line, from `low` to `high`. */
export function ramp(input: number, name: string, low: number, high: number): Term {
  return {
    name: `${name} from ${shown(low)} to ${shown(high)}`,
    inputs: [input, input],
    at: (x) => Math.max(low, Math.min(high, x)) - low,
  };
}

/** An input's place among the problem's, and its mean and spread under `q`. */
export interface Factor {
  readonly input: number;
  readonly name: string;
  readonly mean: number;
  readonly spread: number;
}

/** Standardised, and held within four spreads, so that an outlier is not squared. */
export function score({ mean, spread }: Factor, value: number): number {
  return Math.max(-4, Math.min(4, (value - mean) / spread));
}

export function product(first: Factor, second: Factor): Term {
  return {
    name: [first, second].map(({ name }) => (name.includes(' ') ? `(${name})` : name)).join(' × '),
    inputs: [first.input, second.input],
    at: (a, b) => score(first, a) * score(second, b),
  };
}

/** The points with a further input. No column of the frame stands behind it, so it is replaced. */
export function withInput(points: Points, name: string, values: Float64Array): Points {
  return {
    inputs: [...points.inputs, { name, values, treatment: false }],
    rows: points.rows,
    replaced: [...points.replaced, values],
  };
}

/** The points with each term as a further input. A term may be a function of earlier ones. */
export function withTerms(points: Points, terms: readonly Term[]): Points {
  for (const { name, inputs, at } of terms) {
    const values = readInput(points, inputs[0]);
    const second = inputs[1] === inputs[0] ? values : readInput(points, inputs[1]);
    for (let j = 0; j < values.length; j++) values[j] = at(values[j], second[j]);
    points = withInput(points, name, values);
  }
  return points;
}

export function withoutInput({ inputs, rows, replaced }: Points, input: number): Points {
  const kept = (_: unknown, k: number): boolean => k !== input;
  return { inputs: inputs.filter(kept), rows, replaced: replaced.filter(kept) };
}

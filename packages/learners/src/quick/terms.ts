import { dot, type Points, readInput, sum } from '@riesz/core';
import { withInput } from '../problem/inputs';

/** A function of one or two inputs, to be given to a linear learner as one more input. */
export interface Term {
  /** Such as `age > 30` or `age × income`. Terms with one name are one term. */
  readonly name: string;
  /** Positions among the problem's inputs; a term in one input has it twice. */
  readonly inputs: readonly [number, number];
  /** Of a step, where it rises. */
  readonly knot?: number;
  /** Overwrites the first input's values with the term's. */
  apply(first: Float64Array, second: Float64Array): void;
}

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

const shown = (value: number): string => String(Number(value.toPrecision(6)));

export function step(input: number, name: string, knot: number): Term {
  return {
    name: `${name} > ${shown(knot)}`,
    knot,
    inputs: [input, input],
    apply(x) {
      for (let j = 0; j < x.length; j++) x[j] = Number(x[j] > knot);
    },
  };
}

/** A line from `low` to `high`, and flat beyond them. With one end at infinity it is a bend. */
export function ramp(input: number, name: string, low: number, high: number): Term {
  const ends = [low > -Infinity && `from ${shown(low)}`, high < Infinity && `up to ${shown(high)}`];
  return {
    name: [name, ...ends.filter(Boolean)].join(' '),
    inputs: [input, input],
    apply(x) {
      for (let j = 0; j < x.length; j++) x[j] = clamp(x[j], low, high);
    },
  };
}

/** An input's place among the problem's, and its mean and spread under `q`. */
export interface Standardised {
  readonly input: number;
  /** Of a category, the level whose indicator this is. */
  readonly level?: number;
  readonly name: string;
  readonly mean: number;
  readonly spread: number;
}

export function standardise(points: Points, q: Float64Array, input: number): Standardised {
  const values = readInput(points, input);
  const totalWeight = sum(q);
  const mean = dot(q, values) / totalWeight;
  let squares = 0;
  for (let j = 0; j < q.length; j++) squares += q[j] * (values[j] - mean) * (values[j] - mean);
  return {
    input,
    name: points.inputs[input].name,
    mean,
    spread: Math.sqrt(squares / totalWeight) || 1,
  };
}

/** Standardised, and held within four spreads, so that an outlier is not squared. */
export function score({ mean, spread, level }: Standardised, value: number): number {
  if (level !== undefined) return (Number(value === level) - mean) / spread;
  return clamp((value - mean) / spread, -4, 4);
}

export function product(first: Standardised, second: Standardised): Term {
  return {
    name: [first, second].map(({ name }) => (name.includes(' ') ? `(${name})` : name)).join(' × '),
    inputs: [first.input, second.input],
    apply(a, b) {
      for (let j = 0; j < a.length; j++) a[j] = score(first, a[j]) * score(second, b[j]);
    },
  };
}

/** The points with each term as a further input. A term may be a function of earlier ones. */
export function withTerms(points: Points, terms: readonly Term[]): Points {
  for (const { name, inputs, apply } of terms) {
    const values = readInput(points, inputs[0]);
    apply(values, inputs[1] === inputs[0] ? values : readInput(points, inputs[1]));
    points = withInput(points, name, values);
  }
  return points;
}

export function withoutInput({ inputs, rows, replaced }: Points, input: number): Points {
  const kept = (_: unknown, k: number): boolean => k !== input;
  return { inputs: inputs.filter(kept), rows, replaced: replaced.filter(kept) };
}

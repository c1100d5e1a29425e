import { type Points, readInput } from '@riesz/core';

/** A function of one or two inputs, to be given to a linear learner as one more input. */
export interface Term {
  /** Such as `age > 30` or `age × income`. Terms with one name are one term. */
  readonly name: string;
  /** Positions among the problem's inputs; a term in one input has it twice. */
  readonly inputs: readonly [number, number];
  at(first: number, second: number): number;
}

/** A term, and the squared z-statistic of the residuals along it. */
export interface Finding {
  readonly term: Term;
  readonly evidence: number;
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
    name: `${first.name} × ${second.name}`,
    inputs: [first.input, second.input],
    at: (a, b) => score(first, a) * score(second, b),
  };
}

/** The points with each term as a further input. */
export function withTerms(points: Points, terms: readonly Term[]): Points {
  const values = terms.map(({ inputs, at }) => {
    const first = readInput(points, inputs[0]);
    const second = inputs[1] === inputs[0] ? first : readInput(points, inputs[1]);
    for (let j = 0; j < first.length; j++) first[j] = at(first[j], second[j]);
    return first;
  });
  const inputs = terms.map(({ name, inputs: [input] }) => ({
    name,
    treatment: false,
    values: points.inputs[input].values,
  }));
  return {
    inputs: [...points.inputs, ...inputs],
    rows: points.rows,
    replaced: [...points.replaced, ...values],
  };
}

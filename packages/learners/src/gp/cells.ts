import type { Component } from './components';
import type { Shape, Variable } from './variables';

/** Up to this many treatments, each joint cell may have a regression of its own. */
export const MOST_CROSSED = 4;
/** In units of the target's variance: too wide to shrink even a cell of one row. */
export const FLAT = 100;

/** The constant, each treatment, and, if they are few, all their products. */
export function contrasts(variables: readonly Variable[]): Shape[][] {
  const lines = variables.filter(({ treatment }) => treatment).map(({ line }) => line);
  const products: Shape[][] = [[]];
  for (const line of lines) {
    const others = lines.length <= MOST_CROSSED ? products : [[]];
    products.push(...others.map((shapes) => [...shapes, line]));
  }
  return products;
}

/** Each arm of a binary treatment and, if the treatments are few, each of their joint cells. */
export function jointCells(variables: readonly Variable[]): Shape[][] {
  const each = variables.map(({ arms }) => arms).filter(({ length }) => length > 0);
  const joint = (each.length > 1 && each.length <= MOST_CROSSED ? each : []).reduce<Shape[][]>(
    (all, arms) => all.flatMap((cell) => arms.map((arm) => [...cell, arm])),
    [[]],
  );
  return [...each.flat().map((arm) => [arm]), ...joint.filter(({ length }) => length > 0)];
}

/** The means of the treatment cells. */
export const cellMeans = (variables: readonly Variable[]): Component[] =>
  contrasts(variables).map((shapes) => ({
    terms: [{ shapes, share: 1 }],
    variance: FLAT,
    kind: 'fixed',
  }));

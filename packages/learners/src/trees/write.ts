import type { Product, Writer } from '@riesz/core';
import { scaleProducts, writeScaled } from '../problem/write';
import type { Grid } from './grid';
import type { Member, Scale } from './leaves';
import type { Splits } from './tree';

/** A tree as products: for each leaf, those of `leaf` times the conditions on the way to it. */
export function writeTree(
  add: Writer,
  { nodes, sides }: Splits,
  grid: Grid,
  leaf: (node: number) => Product[],
): Product[] {
  function goesRight(node: number): number {
    const [position, cut] = [nodes[3 * node + 1], nodes[3 * node + 2]];
    const [of, { edges, levels, findBin }] = [grid.inputs[position], grid.bins[position]];
    if (cut >= 0) return add({ kind: 'above', of, cut: edges[cut] });
    const codes = [...Array(levels).keys()];
    return add({ kind: 'among', of, codes: codes.filter((code) => sides[~cut + findBin(code)]) });
  }

  function descend(node: number, path: readonly number[]): Product[] {
    const left = nodes[3 * node];
    if (left === 0) return leaf(node).map((own) => [...own, ...path]);
    const right = goesRight(node);
    return [
      ...descend(left, [...path, writeScaled(add, right, 1, -1)]),
      ...descend(left + 1, [...path, right]),
    ];
  }
  return descend(0, []);
}

/** The mean of a forest's trees. `scales` standardise the inputs of linear leaves. */
export function writeForest(
  add: Writer,
  members: readonly Member[],
  grid: Grid,
  scales: readonly Scale[],
): Product[] {
  const standard = scales.map(({ mean, spread }, k) =>
    writeScaled(add, grid.inputs[k], mean, 1 / spread),
  );
  const products = members.flatMap(({ values, linear, slopes, ...splits }) =>
    writeTree(add, splits, grid, (leaf) => [
      [values[leaf]],
      ...linear.map((input, k): Product => [slopes[leaf * linear.length + k], standard[input]]),
    ]),
  );
  return scaleProducts(products, 1 / members.length);
}

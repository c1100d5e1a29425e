import { dot, type Points, readInput, sum } from '@riesz/core';
import { Matrix, SingularValueDecomposition } from '@riesz/core/matrix';
import type { Task } from './correction';
import type { Grid } from './grid';
import type { Grower } from './grower';
import type { Tree } from './tree';

/** A tree of a forest. A node's value at a point is its constant plus its slopes times inputs. */
export interface Member extends Tree {
  /** The seed of the draw that decides which units it sees. */
  readonly seed: number;
  /** The inputs that it is linear in, as positions in the grid; none for constant leaves. */
  readonly linear: readonly number[];
  readonly slopes: Float64Array;
}

export function valueAt(
  { values, linear, slopes }: Member,
  node: number,
  columns: readonly Float64Array[],
  point: number,
): number {
  let value = values[node];
  for (let k = 0; k < linear.length; k++) {
    value += slopes[node * linear.length + k] * columns[linear[k]][point];
  }
  return value;
}

export interface Scale {
  readonly mean: number;
  readonly spread: number;
}

/** The scale of each of the grid's inputs on the training points. */
export function findScales({ problem, sample }: Task): Scale[] {
  const { q } = problem;
  const totalWeight = sum(q);
  return sample.grid.inputs.map((input) => {
    const values = readInput(problem.points, input);
    const mean = dot(q, values) / totalWeight;
    const squares = values.map((value) => (value - mean) ** 2);
    return { mean, spread: Math.sqrt(dot(q, squares) / totalWeight) || 1 };
  });
}

/** Reads the grid's inputs at any points, standardised by these scales. */
export const standardiser =
  ({ inputs }: Grid, scales: readonly Scale[]) =>
  (points: Points): Float64Array[] =>
    scales.map(({ mean, spread }, k) =>
      readInput(points, inputs[k]).map((value) => (value - mean) / spread),
    );

const MOST_SLOPES = 6;
/** The penalty on a slope, in units' worth of `q`. */
const RIDGE = 2;

/** The numeric inputs whose splits lowered this tree's loss the most. */
export function leadingInputs({ nodes, values, sizes }: Tree, { sample }: Task): number[] {
  const { bins } = sample.grid;
  const gains = new Float64Array(bins.length);
  for (let node = 0; node < values.length; node++) {
    const left = nodes[3 * node];
    if (left === 0) continue;
    for (const child of [left, left + 1]) {
      gains[nodes[3 * node + 1]] += sizes[child] * (values[child] - values[node]) ** 2;
    }
  }
  const numeric = [...bins.keys()].filter((input) => !bins[input].categorical);
  return numeric.sort((a, b) => gains[b] - gains[a]).slice(0, MOST_SLOPES);
}

/** Fits a ridge regression in every node, on the points that the grower has there. */
export function fitSlopes(
  { nodes, values, linear, slopes }: Member,
  { space: { order, pairs }, spans }: Grower,
  { unitWeight }: Task,
  columns: readonly Float64Array[],
): void {
  const size = linear.length + 1;
  const length = size * (size + 1);
  const sums = new Float64Array(values.length * length);
  const x = new Float64Array(size).fill(1);
  for (let node = values.length - 1; node >= 0; node--) {
    const at = node * length;
    const left = nodes[3 * node] * length;
    for (let k = 0; left > 0 && k < length; k++)
      sums[at + k] = sums[left + k] + sums[left + length + k];
    for (let i = spans[2 * node]; left === 0 && i < spans[2 * node + 1]; i++) {
      const point = order[i];
      for (let a = 1; a < size; a++) x[a] = columns[linear[a - 1]][point];
      for (let a = 0, row = at; a < size; a++, row += size + 1) {
        for (let b = 0; b < size; b++) sums[row + b] += pairs[2 * point + 1] * x[a] * x[b];
        sums[row + size] += pairs[2 * point] * x[a];
      }
    }
    if (sums[at] === 0) continue;
    const rows = Array.from(x, (_, a) => sums.subarray(at + a * (size + 1)));
    const gram = new Matrix(rows.map((row) => row.subarray(0, size)));
    for (let a = 1; a < size; a++) gram.set(a, a, gram.get(a, a) + RIDGE * unitWeight);
    const solution = new SingularValueDecomposition(gram)
      .solve(Matrix.columnVector(rows.map((row) => row[size])))
      .getColumn(0);
    values[node] = solution[0];
    slopes.set(solution.slice(1), node * (size - 1));
  }
}

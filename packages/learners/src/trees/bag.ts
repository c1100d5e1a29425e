import { allRows, createRandom, deriveSeed } from '@riesz/core';
import { drawn } from '../problem/units';
import { type Correction, leafPenalty, sizeAt, type Task } from './correction';
import { type Grower, withGrower } from './grower';
import { findScales, fitSlopes, leadingInputs, type Member, standardiser, valueAt } from './leaves';
import { chooseLeafSize, type Forest, prune } from './prune';
import { findLeaf, type Tree } from './tree';
import { writeForest } from './write';

export interface Bagging {
  readonly trees: number;
  readonly subsample: number;
  readonly honest: boolean;
  readonly leaves: 'constant' | 'linear';
  readonly leafSize: number | undefined;
  readonly inputsPerSplit: number | undefined;
}

/** Sets every node's value and size exactly, from the points that the grower has there. */
function revalue({ values, sizes }: Tree, { space, spans }: Grower, task: Task): void {
  for (let node = 0; node < values.length; node++) {
    const positions = space.order.subarray(spans[2 * node], spans[2 * node + 1]);
    values[node] = task.objective.shift(task.scores, positions, leafPenalty(task));
    sizes[node] = sizeAt(task, positions);
  }
}

function growForest(
  task: Task,
  options: Bagging,
  leafSize: number,
  columns: Float64Array[],
): Forest {
  const { problem, sample, objective } = task;
  const { trees, subsample: share, honest, leaves } = options;
  const available = sample.grid.inputs.length;
  const inputs = options.inputsPerSplit ?? Math.max(5, Math.ceil(available / 3));
  const draw = { inputs, random: createRandom(deriveSeed(task.seed, 'inputs')) };
  const growth = { depth: 64, leafSize, ridge: leafPenalty(task), draw };
  const buffer = allRows(problem.q.length);
  const splitting = honest ? share / 2 : share;
  const growMember = (grower: Grower, index: number): Member => {
    const seed = deriveSeed(task.seed, 'tree', index);
    const positions = drawn(problem.units, seed, 0, splitting, buffer);
    const tree = grower.grow(positions, sizeAt(task, positions));
    const linear = leaves === 'linear' ? leadingInputs(tree, task) : [];
    const slopes = new Float64Array(tree.values.length * linear.length);
    const { nodes, sides, values, sizes } = tree;
    const member = { nodes, sides, values, sizes, seed, linear, slopes };
    if (honest) grower.route(drawn(problem.units, seed, splitting, share, buffer));
    if (honest || problem.loss.kind !== 'squared') revalue(member, grower, task);
    if (linear.length > 0) fitSlopes(member, grower, task, columns);
    return member;
  };
  const members = withGrower(sample, growth, (grower) => {
    objective.differentiate(task.scores, buffer, grower.space.pairs);
    return Array.from({ length: trees }, (_, index) => growMember(grower, index));
  });
  return { members, share };
}

/** Averages trees grown on subsamples of the units. What it chooses is the leaf size. */
export function bag(task: Task, options: Bagging): Correction<number> {
  const { grid } = task.sample;
  const { width } = grid;
  const scales = options.leaves === 'linear' ? findScales(task) : [];
  const read = standardiser(grid, scales);
  const trainingColumns = read(task.problem.points);
  // The best leaf grows with the sample, so smaller ones would only be pruned away.
  const smallest = options.leafSize ?? Math.max(5, Math.round(Math.cbrt(task.size) / 2));
  const forest = growForest(task, options, smallest, trainingColumns);
  const leafSize = options.leafSize ?? chooseLeafSize(forest, task, trainingColumns, smallest);
  const { members, share } = forest;
  for (const member of members) prune(member, leafSize);
  return {
    choices: leafSize,
    write: (add) => writeForest(add, members, grid, scales),
    at(codes, points, units) {
      const columns = read(points);
      const values = new Float64Array(points.rows.length);
      const votes = new Int32Array(values.length);
      const buffer = allRows(values.length);
      for (const member of members) {
        const { nodes, sides, seed } = member;
        const voters = units ? drawn(units, seed, share, 1, buffer) : buffer;
        for (let i = 0; i < voters.length; i++) {
          const j = voters[i];
          values[j] += valueAt(member, findLeaf(nodes, sides, codes, j * width), columns, j);
          votes[j]++;
        }
      }
      for (let j = 0; j < values.length; j++) values[j] /= votes[j] || 1;
      return values;
    },
  };
}

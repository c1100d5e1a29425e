import { allRows } from '@riesz/core';
import { type Split, splitByUnit } from '../problem/units';
import { type Correction, leafPenalty, sizeAt, type Task } from './correction';
import type { Grid } from './grid';
import { type Grower, withGrower } from './grower';
import { addTree, type Tree } from './tree';
import { writeTree } from './write';

export interface Schedule {
  readonly rounds: number;
  readonly rate: number;
  readonly depth: number;
  readonly leafSize: number;
  /** Stop after this many rounds without a new least held-out loss; `false` runs every round. */
  readonly patience: number | false;
}

/** Up to this many units every one is held out in turn; beyond it one share is enough. */
const CROSS_VALIDATED = 10_000;

function validationSplits({ problem, size, seed }: Task, { patience }: Schedule): Split[] {
  if (patience === false) return [{ training: allRows(problem.q.length), heldOut: allRows(0) }];
  return size <= CROSS_VALIDATED ? splitByUnit(problem, 3, seed) : splitByUnit(problem, 6, seed, 1);
}

/** One sequence of trees, and its scores at every point. */
interface Run extends Split {
  readonly size: number;
  readonly scores: Float64Array;
  readonly trees: Tree[];
}

function addAt(
  scores: Float64Array,
  order: Int32Array,
  start: number,
  end: number,
  value: number,
): void {
  for (let i = start; i < end; i++) scores[order[i]] += value;
}

function addRound(run: Run, grower: Grower, task: Task, rate: number): void {
  const { objective, sample, problem } = task;
  const { training, heldOut, scores } = run;
  objective.differentiate(scores, training, grower.space.pairs);
  const tree = grower.grow(training, run.size);
  const {
    space: { order },
    spans,
  } = grower;
  for (let node = 0; node < tree.values.length; node++) {
    if (tree.nodes[3 * node] !== 0) continue;
    const start = spans[2 * node];
    const end = spans[2 * node + 1];
    // The check loss has no curvature to take a Newton step with.
    if (problem.loss.kind === 'quantile') {
      tree.values[node] = objective.shift(scores, order.subarray(start, end), 0);
    }
    addAt(scores, order, start, end, (tree.values[node] *= rate));
  }
  addTree(tree, sample.codes, sample.grid.width, heldOut, scores);
  run.trees.push(tree);
}

function averageRuns(trees: Tree[], runs: number, grid: Grid, rounds: number): Correction<number> {
  const { width } = grid;
  return {
    choices: rounds,
    write: (add) =>
      trees.flatMap((tree) => writeTree(add, tree, grid, (leaf) => [[tree.values[leaf] / runs]])),
    at(codes, points) {
      const values = new Float64Array(points.rows.length);
      if (trees.length === 0) return values;
      const positions = allRows(values.length);
      for (let start = 0; start < values.length; start += 2048) {
        const block = positions.subarray(start, start + 2048);
        for (const tree of trees) addTree(tree, codes, width, block, values);
      }
      for (let j = 0; j < values.length; j++) values[j] /= runs;
      return values;
    },
  };
}

/**
 * Boosts once for each held-out fold, in step, and stops where their summed held-out loss is least.
 * The result is their mean, so every unit both trains and validates and nothing is refitted. What
 * it chooses is the number of rounds, which may be none.
 */
export function boost(task: Task, schedule: Schedule): Correction<number> {
  const { objective, sample } = task;
  const { rounds, rate, depth, leafSize, patience } = schedule;
  const splits = sample.grid.width > 0 && task.size > 0 ? validationSplits(task, schedule) : [];
  const runs = splits.map((split): Run => ({
    ...split,
    size: sizeAt(task, split.training),
    scores: task.scores.slice(),
    trees: [],
  }));
  const heldOutLoss = (): number =>
    runs.reduce((total, run) => total + objective.loss(run.scores, run.heldOut), 0);
  let least = heldOutLoss();
  let best = 0;
  withGrower(sample, { depth, leafSize, ridge: leafPenalty(task) }, (grower) => {
    for (let round = 1; round <= rounds && runs.length > 0; round++) {
      for (const run of runs) addRound(run, grower, task, rate);
      const loss = heldOutLoss();
      if (patience === false || loss < least - 1e-12 * Math.abs(least))
        [least, best] = [loss, round];
      else if (round - best >= patience) break;
    }
  });
  const trees = runs.flatMap((run) => run.trees.slice(0, best));
  return averageRuns(trees, runs.length, sample.grid, best);
}

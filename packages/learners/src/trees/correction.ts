import {
  allRows,
  type Fit,
  type FitContext,
  gather,
  type Points,
  type Problem,
  type Product,
  sum,
  takePoints,
  takeProblem,
  type Writer,
} from '@riesz/core';
import { gatherRows, scatter } from '@riesz/core/columns';
import { effectiveSize } from '../problem/units';
import { writeBlend } from '../problem/write';
import { defaultBins } from './bins';
import { findCells, positionsByCell } from '../problem/cells';
import { type Binned, encode, createGrid } from './grid';
import { fromScores, toScores } from '../losses/link';
import { type Objective, createObjective } from '../losses/objective';

/** What trees are grown on: a problem, binned, and the scores that they are to improve. */
export interface Task {
  readonly problem: Problem;
  readonly objective: Objective;
  readonly sample: Binned;
  readonly scores: Float64Array;
  /** The number of units, and the mean `q` of one. */
  readonly size: number;
  readonly unitWeight: number;
  readonly seed: number;
}

/** How many units' worth of `q` the given points have. */
export function sizeAt({ problem: { q }, unitWeight }: Task, positions: Int32Array): number {
  let totalWeight = 0;
  for (let i = 0; i < positions.length; i++) totalWeight += q[positions[i]];
  return totalWeight > 0 ? totalWeight / unitWeight : 0;
}

/** Under the logit, a leaf whose targets are all alike would otherwise go to infinity. */
export function leafPenalty({ problem, unitWeight }: Task): number {
  return problem.loss.kind === 'logit' ? unitWeight : 0;
}

/** What trees add to the scores. */
export interface Correction<Choices> {
  /** Given `units`, each point's value comes from the trees that did not see its unit. */
  at(codes: Uint8Array, points: Points, units?: Int32Array): Float64Array;
  write(add: Writer): Product[];
  readonly choices: Choices;
}

export interface Plan<Choices> {
  readonly start: Fit | undefined;
  readonly bins?: number;
  grow(task: Task): Correction<Choices>;
}

export interface Corrected<Choices> extends Pick<Fit, 'write'> {
  predict(points: Points, units?: Int32Array): Float64Array;
  /** What was chosen for each treatment cell that has trees of its own. */
  readonly choices: readonly Choices[];
}

function correctTogether<Choices>(
  problem: Problem,
  { seed, cache }: FitContext,
  { start, bins, grow }: Plan<Choices>,
  inputs: readonly number[],
): Corrected<Choices> {
  const { points, loss, q } = problem;
  const size = effectiveSize(problem);
  const unitWeight = size > 0 ? sum(q) / size : 0;
  const objective = createObjective(problem);
  const constant = start ? 0 : objective.shift(new Float64Array(q.length), allRows(q.length), 0);
  const startAt = (at: Points, units?: Int32Array): Float64Array =>
    start
      ? toScores(loss, (units && start.outOfBag?.(at, units)) ?? start.predict(at))
      : new Float64Array(at.rows.length).fill(constant);
  const grid = createGrid(points, inputs, bins ?? defaultBins(size), cache);
  const sample = { grid, codes: encode(grid, points), count: q.length };
  const scores = startAt(points, problem.units);
  const correction = grow({ problem, objective, sample, scores, size, unitWeight, seed });
  return {
    choices: [correction.choices],
    write: writeBlend([start ?? { write: () => [[constant]] }, correction]),
    predict(at, units) {
      const values = startAt(at, units);
      const added = correction.at(encode(grid, at), at, units);
      for (let j = 0; j < values.length; j++) values[j] += added[j];
      return fromScores(loss, values);
    },
  };
}

/**
 * A starting fit (or the best constant) plus trees. A representer has nothing in common from one
 * treatment cell to the next, so each cell gets its own trees; in a cell that no formula asks about
 * it is exactly zero.
 */
export function correct<Choices>(
  problem: Problem,
  context: FitContext,
  plan: Plan<Choices>,
): Corrected<Choices> {
  const { inputs } = problem.points;
  const others = inputs.flatMap((input, k) => (input.treatment ? [] : [k]));
  if (problem.role === 'regression' || others.length === inputs.length) {
    return correctTogether(problem, context, plan, [...inputs.keys()]);
  }
  const { branches, count } = findCells(problem.points);
  const cells = { branches, count };
  const parts = positionsByCell(cells, problem.points).map((positions) =>
    gather(problem.l, positions).some((l) => l !== 0)
      ? correctTogether(takeProblem(problem, positions), context, plan, others)
      : undefined,
  );
  return {
    choices: parts.flatMap((part) => part?.choices ?? []),
    predict(points, units) {
      const values = new Float64Array(points.rows.length);
      positionsByCell(cells, points).forEach((positions, cell) => {
        const part = parts[cell];
        if (!part || positions.length === 0) return;
        const at = takePoints(points, positions);
        scatter(part.predict(at, units && gatherRows(units, positions)), positions, values);
      });
      return values;
    },
  };
}

import { dot, type Fit, gather, type Points, type Problem, readInput, sum } from '@riesz/core';
import { areEqual, product } from '@riesz/core/columns';
import { once, type Stage } from '@riesz/core/engine';
import type { FittedRegression } from './predict';
import { rowsOf } from './sample/sample';
import { hyperparametersFor, solve, type Training } from './training';

const areSamePoints = (a: Points, b: Points): boolean =>
  areEqual(a.rows, b.rows) && a.replaced.every((set, j) => areEqual(set, b.replaced[j]));

const predictions = new WeakMap<Fit, { points: Points; values: Float64Array }[]>();

/** A fit's values at some points, computed once for all the regressions that are like it. */
function predictOnce(fit: Fit, points: Points): Float64Array {
  const known = predictions.get(fit) ?? [];
  const earlier = known.find((own) => areSamePoints(own.points, points));
  const values = earlier?.values ?? fit.predict(points);
  if (!earlier) predictions.set(fit, [...known, { points, values }]);
  return values;
}

/** A treatment cell with fewer rows takes the line of all cells. */
const FEWEST_IN_A_CELL = 10;

/** The joint cell of the treatments at each point, as a key. */
function cellsAt(points: Points): Float64Array {
  const cells = new Float64Array(points.rows.length);
  points.inputs.forEach(({ treatment }, input) => {
    if (!treatment) return;
    // Keys only tell cells apart, and no two sums of small codes agree in an irrational base.
    readInput(points, input).forEach((value, i) => (cells[i] = cells[i] * Math.PI + value));
  });
  return cells;
}

interface Line {
  readonly centre: number;
  readonly level: number;
  readonly slope: number;
}

/** The slope is kept from 0 to 1: the index has seen these rows, and a steeper line would undo its shrinkage. */
function fitLine(index: Float64Array, q: Float64Array, l: Float64Array): Line {
  const [centre, level] = [dot(q, index) / sum(q), sum(l) / sum(q)];
  const gaps = index.map((value) => value - centre);
  const spread = dot(product(q, gaps), gaps);
  const moment = dot(l, gaps) - level * dot(q, gaps);
  return { centre, level, slope: spread > 0 ? Math.min(1, Math.max(0, moment / spread)) : 0 };
}

/** A regression as a line in another's fit on the same rows, with a line of its own in each treatment cell. */
export function fitLike({ fit: leader, stage }: FittedRegression, { points, q, l }: Problem): Fit {
  const [index, cells] = [predictOnce(leader, points), cellsAt(points)];
  const pooled = fitLine(index, q, l);
  const members = new Map<number, number[]>();
  cells.forEach((cell, i) => members.get(cell)?.push(i) ?? members.set(cell, [i]));
  const lines = new Map<number, Line>();
  for (const [cell, own] of members) {
    if (own.length < FEWEST_IN_A_CELL) continue;
    const at = Int32Array.from(own);
    lines.set(cell, fitLine(gather(index, at), gather(q, at), gather(l, at)));
  }
  return {
    summary: { learner: leader.summary.learner, like: stage.name, slope: pooled.slope },
    predict(at) {
      const own = cellsAt(at);
      return predictOnce(leader, at).map((value, i) => {
        const { centre, level, slope } = lines.get(own[i]) ?? pooled;
        return level + slope * (value - centre);
      });
    },
  };
}

/** Whether two regressions' representers are found from their problems in the same way. */
function areTwins(training: Training, a: Stage, b: Stage): boolean {
  const { sample } = training;
  return (
    rowsOf(sample, a) === rowsOf(sample, b) &&
    [a, b].every(({ loss, instruments }) => loss.kind === 'squared' && !instruments) &&
    a.given.join('\n') === b.given.join('\n') &&
    training.learnerOf(a, 'representer') === training.learnerOf(b, 'representer') &&
    hyperparametersFor(training, a, 'representer') ===
      hyperparametersFor(training, b, 'representer')
  );
}

const solutions = new WeakMap<Training, { stage: Stage; problem: Problem; fit: Fit }[]>();

/**
 * Solves a Riesz problem, unless a twin of its regression has had the same one. A representer does
 * not depend on its regression's target, so the horizons of a curve ask for the same ones.
 */
export function solveOnce(
  training: Training,
  stage: Stage,
  problem: Problem,
  work: () => Fit,
): Fit {
  const solved = solutions.get(training) ?? [];
  const earlier = solved.find(
    (own) =>
      areTwins(training, own.stage, stage) &&
      areEqual(own.problem.l, problem.l) &&
      areSamePoints(own.problem.points, problem.points),
  );
  if (earlier) return earlier.fit;
  const fit = work();
  const { stages } = training.sample.graph;
  if (stages.some((other) => other !== stage && areTwins(training, other, stage)))
    solutions.set(training, [...solved, { stage, problem, fit }]);
  return fit;
}

/** Fits a representer, unless another outcome has had the same problem. It reads no target of its own. */
export function solveShared(training: Training, stage: Stage, problem: Problem): Fit {
  const { sample, seed, share } = training;
  const { spec } = training.learnerOf(stage, 'representer');
  const isPlain =
    spec !== undefined &&
    hyperparametersFor(training, stage, 'representer') === undefined &&
    !sample.graph.stages.some(({ absorbed }) => absorbed);
  const key = ['representer', spec, seed, share, stage.given, problem];
  return once(isPlain ? sample.memo : undefined, key, () => solve(training, stage, problem));
}

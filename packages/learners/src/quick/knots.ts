import {
  allRows,
  type Points,
  positionsWhere,
  type Problem,
  readInput,
  takeProblem,
} from '@riesz/core';
import { createObjective } from '../losses/objective';
import { standardise, step, type Term } from './terms';

/** The scores of a fit with fixed coefficients, at these points and with these terms. */
type ScoresWith = (points: Points, terms: readonly Term[]) => Float64Array;

/** A step moves by at most this many spreads of its input. */
const REACH = 0.4;

/** What each point gains by lying above a step and not below it: exact for the squared loss. */
function gainsAbove(problem: Problem, below: Float64Array, above: Float64Array): Float64Array {
  const objective = createObjective(problem);
  const [low, high] = [below, above].map((scores) => {
    const pairs = new Float64Array(2 * scores.length);
    objective.differentiate(scores, allRows(scores.length), pairs);
    return pairs;
  });
  return above.map((score, j) => (score - below[j]) * (low[2 * j] + high[2 * j]));
}

/** The knot between two values of `x` with the most gain above it, or `knot` if none beats it. */
function bestKnot(x: Float64Array, gains: Float64Array, knot: number): number {
  const order = allRows(x.length).sort((a, b) => x[b] - x[a]);
  let most = order.reduce((total, j) => (x[j] > knot ? total + gains[j] : total), 0);
  for (let i = 0, total = 0; i + 1 < order.length; i++) {
    total += gains[order[i]];
    const [upper, lower] = [x[order[i]], x[order[i + 1]]];
    if (upper > lower && total > most) [most, knot] = [total, upper / 2 + lower / 2];
  }
  return knot;
}

/**
 * Moves each step to where the whole fit, with the step's products, has the least loss. The screen
 * places a step at a bin's edge, and from its effect on average. A unit on the wrong side of a jump
 * in both the outcome and the propensity is bias.
 */
export function moveSteps(
  problem: Problem,
  terms: readonly Term[],
  scoresWith: ScoresWith,
): readonly Term[] {
  for (let k = 0; k < terms.length; k++) {
    const { knot, inputs, name } = terms[k];
    if (knot === undefined) continue;
    const x = readInput(problem.points, inputs[0]);
    const reach = REACH * standardise(problem.points, problem.q, inputs[0]).spread;
    const near = takeProblem(
      problem,
      positionsWhere(x.length, (j) => Math.abs(x[j] - knot) < reach),
    );
    const stepAt = (at: number): Term => step(inputs[0], problem.points.inputs[inputs[0]].name, at);
    const [below, above] = [Infinity, -Infinity].map((at) =>
      scoresWith(
        near.points,
        terms.map((term, other) => (other === k ? stepAt(at) : term)),
      ),
    );
    const moved = stepAt(
      bestKnot(readInput(near.points, inputs[0]), gainsAbove(near, below, above), knot),
    );
    terms = terms.map((term, other) =>
      other === k
        ? moved
        : { ...term, name: term.name.replaceAll(`(${name})`, () => `(${moved.name})`) },
    );
  }
  return terms;
}

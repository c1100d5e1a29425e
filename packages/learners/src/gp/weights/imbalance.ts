import { dot, gather, type Points, positionsWhere, type Problem, takePoints } from '@riesz/core';
import { difference, gatherRows, product } from '@riesz/core/columns';
import { weightedMoments } from '../../problem/pilot';
import { FLAT } from '../cells';
import { type Component, sparse } from '../components';
import { momentsOn } from '../gram';
import type { Kernel } from '../learn';
import { NEGLIGIBLE } from '../likelihood';
import { observe, solverFor } from '../solve';
import { describeInputs } from '../variables';
import { plainKernel } from './plain';

/** Whether an input is a covariate, which stays as it was observed. */
export const isFree = ({ inputs, replaced }: Points, input: number): boolean =>
  !inputs[input].treatment && !replaced[input];

/** A line in an input that a formula moves is the estimand itself, however small its slope. */
export const movedLines = ({ variables }: Kernel, { points }: Problem): Component[] =>
  variables
    .filter(({ input, treatment }) => !treatment && points.replaced[input])
    .map(({ line }) => ({ ...sparse([line], FLAT), kind: 'fixed' }));

/** Each row's total, at its last point. A row's points pull against each other. */
export function totalsByRow(rows: Int32Array, residuals: Float64Array): Float64Array {
  const totals = new Float64Array(rows.length);
  for (let j = 0, total = 0; j < rows.length; j++) {
    total += residuals[j];
    if (rows[j + 1] === rows[j]) continue;
    totals[j] = total;
    total = 0;
  }
  return totals;
}

/** The standardised imbalance is rounded so finely, to tell when two means have the same one. */
const PRECISION = 1024;
/** Single precision leaves errors of up to this share of the loss's terms. */
const ROUNDING = 1e-5;

/**
 * What weights that ignore the covariates leave unbalanced in each row, as a regression's target. For a
 * treatment's effect that is the treatment itself, and for a subgroup's mean it is being in the subgroup.
 */
export function imbalanceProblem(problem: Problem): Problem {
  const { points, q, l, units } = problem;
  const observed = observe({ copies: 1 }, problem);
  const moved = [...points.inputs.keys()].filter((input) => !isFree(points, input));
  const kernel = plainKernel(describeInputs(observed.points, moved), q.length);
  const plain = [...kernel.components, ...movedLines(kernel, problem)];
  const equal = solverFor(
    kernel,
    problem,
    momentsOn(observed.points, observed.weights),
  )(plain, NEGLIGIBLE).predict(points);
  const { rows } = points;
  const lasts = positionsWhere(rows.length, (j) => rows[j + 1] !== rows[j]);
  const totals = gather(totalsByRow(rows, difference(l, product(q, equal))), lasts);
  const ones = new Float64Array(lasts.length).fill(1);
  const { mean, deviation } = weightedMoments(totals, ones);
  // Where the rows' terms cancel, as on a regression's own rows, only rounding errors are left.
  const isLeft = deviation > ROUNDING * Math.sqrt(dot(l, l) / l.length);
  const scale = isLeft ? (Math.sign(totals[0] - mean) || 1) / deviation : 0;
  for (let j = 0; j < totals.length; j++)
    totals[j] = Math.round(PRECISION * scale * (totals[j] - mean)) / PRECISION + 0;
  return {
    ...problem,
    role: 'regression',
    points: takePoints(points, lasts),
    q: ones,
    l: totals,
    units: gatherRows(units, lasts),
  };
}

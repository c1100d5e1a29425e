import {
  dot,
  type FitContext,
  gather,
  positionsWhere,
  type Problem,
  sum,
  takePoints,
} from '@riesz/core';
import { areEqual, difference, gatherRows, product, standardised } from '@riesz/core/columns';
import { weightedMoments } from '../../problem/pilot';
import { cellMeans, FLAT } from '../cells';
import { type Component, sparse } from '../components';
import { derive, selectFeatures, widen } from '../derived';
import { momentsOn } from '../gram';
import type { Kernel } from '../learn';
import { NEGLIGIBLE } from '../likelihood';
import { predictiveLoss, UNDETECTED } from '../price';
import { tangentComponents } from '../scores/turn';
import { findTerms, type Search, searches } from '../search';
import { observe, solverFor } from '../solve';
import { standardise, type Training } from '../training';
import { isPlain } from './plain';

/** What decides who is treated, or observed, or how much of a dose they get. */
export interface Selection {
  /** The regression's kernel, with the selection's scores among its variables. */
  readonly kernel: Kernel;
  /** In the kernel's units, each as large beside its noise as it is in the selection. */
  readonly components: readonly Component[];
  /** What they gain in deviance, beyond what a search gains by chance. */
  readonly evidence: number;
  /** The share of the problem's rows that the search had to read. */
  readonly read: number;
}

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
function imbalanceProblem(kernel: Kernel, given: Problem): Problem {
  const problem = { ...given, points: widen(kernel, given.points) };
  const { points, q, l, units } = problem;
  const observed = observe(kernel, problem);
  const plain = [...cellMeans(kernel.variables), ...movedLines(kernel, given)];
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

/** The squared z-statistic of the imbalance in the regression itself, which few rows can show. */
function alongPrognosis(
  { variables, fit }: Kernel,
  isFree: readonly boolean[],
  { points, l, q }: Training,
): number {
  const free = selectFeatures(fit, (feature) => feature.every(({ axis }) => isFree[axis]));
  const prognosis = derive(variables, free, points);
  const { mean, deviation } = weightedMoments(prognosis, q);
  const standard = standardised(prognosis, mean, deviation || 1);
  return dot(l, standard) ** 2 / sum(q);
}

function searchImbalance(
  kernel: Kernel,
  problem: Problem,
  moved: readonly boolean[],
  search: Search,
  { share = 1, memo }: Pick<FitContext, 'share' | 'memo'>,
): Selection {
  const isFree = kernel.variables.map(
    ({ input, treatment, idle }) => !treatment && !idle && !moved[input],
  );
  const variables = kernel.variables.map((own, axis) => ({
    ...own,
    treatment: false,
    idle: !isFree[axis],
    arms: [],
  }));
  const known = kernel.components.flatMap(({ kind, terms: [{ shapes }] }) => {
    const free = shapes.filter(({ axis }) => isFree[axis]);
    return kind === 'sparse' && free.length > 0
      ? sparse(free, (2 * UNDETECTED) / problem.q.length)
      : [];
  });
  const own = memo && isPlain(problem, moved, search, share, memo) ? searches.lines : search;
  // A bias needs errors in both, so where more rows would add nothing to the regression they are not read.
  const steps = { ...own, uneven: false, brief: kernel.search.brief };
  const rows = { ...standardise(problem, share, variables), room: kernel.room };
  const model = findTerms(rows, steps, known);
  const { training, posterior } = model;
  const { variables: all, derived, tangents } = tangentComponents(model);
  const unit = kernel.noise / posterior.noise;
  const found = [...posterior.components.filter(({ kind }) => kind === 'sparse'), ...tangents];
  const wider = {
    ...kernel,
    variables: [...kernel.variables, ...all.slice(variables.length)],
    derived: [...kernel.derived, ...derived],
  };
  return {
    kernel: derived.length > 0 ? wider : kernel,
    components: found.map((own) => ({ ...own, variance: own.variance * unit })),
    evidence: Math.max(-predictiveLoss(model), alongPrognosis(kernel, isFree, training)),
    read: Math.min(1, (training.size * training.copies) / problem.q.length + 1e-9),
  };
}

/**
 * Searches the treatment as the outcome was searched. It reads no target. An effect and the means of
 * its two arms have one selection, which is found once.
 */
export function findSelection(
  kernel: Kernel,
  given: Problem,
  search: Search,
  context: Pick<FitContext, 'cache' | 'share' | 'memo'>,
): Selection {
  const { cache } = context;
  const problem = imbalanceProblem(kernel, given);
  const moved = given.points.replaced.map(Boolean);
  const key = { kernel, search, moved: moved.join(), rows: problem.points.rows, target: problem.l };
  const last = cache.get(findSelection) as (typeof key & { found: Selection }) | undefined;
  if (
    last?.kernel === kernel &&
    last.search === search &&
    last.moved === key.moved &&
    areEqual(last.rows, key.rows) &&
    areEqual(last.target, key.target)
  )
    return last.found;
  const found = searchImbalance(kernel, problem, moved, search, context);
  cache.set(findSelection, { ...key, found });
  return found;
}

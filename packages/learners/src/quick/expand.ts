import {
  type Fit,
  type FitContext,
  gather,
  type Points,
  type Problem,
  slicePoints,
  sum,
} from '@riesz/core';
import { effectiveSize } from '../problem/units';
import { blend } from '../combine/weights';
import { withInput } from '../problem/inputs';
import { lasso } from '../linear/lasso';
import { findCells, positionsByCell } from '../problem/cells';
import { toScores } from '../losses/link';
import { moveSteps } from './knots';
import { screeningSample, screenFor } from './screen';
import { standardise, product, type Term, withoutInput, withTerms } from './terms';

/** A lasso, and the terms that were added to its inputs. */
export interface Expansion {
  readonly fit: Fit;
  readonly terms: readonly Term[];
  /** The points with all that was added as further inputs. */
  widen(points: Points): Points;
}

const PASSES = { regression: 3, representer: 1 };
const MOST_TERMS_A_PASS = 10;
/** Terms are computed for so many points at a time. */
const BLOCK = 65_536;

export function inBlocks(points: Points, predict: (block: Points) => Float64Array): Float64Array {
  const values = new Float64Array(points.rows.length);
  for (let start = 0; start < values.length; start += BLOCK) {
    values.set(predict(slicePoints(points, start, start + BLOCK)), start);
  }
  return values;
}

/**
 * The penalty for a problem with added terms. What is shrunk off a regression's terms comes back as
 * bias, so where units far outnumber the terms it gets a fraction of the cross-validated penalty.
 */
function relaxedPenalty(problem: Problem, context: FitContext): number {
  const width = problem.points.inputs.reduce((all, { levels }) => all + (levels?.length ?? 1), 0);
  const fraction = Math.max(0.2, Math.min(1, (10 * width) / effectiveSize(problem)));
  return fraction * Number(lasso().fit(problem, context).summary.penalty);
}

/**
 * The square of each input that has a step or a bend. A shape found in a small sample is seldom
 * quite right, and a broad curve in its error is bias, while a needless square is only noise.
 */
function squaresBeside(terms: readonly Term[], { points, q }: Problem): Term[] {
  const shaped = terms.flatMap(({ inputs: [a, b] }) =>
    a === b && a < points.inputs.length ? [a] : [],
  );
  return [...new Set(shaped)]
    .map((input) => standardise(points, q, input))
    .map((factor) => product(factor, factor))
    .filter(({ name }) => !terms.some((term) => term.name === name));
}

/**
 * A lasso, refitted with the nonlinear terms that its residuals call for. A term may be in the first
 * fit's own value, the index: an inverse propensity is often a curve in a linear index.
 */
export function expand(problem: Problem, context: FitContext): Expansion {
  const { role, loss } = problem;
  const first = lasso().fit(problem, context);
  const indexed = (points: Points): Points =>
    withInput(points, '[index]', toScores(loss, first.predict(points)));
  const sample = screeningSample(problem, context.seed);
  const screened = { ...sample, points: indexed(sample.points) };
  const screen = screenFor(screened, context.cache);
  const index = problem.points.inputs.length;
  // The index itself is withheld: having seen every target, it would fool cross-validation.
  const offered = (points: Points, terms: readonly Term[]): Points =>
    withoutInput(withTerms(points, terms), index);

  let latest: Expansion = { fit: first, terms: [], widen: (points) => points };
  let penalty: number | undefined;
  for (let pass = 0; pass < PASSES[role]; pass++) {
    const scores = toScores(loss, latest.fit.predict(sample.points));
    const candidates = screen(scores, withTerms(screened.points, latest.terms));
    const found = new Map(candidates.map((term) => [term.name, term]));
    for (const { name } of latest.terms) found.delete(name);
    if (found.size === 0) break;
    const proposed = [...latest.terms, ...[...found.values()].slice(0, MOST_TERMS_A_PASS)];
    const squares = role === 'regression' ? squaresBeside(proposed, sample) : [];
    const wider = {
      ...problem,
      points: offered(indexed(problem.points), [...proposed, ...squares]),
    };
    if (role === 'regression') penalty ??= relaxedPenalty(wider, context);
    const refit = lasso({ penalty }).fit(wider, context);
    const scoresWith = (points: Points, terms: readonly Term[]): Float64Array =>
      toScores(loss, refit.predict(offered(points, [...terms, ...squares])));
    const terms = role === 'regression' ? moveSteps(screened, proposed, scoresWith) : proposed;
    const widen = (points: Points): Points => offered(indexed(points), [...terms, ...squares]);
    const predict = (points: Points): Float64Array =>
      inBlocks(points, (block) => refit.predict(widen(block)));
    latest = { fit: { summary: refit.summary, predict }, terms, widen };
  }
  const overshoots = role === 'representer' && latest.fit !== first && !isDifference(problem);
  return overshoots ? halfway(first, latest) : latest;
}

/** Whether `l` cancels in every cell, as for a slope, whose representer is no inverse propensity. */
function isDifference({ points, l }: Problem): boolean {
  return positionsByCell(findCells(points), points).every((positions) => {
    const linear = gather(l, positions);
    return Math.abs(sum(linear)) <= 1e-6 * sum(linear.map(Math.abs));
  });
}

/**
 * An inverse propensity is steepest where observed rows are fewest, and there its terms overshoot.
 * So it takes half of the change, and leaves the rest to trees, which held-out loss keeps in check.
 */
function halfway(first: Fit, { fit, ...added }: Expansion): Expansion {
  const predict = (points: Points): Float64Array =>
    blend([first.predict(points), fit.predict(points)], [0.5, 0.5]);
  return { fit: { summary: fit.summary, predict }, ...added };
}

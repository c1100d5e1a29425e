import { dot, type FitContext, type Problem, sum } from '@riesz/core';
import { areEqual, product, scatter } from '@riesz/core/columns';
import { designEffect } from '../clustering';
import { type Component, sparse } from '../components';
import { widen } from '../derived';
import { type Gram, gramOn } from '../gram';
import type { Kernel } from '../learn';
import { UNDETECTED } from '../price';
import { findProducts } from '../products';
import type { Search } from '../search';
import { observe, type Observed, type Solution, solverFor } from '../solve';
import { findSelection, movedLines, type Selection, totalsByRow } from './selection';

/** Chance moves the penalty by this factor at most, either way. */
const LEEWAY = 10;
/** With this much evidence of selection, in deviance, the penalty is twice what it is with ample evidence. */
const DOUBTFUL = 8;
/** With none, it is so many times as large, which leaves the weights all but equal. */
const MOST_RELAXED = 1000;
/** A Gram matrix takes some megabytes, so only a short chain's are kept. */
const MOST_KEPT = 4;

/** The means of one study often weigh the same rows, and then share their Gram matrices. */
function sharedGram(
  kernel: Kernel,
  { points, weights }: Observed,
  cache: FitContext['cache'],
): Gram {
  const { rows } = points;
  const entry = { kernel, rows, weights, gram: gramOn(points, weights) };
  const kept = (cache.get(sharedGram) ?? []) as (typeof entry)[];
  const earlier = kept.find(
    (own) => own.kernel === kernel && areEqual(own.rows, rows) && areEqual(own.weights, weights),
  );
  if (!earlier) cache.set(sharedGram, [entry, ...kept].slice(0, MOST_KEPT));
  return (earlier ?? entry).gram;
}

/**
 * Where the arms do not differ, equal weights have no bias, and finer balance only chases outliers.
 * So a kernel's terms count by the evidence that they do. Terms in a dose that a formula moves keep
 * their size, since even a dose at random needs them balanced.
 */
function relax({ kernel, evidence }: Selection, { points, q }: Problem): readonly Component[] {
  // Weights for a regression's own rows compare no arms.
  if (q.every(Boolean)) return kernel.components;
  const factor = Math.min(MOST_RELAXED, 1 + (DOUBTFUL / evidence) ** 2);
  const isDose = kernel.variables.map(
    ({ input, treatment }) => !treatment && points.replaced[input] !== undefined,
  );
  return kernel.components.map((own) => ({
    ...own,
    terms: own.terms.map(({ shapes, share }) => ({
      shapes,
      share:
        own.kind === 'fixed' || shapes.some(({ axis }) => isDose[axis]) ? share : share / factor,
    })),
  }));
}

/**
 * The representer in some components. Whatever it still leaves clearly unbalanced is then balanced too,
 * as if that had an effect that went unnoticed. That is double selection.
 */
export function solveWeights(
  given: Problem,
  kernel: Kernel,
  components: readonly Component[],
  penalty: number,
  { cache, subtracted }: Pick<FitContext, 'cache' | 'subtracted'>,
): Solution & { values: Float64Array } {
  const problem = { ...given, points: widen(kernel, given.points) };
  const { points, q, l } = problem;
  const observed = observe(kernel, problem);
  const solver = solverFor(kernel, problem, sharedGram(kernel, observed, cache));
  const all = [...components, ...movedLines(kernel, given)];
  const valuesOf = ({ predict }: Solution): Float64Array =>
    scatter(predict(observed.points), observed.positions, new Float64Array(q.length));

  const weights = product(q, valuesOf(solver(all, penalty)));
  const residuals = l.map((target, j) => target - weights[j]);
  const squares = totalsByRow(points.rows, residuals).map((total) => total * total);
  // Finer balance follows chance imbalances too, and pays for them in variance. They are as large as
  // the weights for a treatment's effect, larger after noisy weights, and smaller on the same rows.
  // Taken off an instrument, weights cost only the share of it that they take.
  const ratio = sum(squares) / dot(weights, weights) || 1;
  const relative = subtracted ? Math.max(1, LEEWAY / ratio) : ratio;
  const chance = Math.min(LEEWAY, Math.max(1 / LEEWAY, relative));
  const variance = (UNDETECTED * Math.max(1, chance) * kernel.noise) / sum(observed.weights);
  const unbalanced = findProducts(kernel, {
    points,
    residuals,
    squares: squares.map((own) => own * kernel.copies),
  }).map(({ shapes }) => sparse(shapes, variance * designEffect(kernel.clustering, shapes)));
  const solution = solver([...all, ...unbalanced], chance * penalty);
  return {
    ...solution,
    values: valuesOf(solution),
    predict: (at) => solution.predict(widen(kernel, at)),
  };
}

/** Balancing weights: the representer in the terms of the regression and of the selection, with a light penalty. */
export function balanceInKernel(
  learned: Kernel,
  problem: Problem,
  { penalty, search }: { penalty: number; search: Search },
  context: FitContext,
): { values: Float64Array; features: number } {
  const selection = findSelection(learned, problem, search, context.cache);
  const { kernel, components } = selection;
  // These weights are passed on to the inner regressions, and so multiply their noise too.
  const noisier = kernel.noisier + kernel.innerNoise / kernel.noise;
  return solveWeights(
    problem,
    kernel,
    [...relax(selection, problem), ...kernel.balanced, ...components],
    penalty * noisier,
    context,
  );
}

import {
  dot,
  type FitContext,
  positionsWhere,
  type Problem,
  sum,
  takeProblem,
  unitDraw,
} from '@riesz/core';
import { affine, difference, product } from '@riesz/core/columns';
import { designEffect } from '../clustering';
import { type Component, sparse } from '../components';
import { widen } from '../derived';
import type { Kernel } from '../learn';
import { UNDETECTED } from '../price';
import { findProducts } from '../products';
import type { Search } from '../search';
import { weightScale } from '../solve';
import { movedLines, totalsByRow } from './imbalance';
import { findSelection, type Selection } from './selection';
import { solveWeights, type Weighing } from './solve';

/** Chance moves the penalty by this factor at most, either way. */
const LEEWAY = 10;
/** With this much evidence of selection, in deviance, the penalty is twice what it is with ample evidence. */
const DOUBTFUL = 8;
/** With none, it is so many times as large, which leaves the weights all but equal. */
const MOST_RELAXED = 1000;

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
 * The weights in some components leave others clearly unbalanced. Those are balanced too, as if they had an
 * effect that went unnoticed: that is double selection. They are sought in as many rows as the selection was.
 */
export function completeWeights(
  whole: Problem,
  { kernel, read }: Selection,
  components: readonly Component[],
  penalty: number,
  { cache, subtracted }: Pick<FitContext, 'cache' | 'subtracted'>,
): Weighing {
  const { rows } = whole.points;
  const problem = takeProblem(
    whole,
    positionsWhere(rows.length, (j) => unitDraw(1, rows[j]) < read),
  );
  const [{ q, l }, points] = [problem, widen(kernel, problem.points)];
  const all = [...components, ...movedLines(kernel, whole)];
  const first = { ...kernel, weights: { components: all, penalty } };
  const weights = product(q, solveWeights(first, problem, { cache }).values);
  const residuals = difference(l, weights);
  const totals = totalsByRow(points.rows, residuals);
  const squares = product(totals, totals);
  // Finer balance follows chance imbalances too, and pays for them in variance. They are as large as
  // the weights for a treatment's effect, larger after noisy weights, and smaller on the same rows.
  // Taken off an instrument, weights cost only the share of it that they take.
  const ratio = sum(squares) / dot(weights, weights) || 1;
  const relative = subtracted ? Math.max(1, LEEWAY / ratio) : ratio;
  const chance = Math.min(LEEWAY, Math.max(1 / LEEWAY, relative));
  const variance =
    (UNDETECTED * Math.max(1, chance) * kernel.noise) / (weightScale(kernel, q) * sum(q));
  const unbalanced = findProducts(kernel, {
    points,
    residuals,
    squares: affine(squares, kernel.copies),
  }).map(({ shapes }) => sparse(shapes, variance * designEffect(kernel.clustering, shapes)));
  return { ...kernel, weights: { components: [...all, ...unbalanced], penalty: chance * penalty } };
}

/** What balancing weights are solved in: the terms of the regression and of the selection, with a light penalty. */
export function selectWeights(
  learned: Kernel,
  problem: Problem,
  { penalty, search }: { penalty: number; search: Search },
  context: FitContext,
): Weighing {
  const selection = findSelection(learned, problem, search, context);
  const { kernel, components } = selection;
  // These weights are passed on to the inner regressions, and so multiply their noise too.
  const noisier = kernel.noisier + kernel.innerNoise / kernel.noise;
  return completeWeights(
    problem,
    selection,
    [...relax(selection, problem), ...kernel.balanced, ...components],
    penalty * noisier,
    context,
  );
}

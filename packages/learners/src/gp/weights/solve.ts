import type { FitContext, Problem } from '@riesz/core';
import { areEqual, scatter } from '@riesz/core/columns';
import type { Component } from '../components';
import { widen } from '../derived';
import { type Moments, momentsOn } from '../gram';
import type { Kernel } from '../learn';
import { observe, type Observed, type Solution, solverFor } from '../solve';

/** A regression's kernel, with the components and the penalty of its weights in one problem. */
export interface Weighing extends Kernel {
  readonly weights: { readonly components: readonly Component[]; readonly penalty: number };
}

export const isWeighing = (kernel: Kernel): kernel is Weighing => 'weights' in kernel;

/** A Gram matrix takes some megabytes, so only a short chain's are kept. */
const MOST_KEPT = 4;
/**
 * From so many rows on, the weights' Gram matrix is summed from rounded features. Each is penalised by one
 * row's mass at least, so that moves the weights by about a thousandth, and weights multiply only residuals.
 */
const ROUNDED_ROWS = 10_000;

/** The means of one study often weigh the same rows, and then share their Gram matrices. */
function sharedMoments(
  { variables }: Kernel,
  { points, weights }: Observed,
  cache: FitContext['cache'],
): Moments {
  const { rows } = points;
  const moments = momentsOn(points, weights, rows.length >= ROUNDED_ROWS);
  const entry = { variables, rows, weights, moments };
  const kept = (cache.get(sharedMoments) ?? []) as (typeof entry)[];
  const earlier = kept.find(
    (own) =>
      own.variables === variables && areEqual(own.rows, rows) && areEqual(own.weights, weights),
  );
  if (!earlier) cache.set(sharedMoments, [entry, ...kept].slice(0, MOST_KEPT));
  return (earlier ?? entry).moments;
}

/** The representer in some components, as a function and at the problem's observed points. */
export function solveWeights(
  kernel: Weighing,
  given: Problem,
  { cache, share }: Pick<FitContext, 'cache' | 'share'>,
): Solution & { values: Float64Array } {
  const problem = { ...given, points: widen(kernel, given.points) };
  const observed = observe(kernel, problem);
  const solver = solverFor(kernel, problem, sharedMoments(kernel, observed, cache), share);
  const { features, predict, write } = solver(kernel.weights.components, kernel.weights.penalty);
  return {
    features,
    write,
    values: scatter(predict(observed.points), observed.positions, new Float64Array(given.q.length)),
    predict: (at) => predict(widen(kernel, at)),
  };
}

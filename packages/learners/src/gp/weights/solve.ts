import type { FitContext, Problem } from '@riesz/core';
import { areEqual, scatter } from '@riesz/core/columns';
import type { Component } from '../components';
import { widen } from '../derived';
import type { Moments } from '../gram';
import type { Kernel } from '../learn';
import { observe, type Observed, type Solution, solverFor } from '../solve';
import { sketchedMoments } from './sketch';

/** A regression's kernel, with the components and the penalty of its weights in one problem. */
export interface Weighing extends Kernel {
  readonly weights: { readonly components: readonly Component[]; readonly penalty: number };
}

export const isWeighing = (kernel: Kernel): kernel is Weighing => 'weights' in kernel;

/** A Gram matrix takes some megabytes, so only a short chain's are kept. */
const MOST_KEPT = 4;

/** The means of one study often weigh the same rows, and then share their Gram matrices. */
function sharedMoments(
  { variables }: Kernel,
  { points, weights }: Observed,
  cache: FitContext['cache'],
): Moments {
  const { rows } = points;
  const moments = sketchedMoments(variables, points, weights);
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

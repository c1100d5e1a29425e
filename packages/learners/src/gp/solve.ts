import { gather, type Points, positionsWhere, type Problem, sum, takePoints } from '@riesz/core';
import { solveRidge } from '../simd/triangular';
import { designEffect } from './clustering';
import { type Component, expand, type Prior } from './components';
import { evaluate, totals } from './features';
import { type Gram, gramOn } from './gram';
import type { Kernel } from './learn';
import { mostFeatures, NEGLIGIBLE } from './likelihood';
import { withIndex } from './single-index';
import { kishScale } from './training';

/** A representer is solved once, and what it leaves out is bias, so it has more features. */
const FINER = 1.5;

/** A problem's observed points, with weights that sum to their effective number. */
export interface Observed {
  readonly positions: Int32Array;
  readonly points: Points;
  readonly weights: Float64Array;
}

export function observe({ points, q }: Problem): Observed {
  const [positions, scale] = [positionsWhere(q.length, (j) => q[j] > 0), kishScale(q)];
  const weights = gather(q, positions).map((weight) => weight * scale);
  return { positions, points: takePoints(points, positions), weights };
}

/** The features but for the last ones, whose variances sum to `spare` at most. */
function dropTail(priors: readonly Prior[], spare: number): Prior[] {
  let count = priors.length;
  while (count > 1 && (spare -= priors[count - 1].variance) > 0) count--;
  return priors.slice(0, count);
}

/** Minimises a loss plus `penalty` times the norm of the kernel, with any components added to it. */
export type Solver = (
  penalty: number,
  added?: readonly Component[],
) => { predict(points: Points): Float64Array; features: number };

/** A problem's points have the kernel's index, and so must those that its solutions predict at. */
export function solverFor(
  { variables, components, noise, clustering }: Kernel,
  problem: Problem,
  gram?: Gram,
): Solver {
  const { role, q, l } = problem;
  if (!gram) {
    const { points, weights } = observe(problem);
    gram = gramOn(points, weights);
  }
  const scale = kishScale(q);
  const size = scale * sum(q);
  const most = mostFeatures(size, variables.length) * (role === 'regression' ? 1 : FINER);
  // A target's mean and scale are taken out, so that single precision is spent on what varies.
  const mean = role === 'regression' ? sum(l) / sum(q) : 0;
  const centred = l.map((value, j) => (value - mean * q[j]) * scale);
  const unit = centred.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const used = positionsWhere(l.length, (j) => centred[j] !== 0);
  const points = takePoints(problem.points, used);
  const terms = gather(centred, used).map((value) => value / unit);
  const linear = new Map<string, number>();

  return (penalty, added = []) => {
    const all = expand([...components, ...added], (NEGLIGIBLE * penalty * noise) / size, most);
    // Were the tail as confounding as it can be, it would bias by that share of a standard error.
    const priors = dropTail(all, (NEGLIGIBLE * noise) / Math.sqrt(size));
    const fresh = priors.filter(({ name }) => !linear.has(name));
    if (fresh.length > 0) {
      const features = fresh.map(({ feature }) => feature);
      totals({ axes: variables, features }, points, terms).forEach((total, f) =>
        linear.set(fresh[f].name, total),
      );
    }
    const design = { axes: variables, features: priors.map(({ feature }) => feature) };
    const { solution } = solveRidge(
      gram(design),
      Float64Array.from(
        priors,
        ({ variance, feature }) => (penalty * noise * designEffect(clustering, feature)) / variance,
      ),
      Float64Array.from(priors, ({ name }) => linear.get(name) ?? 0),
    );
    return {
      features: priors.length,
      predict: (at) => evaluate(design, solution, at).map((value) => mean + unit * value),
    };
  };
}

/** The points as the kernel reads them. */
export const widen = ({ variables, index }: Kernel, points: Points): Points =>
  index ? withIndex(variables, index, points) : points;

import {
  type Fit,
  gather,
  type Points,
  positionsWhere,
  type Problem,
  sum,
  takePoints,
} from '@riesz/core';
import { addScaled, affine, largest, product, standardised } from '@riesz/core/columns';
import { designEffect } from './clustering';
import { type Component, expand, type Prior } from './components';
import { widen } from './derived';
import { type Design, evaluate, totals } from './features';
import { measureOnce, type Moments, momentsOn } from './gram';
import type { Kernel } from './learn';
import { mostFeatures, NEGLIGIBLE } from './likelihood';
import { weighByPrecision } from './precision';
import { kishScale } from './training';
import { writeSolution } from './write';

/** A representer is solved once, and what it leaves out is bias, so it has more features. */
const FINER = 2;

/** A function in a kernel, and how many of the kernel's features it has. */
export interface Solution extends Pick<Fit, 'write'> {
  readonly features: number;
  predict(points: Points): Float64Array;
}

/** A problem's observed points, with weights that sum to their effective number. */
export interface Observed {
  readonly positions: Int32Array;
  readonly points: Points;
  readonly weights: Float64Array;
}

/** What makes weights sum to the number of independent rows that they stand for. */
export const weightScale = ({ copies }: Pick<Kernel, 'copies'>, q: Float64Array): number =>
  kishScale(q) / copies;

export function observe(kernel: Pick<Kernel, 'copies'>, { points, q }: Problem): Observed {
  const [positions, scale] = [positionsWhere(q.length, (j) => q[j] > 0), weightScale(kernel, q)];
  const weights = affine(gather(q, positions), scale);
  return { positions, points: takePoints(points, positions), weights };
}

/** The features but for the last ones, whose variances sum to `spare` at most. */
function dropTail(priors: readonly Prior[], spare: number): Prior[] {
  let count = priors.length;
  while (count > 1 && (spare -= priors[count - 1].variance) > 0) count--;
  return priors.slice(0, count);
}

/** The features that matter with so many rows, and the ridge on each that is `penalty` times the kernel's norm. */
export function expandKernel(
  { variables, components, noise, clustering, room }: Kernel,
  size: number,
  { penalty = 1, finer = 1 } = {},
): { design: Design; priors: Prior[]; ridge: Float64Array } {
  const most = finer * mostFeatures(size, variables.length, components, room);
  const all = expand(components, (NEGLIGIBLE * penalty * noise) / size, most);
  // Were the tail as confounding as it can be, it would bias by that share of a standard error.
  const priors = dropTail(all, (NEGLIGIBLE * noise) / Math.sqrt(size));
  return {
    design: { axes: variables, features: priors.map(({ feature }) => feature) },
    priors,
    ridge: Float64Array.from(
      priors,
      ({ variance, feature }) => (penalty * noise * designEffect(clustering, feature)) / variance,
    ),
  };
}

/** Minimises a squared loss plus `penalty` times the norm of the kernel that has these components. */
export type Solver = (components: readonly Component[], penalty?: number) => Solution;

/**
 * A problem's points have the kernel's derived inputs, and so must those that its solutions predict at.
 * Where it has a `share` of a study's rows, it is penalised as lightly as all of them would be.
 */
export function solverFor(
  kernel: Kernel,
  problem: Problem,
  { solve, rowMass }: Moments,
  share = 1,
): Solver {
  const { role, q, l } = problem;
  const scale = weightScale(kernel, q);
  const finer = role === 'regression' ? 1 : FINER;
  // A target's mean and scale are taken out, so that single precision is spent on what varies.
  const mean = role === 'regression' ? sum(l) / sum(q) : 0;
  const centred = affine(addScaled(l.slice(), -mean, q), scale);
  const unit = largest(centred) || 1;
  const used = positionsWhere(l.length, (j) => centred[j] !== 0);
  const points = takePoints(problem.points, used);
  const terms = standardised(gather(centred, used), 0, unit);
  const linear = measureOnce((design) => totals(design, points, terms));

  return (components, penalty) => {
    const size = (scale * sum(q)) / share;
    const expansion = expandKernel({ ...kernel, components }, size, { penalty, finer });
    const { design, priors } = expansion;
    const masses = role === 'representer' ? rowMass(design) : undefined;
    // To balance a term more finely than one of its rows can tell would put huge weights on a few.
    const ridge = expansion.ridge.map((own, f) =>
      masses && priors[f].shares.every(([c]) => components[c].kind !== 'fixed')
        ? Math.max(own * share, masses[f])
        : own * share,
    );
    const solution = solve(design, ridge, linear(design));
    return {
      features: priors.length,
      predict: (at) => affine(evaluate(design, solution, at), unit, mean),
      write: (add) =>
        writeSolution(add, kernel, points, { ...design, coefficients: solution, mean, unit }),
    };
  };
}

/** A conditional mean in a kernel. Only weights read the slopes among its derived inputs. */
export function solveMean(whole: Kernel, given: Problem): Solution {
  const kernel = { ...whole, derived: whole.derived.filter(({ along }) => !along) };
  const problem = { ...given, points: widen(kernel, given.points) };
  const q = weighByPrecision(kernel.variables, kernel.spread, problem.points, given.q);
  const l = product(given.l, q);
  for (let j = 0; j < l.length; j++) l[j] &&= l[j] / given.q[j];
  const weighed = { ...problem, q, l };
  // Precisions, unlike sampling weights, cost no rows.
  const counted = { ...kernel, copies: (kernel.copies * kishScale(q)) / kishScale(given.q) };
  const { points, weights } = observe(counted, weighed);
  const solution = solverFor(counted, weighed, momentsOn(points, weights))(kernel.components);
  return { ...solution, predict: (at) => solution.predict(widen(kernel, at)) };
}

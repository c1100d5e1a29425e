import { dot, type Points, type Problem, sum } from '@riesz/core';
import { fromScores } from '../losses/link';
import { type Iterate, newton } from '../losses/newton';
import { smoothing } from '../losses/smooth';
import { countUnits } from '../problem/pilot';
import { solveRidge } from '../simd/triangular';
import { widen } from './derived';
import { evaluate, totals } from './features';
import { gramOn } from './gram';
import { type Kernel, learnKernel, type Nesting } from './learn';
import { type Search, searches } from './search';
import { expandKernel, type Solution, weightScale } from './solve';

// Under the logit and quantile losses a regression is a function on the scale of an index. Near a fit,
// its loss is a squared one in a working target, on which the search runs as it does for a mean.

/** A quantile's loss is smoothed less as the fit improves, so many times. */
const BANDWIDTHS = 3;

interface Linearised {
  readonly gradient: Float64Array;
  /** The loss's mean curvature. One weight for all rows keeps the working target's tails short. */
  readonly curvature: number;
}

function linearise(problem: Problem, index: Float64Array, terms: number): Linearised {
  const [loss] = smoothing(problem, countUnits(problem)).around(index, terms);
  const [gradient, curvature] = [new Float64Array(index.length), new Float64Array(index.length)];
  loss.at(index, gradient, curvature);
  return { gradient, curvature: sum(curvature) / sum(problem.q) };
}

const constantIndex = (problem: Problem): Float64Array =>
  new Float64Array(problem.q.length).fill(smoothing(problem, countUnits(problem)).constant);

/** Minimises the loss plus the kernel's norm, by Newton's method. Returns the index. */
function solveIndex(kernel: Kernel, problem: Problem): Solution {
  const { q } = problem;
  const points = widen(kernel, problem.points);
  const scale = weightScale(kernel, q);
  const { design, ridge } = expandKernel(kernel, scale * sum(q));
  const { constant, around } = smoothing(problem, countUnits(problem));
  const indexAt = (coefficients: Float64Array, at: Points): Float64Array =>
    evaluate(design, coefficients, at).map((value) => constant + kernel.scale * value);
  const terms = kernel.components.length;
  let current: Iterate = {
    parameters: new Float64Array(ridge.length),
    index: constantIndex(problem),
  };
  for (let round = 0; round < (problem.loss.kind === 'quantile' ? BANDWIDTHS : 2); round++) {
    // The kernel's noise is that of the working target, whose unit is one over this curvature.
    const unit = linearise(problem, current.index, terms).curvature / scale;
    current = newton(around(current.index, terms)[0], current, {
      propose({ parameters }, gradient, curvature) {
        const weights = curvature.map((own) => own / unit);
        const pull = totals(
          design,
          points,
          gradient.map((own) => own / unit / kernel.scale),
        );
        const linear = pull.map((total, f) => total - ridge[f] * parameters[f]);
        const { solution } = solveRidge(gramOn(points, weights)(design), ridge, linear);
        const next = solution.map((step, f) => parameters[f] + step);
        return { parameters: next, index: indexAt(next, points) };
      },
      penalty: (own) =>
        (unit *
          kernel.scale ** 2 *
          dot(
            own,
            own.map((value, f) => value * ridge[f]),
          )) /
        2,
      tolerance: 1e-3,
      mostSteps: 8,
    });
  }
  return {
    features: ridge.length,
    predict: (at) => indexAt(current.parameters, widen(kernel, at)),
  };
}

/** A probability or a quantile in a kernel. */
export function solveGeneralised(kernel: Kernel, problem: Problem): Solution {
  const { predict, features } = solveIndex(kernel, problem);
  return { features, predict: (at) => fromScores(problem.loss, predict(at)) };
}

/** Learns the kernel of a probability or a quantile: its lines around a constant, and the rest around those. */
export function learnGeneralised(
  problem: Problem,
  search: Search,
  { averaged, share }: Nesting = {},
): Kernel {
  const learnAround = (index: Float64Array, terms: number, own: Search): Kernel => {
    const { gradient, curvature } = linearise(problem, index, terms);
    const l = gradient.map((slope, j) => problem.q[j] * index[j] + slope / curvature);
    return learnKernel({ ...problem, l }, own, { averaged, share });
  };
  return [searches.short, search].reduce(
    (kernel, own) =>
      learnAround(
        solveIndex(kernel, problem).predict(problem.points),
        kernel.components.length,
        own,
      ),
    learnAround(constantIndex(problem), 1, searches.lines),
  );
}

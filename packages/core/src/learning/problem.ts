import { gather, gatherRows } from '../data/rows';
import { type Points, takePoints } from './points';

/** A regression predicts a target; a representer is the weight that stands for a linear formula. */
export type Role = 'regression' | 'representer';

/**
 * Representers always have the squared loss. Under the other two every point has `q > 0`, and its
 * target is `l / q`.
 */
export type Loss = { kind: 'squared' } | { kind: 'logit' } | { kind: 'quantile'; level: number };

/**
 * The one problem: minimise `Σ q[j] g(point j)² − 2 Σ l[j] g(point j)` over functions `g`.
 *
 * In a regression `q` is the row's weight and `l` is `q` times its target. In a representer's
 * problem, counterfactual points and rows of other subgroups have `q = 0`, so the loss is unbounded
 * below wherever `l` has weight and `q` has none. The scale of `q` and `l` together is arbitrary.
 */
export interface Problem {
  readonly role: Role;
  readonly loss: Loss;
  readonly points: Points;
  readonly q: Float64Array;
  readonly l: Float64Array;
  /**
   * The unit (or cluster) of each point, ascending. Every split keeps a unit's points together,
   * and the sample size is the number of distinct units, not of points.
   */
  readonly units: Int32Array;
}

/** The problem on the points at the given ascending positions. */
export function takeProblem(problem: Problem, positions: Int32Array): Problem {
  return {
    role: problem.role,
    loss: problem.loss,
    points: takePoints(problem.points, positions),
    q: gather(problem.q, positions),
    l: gather(problem.l, positions),
    units: gatherRows(problem.units, positions),
  };
}

/** The problem's loss at these predictions. On held-out units it ranks fits in either role. */
export function lossOf(
  { loss, q, l }: Pick<Problem, 'loss' | 'q' | 'l'>,
  predictions: Float64Array,
): number {
  let total = 0;
  for (let j = 0; j < q.length; j++) {
    const g = predictions[j];
    if (loss.kind === 'squared') {
      total += g * (q[j] * g - 2 * l[j]);
    } else if (loss.kind === 'logit') {
      total -= l[j] * Math.log(g) + (q[j] - l[j]) * Math.log1p(-g);
    } else {
      const residual = l[j] - q[j] * g;
      total += residual * (residual > 0 ? loss.level : loss.level - 1);
    }
  }
  return total;
}

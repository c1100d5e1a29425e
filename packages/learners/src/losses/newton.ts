import type { SmoothLoss } from './smooth';

/** Parameters, and the linear index that they give each point. */
export interface Iterate {
  readonly parameters: Float64Array;
  readonly index: Float64Array;
}

export interface NewtonPlan {
  /** The minimiser of the loss's quadratic approximation at `from`. */
  propose(from: Iterate, gradient: Float64Array, curvature: Float64Array): Iterate;
  penalty?(parameters: Float64Array): number;
  /** It stops once a step lowers the objective by less than this share of the loss. */
  readonly tolerance: number;
  readonly mostSteps: number;
}

function halfway(from: Float64Array, to: Float64Array): Float64Array {
  const middle = new Float64Array(from.length);
  for (let i = 0; i < middle.length; i++) middle[i] = (from[i] + to[i]) / 2;
  return middle;
}

/** Newton's method, halving any step that would raise the objective. */
export function newton(loss: SmoothLoss, start: Iterate, plan: NewtonPlan): Iterate {
  const gradient = new Float64Array(start.index.length);
  const curvature = new Float64Array(gradient.length);
  const objective = ({ parameters, index }: Iterate): number =>
    loss.at(index, gradient, curvature) + (plan.penalty?.(parameters) ?? 0);
  let current = start;
  let value = objective(current);
  const enough = plan.tolerance * Math.abs(value - (plan.penalty?.(start.parameters) ?? 0));
  for (let step = 0; step < plan.mostSteps; step++) {
    let next = plan.propose(current, gradient, curvature);
    let reached = objective(next);
    for (let halvings = 0; !(reached <= value + enough); halvings++) {
      if (halvings === 30) return current;
      next = {
        parameters: halfway(current.parameters, next.parameters),
        index: halfway(current.index, next.index),
      };
      reached = objective(next);
    }
    if (value - reached <= enough) return next;
    [current, value] = [next, reached];
  }
  return current;
}

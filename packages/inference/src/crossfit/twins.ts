import type { Fit } from '@riesz/core';
import { contains, type Expr, isEstimated, type Root, stagesBelow } from '@riesz/core/engine';
import type { Plan } from '../plan/plan';
import { isLinear } from '../prepare/linear';

/** A linear formula without its regression's name or its other terms, which no representer sees. */
function linearPart(expr: Expr): unknown {
  if (expr.kind === 'call') return expr.set;
  if (expr.kind !== 'apply' || !isEstimated(expr)) return expr;
  const isSum = expr.operator === '+' || expr.operator === '-';
  return [
    expr.operator,
    expr.args.map((arg) => (isSum && !isEstimated(arg) ? 0 : linearPart(arg))),
  ];
}

/** All that decides the representer of a mean that is linear in one plain regression; else nothing. */
function describeProblem({ sample, hyperparameters }: Plan, root: Root): string | undefined {
  const [stage, other] = stagesBelow(sample.graph, root);
  if (!stage || other || !isLinear(root.of) || contains(root.of, 'parameter')) return undefined;
  const { loss, instruments, learner, absorbed, representers, name, given, among } = stage;
  const isOwn = instruments ?? learner ?? absorbed ?? hyperparameters?.get(name);
  if (isOwn || loss.kind !== 'squared' || representers.size > 0) return undefined;
  return JSON.stringify([root.among, linearPart(root.of), given, among]);
}

/**
 * Finds the representers of one fold, once for all the means that differ only in their outcomes, as
 * a cohort's periods do in an event study. Their problems are then not even built.
 */
export function shareAmongTwins(
  plan: Plan,
  solve: (root: Root) => ReadonlyMap<string, Fit>,
): (root: Root) => ReadonlyMap<string, Fit> {
  const solved = new Map<string | undefined, Fit>();
  return (root) => {
    const problem = describeProblem(plan, root);
    const earlier = solved.get(problem);
    if (earlier) return new Map([[stagesBelow(plan.sample.graph, root)[0].name, earlier]]);
    const representers = solve(root);
    if (problem) for (const fit of representers.values()) solved.set(problem, fit);
    return representers;
  };
}

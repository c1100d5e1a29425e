import { RieszError } from '@riesz/core';
import { type Expr, type Graph, isEstimated, termTitle } from '@riesz/core/engine';

/** Whether a formula is linear in its regressions and parameters, with coefficients from the data. */
export function isLinear(expr: Expr): boolean {
  if (expr.kind === 'call') return !expr.set.some(({ value }) => isEstimated(value));
  if (expr.kind !== 'apply' || !isEstimated(expr)) return true;
  const { operator, args } = expr;
  if (!args.every(isLinear)) return false;
  if (operator === '*') return !args.every(isEstimated);
  if (operator === '/') return !isEstimated(args[1]);
  if (operator === 'if') return !isEstimated(args[0]);
  return operator === '+' || operator === '-' || operator === 'negate';
}

function obstacleIn({ parameters, stages, roots }: Graph): string | undefined {
  if (parameters.size > 0) return 'this estimand has parameters that moments define';
  const inverted = roots.find(({ quantile }) => quantile);
  if (inverted) return `"${inverted.name}" is a quantile`;
  for (const stage of stages) {
    if (stage.instruments) return `${termTitle(stage)} is instrumented`;
    if (stage.loss.kind === 'quantile') return `${termTitle(stage)} is a quantile`;
  }
  const bent = [...stages, ...roots].find(({ of }) => !isLinear(of));
  return bent && `the formula of ${termTitle(bent)} is not linear in its regressions`;
}

/** Refuses a bound graph that is not made of linear formulas and conditional means. */
export function checkLinear(graph: Graph, feature: string, fix: string): void {
  const obstacle = obstacleIn(graph);
  if (obstacle === undefined) return;
  throw new RieszError(
    'not-linear',
    `${feature} holds for linear formulas of conditional means, and for smooth functions of their estimates, but ${obstacle}. ${fix}`,
  );
}

import { gather } from '../data/rows';
import { product } from '../data/vectors';
import { branches, evaluate, type Scope, type Site, locateCall } from './evaluate';
import { apply, type Call, type Expr, isEstimated, number } from './expr';
import { operators } from './operators';

/** Receives a formula's derivatives: one coefficient a row, for each place that a thing is used. */
export interface Derivatives {
  regression?(site: Site, coefficients: Float64Array): void;
  parameter?(name: string, coefficients: Float64Array): void;
}

/** `(f(x + h) − f(x − h)) / 2h` in one input of a call. */
export function centralDifference(call: Call, column: string, step: number): Expr {
  const others = call.set.filter((setting) => setting.column !== column);
  const own = call.set.find((setting) => setting.column === column);
  const at = (side: '+' | '-'): Expr => ({
    ...call,
    set: [
      ...others,
      {
        ...own,
        column,
        value: apply(side, own?.value ?? { kind: 'column', name: column }, number(step)),
      },
    ],
  });
  return apply('/', apply('-', at('+'), at('-')), number(2 * step));
}

/** Each estimated argument of a formula, with the formula's derivative in it. */
export function partialDerivatives(expr: Expr): [argument: Expr, partial: Expr][] {
  if (expr.kind === 'call') {
    return expr.set
      .filter(({ value }) => isEstimated(value))
      .map(({ column, value, step }) => [
        value,
        step ? centralDifference(expr, column, step) : { kind: 'slope', call: expr, column },
      ]);
  }
  if (expr.kind !== 'apply' || expr.operator === 'if') return [];
  const partials = operators[expr.operator].partials?.(expr.args[0], expr.args[1], expr) ?? [];
  return partials.flatMap((partial, i) =>
    isEstimated(expr.args[i]) ? [[expr.args[i], partial]] : [],
  );
}

/**
 * Reverse-mode differentiation of `Σ adjoint[i] · expr(rows[i])`. A linear formula's coefficients
 * depend on no fit, so nothing is predicted for it.
 */
export function differentiate(
  expr: Expr,
  rows: Int32Array,
  adjoint: Float64Array,
  outer: Scope,
  derivatives: Derivatives,
): void {
  const scope: Scope = { ...outer, memo: new Map() };
  const back = (part: Expr, own: Int32Array, weights: Float64Array): void => {
    if (own.length === 0) return;
    if (part.kind === 'parameter') derivatives.parameter?.(part.name, weights);
    if (part.kind === 'call') derivatives.regression?.(locateCall(part, own, scope), weights);
    if (part.kind === 'apply' && part.operator === 'if') {
      for (const branch of branches(part.args, own, scope)) {
        back(branch.expr, branch.rows, gather(weights, branch.positions));
      }
    }
    for (const [argument, partial] of partialDerivatives(part)) {
      back(argument, own, product(weights, evaluate(partial, own, scope)));
    }
  };
  back(expr, rows, adjoint);
}

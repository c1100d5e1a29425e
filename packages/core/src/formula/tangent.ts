import { partialDerivatives } from './differentiate';
import { apply, type Expr, number } from './expr';

function scaled(partial: Expr, inner: Expr): Expr {
  if (partial.kind === 'number' && Math.abs(partial.value) === 1) {
    return partial.value > 0 ? inner : apply('negate', inner);
  }
  return apply('*', partial, inner);
}

const added = (total: Expr, term: Expr): Expr =>
  term.kind === 'apply' && term.operator === 'negate'
    ? apply('-', total, term.args[0])
    : apply('+', total, term);

/**
 * The derivative of a formula when one regression moves in the direction of another function,
 * written out for print; `undefined` where the formula does not use the regression.
 */
export function tangent(expr: Expr, regression: string, direction: string): Expr | undefined {
  const of = (part: Expr): Expr | undefined => tangent(part, regression, direction);
  if (expr.kind === 'apply' && expr.operator === 'if') {
    const [then, otherwise] = [of(expr.args[1]), of(expr.args[2])];
    return (
      (then ?? otherwise) && apply('if', expr.args[0], then ?? number(0), otherwise ?? number(0))
    );
  }
  const terms: Expr[] = [];
  if (expr.kind === 'call' && expr.regression === regression)
    terms.push({ ...expr, regression: direction });
  if (expr.kind === 'slope' && expr.call.regression === regression) {
    terms.push({ ...expr, call: { ...expr.call, regression: direction } });
  }
  for (const [argument, partial] of partialDerivatives(expr)) {
    const inner = of(argument);
    if (inner) terms.push(scaled(partial, inner));
  }
  return terms.length === 0 ? undefined : terms.reduce(added);
}

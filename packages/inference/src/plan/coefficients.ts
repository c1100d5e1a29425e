import { type Call, type Expr, mentioned, partialDerivatives } from '@riesz/core/engine';
import { factorsOf } from '../prepare/factors';

/** One use of a regression, whose coefficient in the Riesz loss is the product of some factors. */
interface Use {
  readonly call: Call;
  readonly factors: readonly Expr[];
}

/** The backward pass through one formula, in symbols. The condition of an `if` is a factor too. */
export function listUses(expr: Expr, regression: string, factors: readonly Expr[] = []): Use[] {
  if (!mentioned(expr, 'call').includes(regression)) return [];
  const times = (part: Expr, partial: Expr): Use[] =>
    listUses(part, regression, [...factors, ...factorsOf(partial)]);
  if (expr.kind === 'apply' && expr.operator === 'if') {
    const [condition, yes, no] = expr.args;
    const otherwise: Expr = { kind: 'apply', operator: 'not', args: [condition] };
    return [...times(yes, condition), ...times(no, otherwise)];
  }
  const inner = partialDerivatives(expr).flatMap(([argument, partial]) => times(argument, partial));
  const isOwn = expr.kind === 'call' && expr.regression === regression;
  return isOwn ? [{ call: expr, factors }, ...inner] : inner;
}

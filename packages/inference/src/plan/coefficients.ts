import { type Call, type Expr, mentioned, partialDerivatives } from '@riesz/core/engine';

/** One use of a regression, whose coefficient in the Riesz loss is the product of some factors. */
interface Use {
  readonly call: Call;
  readonly factors: readonly Expr[];
}

/** A formula as factors, any of which makes it zero by being zero. */
export function factorsOf(expr: Expr): Expr[] {
  if (expr.kind !== 'apply') return [expr];
  const { operator, args } = expr;
  if (operator === '*' || operator === 'and' || operator === 'negate')
    return args.flatMap(factorsOf);
  if (operator !== '/' || args[0].kind === 'number') return [expr];
  return [...factorsOf(args[0]), { ...expr, args: [{ kind: 'number', value: 1 }, args[1]] }];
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

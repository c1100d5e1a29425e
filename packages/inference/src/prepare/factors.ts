import type { Expr, Term } from '@riesz/core/engine';

/** A formula as factors, any of which makes it zero by being zero. */
export function factorsOf(expr: Expr): Expr[] {
  if (expr.kind !== 'apply') return [expr];
  const { operator, args } = expr;
  if (operator === '*' || operator === 'and' || operator === 'negate')
    return args.flatMap(factorsOf);
  if (operator !== '/' || args[0].kind === 'number') return [expr];
  return [...factorsOf(args[0]), { ...expr, args: [{ kind: 'number', value: 1 }, args[1]] }];
}

const conditionsOf = ({ among }: Term): Expr[] => (among ? factorsOf(among) : []);

/** The conditions of one subgroup that another does not have as well. */
export function furtherConditions(term: Term, other: Term): Expr[] {
  const met = new Set(conditionsOf(other).map((own) => JSON.stringify(own)));
  return conditionsOf(term).filter((own) => !met.has(JSON.stringify(own)));
}

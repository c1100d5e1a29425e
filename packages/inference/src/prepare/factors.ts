import type { Expr, Term } from '@riesz/core/engine';

/** A formula as factors, any of which makes it zero by being zero. */
export function factorsOf(expr: Expr, found: Expr[] = []): Expr[] {
  const { operator, args = [] } = expr.kind === 'apply' ? expr : {};
  if (operator === '*' || operator === 'and' || operator === 'negate')
    for (const arg of args) factorsOf(arg, found);
  else if (operator !== '/' || args[0].kind === 'number') found.push(expr);
  else
    factorsOf(args[0], found).push({
      kind: 'apply',
      operator,
      args: [{ kind: 'number', value: 1 }, args[1]],
    });
  return found;
}

const conditionsOf = ({ among }: Term): Expr[] => (among ? factorsOf(among) : []);

/** The conditions of one subgroup that another does not have as well. */
export function furtherConditions(term: Term, other: Term): Expr[] {
  const met = new Set(conditionsOf(other).map((own) => JSON.stringify(own)));
  return conditionsOf(term).filter((own) => !met.has(JSON.stringify(own)));
}

import type { Expr } from './expr';
import { isFunctionName, precedence } from './operators';
import { isBareName } from './tokens';

const backticked = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

/** A name as a formula spells it. */
export const quoteName = (name: string): string => (isBareName(name) ? name : backticked(name));

const regressionName = (name: string): string =>
  isFunctionName(name) || name === 'slope' ? backticked(name) : quoteName(name);

/** How tightly a formula holds together; brackets go round it where more is needed. */
export function bindingPower(expr: Expr): number {
  if (expr.kind === 'number' && expr.value < 0) return precedence.negate ?? 0;
  return (expr.kind === 'apply' && precedence[expr.operator]) || Infinity;
}

/** The least binding that each side of an infix operator needs. */
export function sideBindings(operator: string): [number, number] {
  const own = precedence[operator] ?? 0;
  if (operator === '^') return [own + 1, own];
  return [own === precedence['=='] ? own + 1 : own, own + 1];
}

/** A formula as text that parses back to it. */
export function toText(expr: Expr, least = 0): string {
  if (bindingPower(expr) < least) return `(${toText(expr)})`;
  switch (expr.kind) {
    case 'number':
      return String(expr.value);
    case 'label':
      return `'${expr.value.replaceAll("'", "''")}'`;
    case 'column':
    case 'parameter':
      return quoteName(expr.name);
    case 'call': {
      const set = expr.set.map(({ column, value }) => `${quoteName(column)} = ${toText(value)}`);
      return `${regressionName(expr.regression)}(${set.join(', ')})`;
    }
    case 'slope':
      return `slope(${toText(expr.call)}, ${quoteName(expr.column)}${expr.step ? `, ${expr.step}` : ''})`;
    case 'apply': {
      const { operator, args } = expr;
      if (isFunctionName(operator))
        return `${operator}(${args.map((arg) => toText(arg)).join(', ')})`;
      const [left, right] = sideBindings(operator);
      if (args.length === 1) return `${operator === 'not' ? 'not ' : '-'}${toText(args[0], right)}`;
      return `${toText(args[0], left)} ${operator} ${toText(args[1], right)}`;
    }
  }
}

import { allRows, dot, Frame, sum } from '@riesz/core';
import {
  contains,
  differentiate,
  evaluate,
  type Expr,
  type Root,
  type Scope,
  type Stage,
  visitParts,
} from '@riesz/core/engine';
import { targetOf } from '@riesz/regression';

export type Parameters = ReadonlyMap<string, number>;

/**
 * A mean or moment with every part that is free of parameters already computed. It can be solved
 * for the parameters after the fits that gave those parts are gone.
 */
export interface PlugIn {
  readonly root: Root;
  /** Each part's values on the root's rows; NaN on rows of another branch. */
  readonly parts: readonly Float64Array[];
  readonly shares: Float64Array;
}

const isPart = (expr: Expr): boolean => !contains(expr, 'parameter');

/** The formula with its parts replaced by columns "0", "1" and so on, and those parts. */
function split(of: Expr): { formula: Expr; parts: Expr[] } {
  const parts: Expr[] = [];
  const replace = (expr: Expr): Expr => {
    if (!isPart(expr))
      return expr.kind === 'apply' ? { ...expr, args: expr.args.map(replace) } : expr;
    if (!parts.includes(expr)) parts.push(expr);
    return { kind: 'column', name: String(parts.indexOf(expr)) };
  };
  return { formula: replace(of), parts };
}

export function evaluateParts(root: Root | Stage, rows: Int32Array, scope: Scope): Float64Array[] {
  if (isPart(root.of)) return [targetOf(root, rows, scope)];
  const { parts } = split(root.of);
  const values = parts.map(() => new Float64Array(rows.length).fill(NaN));
  visitParts(root.of, rows, scope, isPart, (part, own) => {
    const [computed, into] = [targetOf(root, own, scope, part), values[parts.indexOf(part)]];
    for (let i = 0, j = 0; j < own.length; i++) if (rows[i] === own[j]) into[i] = computed[j++];
  });
  return values;
}

function withParts(
  { root, parts, shares }: PlugIn,
  parameters: Parameters,
): [Expr, Int32Array, Scope] {
  const frame = new Frame(
    shares.length,
    parts.map((values, i) => [String(i), { values }]),
  );
  return [split(root.of).formula, allRows(shares.length), { frame, parameters }];
}

/** The formula on each of its rows, at these parameters. */
export const valuesAt = (plugIn: PlugIn, parameters: Parameters): Float64Array =>
  isPart(plugIn.root.of) ? plugIn.parts[0] : evaluate(...withParts(plugIn, parameters));

export const meanAt = (plugIn: PlugIn, parameters: Parameters): number =>
  dot(plugIn.shares, valuesAt(plugIn, parameters));

/** The derivative of its mean in each parameter. */
export function gradientAt(plugIn: PlugIn, parameters: Parameters): number[] {
  const gradient = new Map([...parameters.keys()].map((name) => [name, 0]));
  if (isPart(plugIn.root.of)) return [...gradient.values()];
  const [formula, rows, scope] = withParts(plugIn, parameters);
  differentiate(formula, rows, plugIn.shares, scope, {
    parameter: (name, coefficients) =>
      gradient.set(name, (gradient.get(name) ?? 0) + sum(coefficients)),
  });
  return [...gradient.values()];
}

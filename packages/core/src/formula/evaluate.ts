import type { Frame } from '../data/frame';
import { gather, gatherRows, positionsWhere, scatter } from '../data/rows';
import type { Call, Expr } from './expr';
import { equalTo } from './loops';
import { operators } from './operators';

/** Where a regression is evaluated: at these rows, with these inputs set. */
export interface Site {
  readonly regression: string;
  readonly rows: Int32Array;
  readonly set: ReadonlyMap<string, Float64Array>;
}

/** What the names in a bound formula stand for. */
export interface Scope {
  readonly frame: Frame;
  readonly parameters?: ReadonlyMap<string, number>;
  predict?(site: Site): Float64Array;
  /** Values already computed, for a pass that meets the same part many times. */
  readonly memo?: Map<Expr, { rows: Int32Array; values: Float64Array }>;
}

export interface Branch {
  expr: Expr;
  rows: Int32Array;
  /** Where its rows stand among the rows of the whole `if`. */
  positions: Int32Array;
}

/** The two branches of an `if`, each with its own rows. A missing condition picks neither. */
export function branches(
  [condition, ...arms]: readonly Expr[],
  rows: Int32Array,
  scope: Scope,
): Branch[] {
  const holds = evaluate(condition, rows, scope);
  return arms.map((expr, arm) => {
    const positions = positionsWhere(rows.length, (i) =>
      arm === 0 ? Math.abs(holds[i]) > 0 : holds[i] === 0,
    );
    return { expr, positions, rows: gatherRows(rows, positions) };
  });
}

export function locateCall({ regression, set }: Call, rows: Int32Array, scope: Scope): Site {
  return {
    regression,
    rows,
    set: new Map(set.map(({ column, value }) => [column, evaluate(value, rows, scope)])),
  };
}

function compute(expr: Expr, rows: Int32Array, scope: Scope): Float64Array {
  if (expr.kind === 'column') {
    const values = gather(scope.frame.column(expr.name).values, rows);
    const { recode } = expr;
    return recode ? values.map((code) => recode[code] ?? NaN) : values;
  }
  if (expr.kind === 'call' && scope.predict) return scope.predict(locateCall(expr, rows, scope));
  const filled = (value: number): Float64Array => new Float64Array(rows.length).fill(value);
  if (expr.kind === 'number') return filled(expr.value);
  if (expr.kind === 'parameter') return filled(scope.parameters?.get(expr.name) ?? NaN);
  if (expr.kind !== 'apply') throw new Error(`A ${expr.kind} cannot be evaluated in this scope.`);
  if (expr.operator === 'if') {
    const values = filled(NaN);
    for (const branch of branches(expr.args, rows, scope)) {
      scatter(evaluate(branch.expr, branch.rows, scope), branch.positions, values);
    }
    return values;
  }
  const [first, second] = expr.args;
  const a = evaluate(first, rows, scope);
  // An argument's values are written over, unless a memo or a fit may still hold them.
  const values = scope.memo || first.kind === 'call' ? new Float64Array(rows.length) : a;
  if (expr.operator === '==' && second.kind === 'number') equalTo(a, second.value, values);
  else operators[expr.operator].compute(a, second ? evaluate(second, rows, scope) : a, values);
  return values;
}

/** A bound formula's value at each of the rows; NaN where a value that it needs is missing. */
export function evaluate(expr: Expr, rows: Int32Array, scope: Scope): Float64Array {
  if (rows.length === 0) return new Float64Array(0);
  const known = scope.memo?.get(expr);
  if (known?.rows === rows) return known.values;
  const values = compute(expr, rows, scope);
  scope.memo?.set(expr, { rows, values });
  return values;
}

/** Visits the outermost parts that pass a test, each with the rows on which it is needed. */
export function visitParts(
  expr: Expr,
  rows: Int32Array,
  scope: Scope,
  isWanted: (part: Expr) => boolean,
  visit: (part: Expr, rows: Int32Array) => void,
): void {
  const descend = (part: Expr, own: Int32Array): void =>
    visitParts(part, own, scope, isWanted, visit);
  if (isWanted(expr)) return visit(expr, rows);
  if (expr.kind !== 'apply') return;
  if (expr.operator !== 'if') return expr.args.forEach((arg) => descend(arg, rows));
  descend(expr.args[0], rows);
  for (const branch of branches(expr.args, rows, scope)) descend(branch.expr, branch.rows);
}

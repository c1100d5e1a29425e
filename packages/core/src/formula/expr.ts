export type Operator =
  | '+'
  | '-'
  | '*'
  | '/'
  | '^'
  | 'negate'
  | 'exp'
  | 'log'
  | 'sqrt'
  | 'abs'
  | 'logistic'
  | 'min'
  | 'max'
  | '=='
  | '!='
  | '<'
  | '<='
  | '>'
  | '>='
  | 'and'
  | 'or'
  | 'not'
  | 'if'
  | 'isMissing';

/** An input of a regression, set to another value. */
export interface Setting<Reference = string> {
  readonly column: string;
  readonly value: Expr<Reference>;
  /** The half-width of the difference in this input, when the value depends on a regression. */
  readonly step?: number;
}

/** A regression, evaluated as observed or with some inputs set. */
export interface Call<Reference = string> {
  readonly kind: 'call';
  readonly regression: Reference;
  readonly set: readonly Setting<Reference>[];
}

/**
 * A formula as plain data, so that it can be printed, differentiated and sent to a worker.
 * Binding it to a frame turns labels into codes and slopes into differences.
 */
export type Expr<Reference = string> =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'label'; readonly value: string }
  | { readonly kind: 'column'; readonly name: string; readonly recode?: readonly number[] }
  | { readonly kind: 'parameter'; readonly name: string }
  | {
      readonly kind: 'apply';
      readonly operator: Operator;
      readonly args: readonly Expr<Reference>[];
    }
  | Call<Reference>
  | {
      readonly kind: 'slope';
      readonly call: Call<Reference>;
      readonly column: string;
      readonly step?: number;
    };

export const number = (value: number): Expr<never> => ({ kind: 'number', value });

export const apply = <Reference = string>(
  operator: Operator,
  ...args: Expr<Reference>[]
): Expr<Reference> => ({
  kind: 'apply',
  operator,
  args,
});

export function children<Reference>(expr: Expr<Reference>): readonly Expr<Reference>[] {
  if (expr.kind === 'apply') return expr.args;
  if (expr.kind === 'call') return expr.set.map((setting) => setting.value);
  return expr.kind === 'slope' ? [expr.call] : [];
}

/** The formula and everything inside it, outermost first. */
export function parts<Reference>(expr: Expr<Reference>): Expr<Reference>[] {
  const found = [expr];
  for (let i = 0; i < found.length; i++) found.push(...children(found[i]));
  return found;
}

export const contains = (expr: Expr, kind: Expr['kind']): boolean =>
  expr.kind === kind || children(expr).some((child) => contains(child, kind));

/** Whether its value depends on anything estimated, and not on the data alone. */
export const isEstimated = (expr: Expr): boolean =>
  expr.kind === 'call' || expr.kind === 'parameter' || children(expr).some(isEstimated);

/** The names of the columns, parameters or regressions that it mentions. */
export function mentioned(expr: Expr, kind: 'column' | 'parameter' | 'call'): string[] {
  const names = parts(expr).flatMap((part) => {
    if (part.kind !== kind) return [];
    return part.kind === 'call' ? part.regression : part.name;
  });
  return [...new Set(names)];
}

import { type Frame, gather } from '@riesz/core';
import { distinctValues, valueLabel } from '@riesz/core/columns';
import { apply, type Expr, number } from '@riesz/core/engine';

/** A formula in a regression's inputs, with its name in print. */
export interface Regressor {
  readonly label: string;
  readonly of: Expr;
}

/** A term with its held-out residuals on the exogenous inputs. */
export interface Partialled extends Regressor {
  readonly residuals: Float64Array;
}

/** The indicator of each value of a column on some rows, after the first. */
export function indicatorTerms(frame: Frame, name: string, rows: Int32Array): Regressor[] {
  const column = frame.column(name);
  return distinctValues({ values: gather(column.values, rows) })
    .slice(1)
    .map((level) => ({
      label: `${name}=${valueLabel(column, level)}`,
      of: apply('==', { kind: 'column', name }, number(level)),
    }));
}

/** A number as it is, and a category as indicators. */
export const linearTerms = (
  frame: Frame,
  names: readonly string[],
  rows: Int32Array,
): Regressor[] =>
  names.flatMap((name) =>
    frame.column(name).levels
      ? indicatorTerms(frame, name, rows)
      : { label: name, of: { kind: 'column', name } as const },
  );

/**
 * What a quadratic spline adds to a line in a term that has these values, the smoothest first: a
 * square, a change of it at the median, and another in both tails.
 */
export function splineTerms({ label, of }: Regressor, values: Float64Array): Regressor[] {
  const sorted = values.slice().sort();
  const distinct = sorted.filter((value, i) => value !== sorted[i - 1]);
  const place = (share: number): number => distinct[Math.round(share * (distinct.length - 1))];
  const from = (share: number): Expr =>
    apply('/', apply('-', of, number(place(share))), number(place(1) - place(0)));
  const [above, below] = [apply('max', from(0.8), number(0)), apply('min', from(0.2), number(0))];
  return [from(0.5), apply('max', from(0.5), number(0)), apply('+', above, below)]
    .slice(0, Math.max(0, distinct.length - 2))
    .map((base, k) => ({ label: `curve ${k + 1} in ${label}`, of: apply('^', base, number(2)) }));
}

export const multiplyTerms = (left: Regressor, right: Regressor): Regressor => ({
  label: `${left.label} × ${right.label}`,
  of: apply('*', left.of, right.of),
});

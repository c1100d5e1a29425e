import { col, Formula, type Frame } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { formulaValues } from '@riesz/core/model';

/** The conditions that are there, joined by `and`; nothing stands for every row. */
export function allOf(conditions: readonly (Formula | undefined)[]): Formula | undefined {
  const present = conditions.filter((condition) => condition !== undefined);
  return present.length === 0 ? undefined : present.reduce((all, next) => all.and(next));
}

/** The same, joined by `or`. */
export const anyOf = (conditions: readonly Formula[]): Formula | undefined =>
  conditions.length === 0 ? undefined : conditions.reduce((any, next) => any.or(next));

/** 1 on the rows where a condition is known to hold, of those marked in `within`. */
export function holding(
  frame: Frame,
  condition: Formula | undefined,
  within: Uint8Array = new Uint8Array(frame.length).fill(1),
): Uint8Array {
  if (!condition) return within;
  const values = formulaValues(condition, frame);
  const marks = new Uint8Array(within.length);
  for (let row = 0; row < marks.length; row++) marks[row] = within[row] & +(values[row] === 1);
  return marks;
}

export function bothOf(first: Uint8Array, second: Uint8Array): Uint8Array {
  const marks = new Uint8Array(first.length);
  for (let row = 0; row < marks.length; row++) marks[row] = first[row] & second[row];
  return marks;
}

export function countOf(marks: Uint8Array): number {
  let count = 0;
  for (let row = 0; row < marks.length; row++) count += marks[row];
  return count;
}

/** True where a condition is known to hold, and false where it is missing. */
export const surely = (condition: Formula): Formula => condition.isMissing().not().and(condition);

/** `(first: row 12)`, for a message about the marked rows. */
export const firstMarked = (frame: Frame, marks: Uint8Array): string =>
  `(first: ${frame.describeRow(marks.indexOf(1))})`;

/** Whether a column has two values, on the marked rows or on all. */
export function varies(frame: Frame, name: string, marks?: Uint8Array): boolean {
  const { values } = frame.column(name);
  return (
    distinctValues({ values: marks ? values.filter((_, row) => marks[row]) : values }, 1).length > 1
  );
}

/** A name for an added column that the frame does not already use. */
export function freshName(frame: Frame, wanted: string): string {
  return frame.has(wanted) ? freshName(frame, `${wanted}_`) : wanted;
}

/** The same formula in other columns. */
export function renamed({ expr }: Formula, rename: (name: string) => string): Formula {
  if (expr.kind === 'column') return col(rename(expr.name));
  if (expr.kind !== 'apply') return new Formula(expr);
  return new Formula({
    ...expr,
    args: expr.args.map((arg) => renamed(new Formula(arg), rename).expr),
  });
}

import { type Formula, type Frame, valuesOf } from '@riesz/core';

/** The conditions that are there, joined by `and`; nothing stands for every row. */
export function allOf(conditions: readonly (Formula | undefined)[]): Formula | undefined {
  const present = conditions.filter((condition) => condition !== undefined);
  return present.length === 0 ? undefined : present.reduce((all, next) => all.and(next));
}

/** 1 on the rows where a condition is known to hold, of those marked in `within`. */
export function holding(
  frame: Frame,
  condition: Formula | undefined,
  within: Uint8Array = new Uint8Array(frame.length).fill(1),
): Uint8Array {
  if (!condition) return within;
  const values = valuesOf(condition, frame);
  return within.map((mark, row) => (values[row] === 1 ? mark : 0));
}

export const countOf = (marks: Uint8Array): number =>
  marks.reduce((count, mark) => count + mark, 0);

/** A name for an added column that the frame does not already use. */
export function freshName(frame: Frame, wanted: string): string {
  return frame.has(wanted) ? freshName(frame, `${wanted}_`) : wanted;
}

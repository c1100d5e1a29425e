import type { Frame } from '@riesz/core';
import { type Call, type Expr, isEstimated, visitParts } from '@riesz/core/engine';

export interface Uses {
  /** A part that depends on the data alone. */
  data?(part: Expr, rows: Int32Array): void;
  call?(call: Call, rows: Int32Array): void;
}

const isPiece = (part: Expr): boolean =>
  part.kind === 'call' || !(isEstimated(part) || (part.kind === 'apply' && part.operator === 'if'));

/** Walks a formula before anything is fitted, and reports each piece with the rows that need it. */
export function visitUses(expr: Expr, rows: Int32Array, frame: Frame, uses: Uses): void {
  visitParts(expr, rows, { frame }, isPiece, (part, own) => {
    if (own.length === 0) return;
    if (part.kind !== 'call') return uses.data?.(part, own);
    for (const { value } of part.set) visitUses(value, own, frame, uses);
    uses.call?.(part, own);
  });
}

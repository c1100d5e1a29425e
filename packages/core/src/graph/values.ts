import type { Frame } from '../data/frame';
import { allRows } from '../data/rows';
import { bind } from '../formula/bind';
import type { FormulaLike } from '../formula/builder';
import { evaluate } from '../formula/evaluate';
import { mentioned } from '../formula/expr';
import { resolve } from './resolve';

/** A formula in columns alone, at every row of a frame; NaN where a value that it needs is missing. */
export function formulaValues(
  source: FormulaLike,
  frame: Frame,
  owner = 'the formula',
): Float64Array {
  return evaluate(bind(resolve(source, { owner }), { frame }), allRows(frame.length), { frame });
}

/** The columns that a formula in columns alone reads. */
export const formulaColumns = (source: FormulaLike, owner = 'the formula'): string[] =>
  mentioned(resolve(source, { owner }), 'column');

import { RieszError } from '@riesz/core';
import {
  evaluate,
  type Expr,
  type Root,
  type Scope,
  type Stage,
  termTitle,
} from '@riesz/core/engine';
import { counted } from '@riesz/core/messages';
import { firstNotFinite } from './finite';

/** A term's formula, or a part of it, at some rows. It must be finite at each. */
export function targetOf(
  term: Stage | Root,
  rows: Int32Array,
  scope: Scope,
  part: Expr = term.of,
): Float64Array {
  const values = evaluate(part, rows, scope);
  const i = firstNotFinite(values);
  if (i < 0) return values;
  const count = values.filter((value) => !Number.isFinite(value)).length;
  throw new RieszError(
    'not-finite',
    `The formula of ${termTitle(term)} has no finite value on ${counted(count, 'row')} (first: ${scope.frame.describeRow(rows[i])}), because a fitted regression left its domain. ` +
      'If it takes the logarithm of a probability or divides by one, give that regression link: "logit".',
  );
}

/** A regression as observed. */
export const fittedOf = (stage: Stage, rows: Int32Array, scope: Scope): Float64Array =>
  evaluate({ kind: 'call', regression: stage.name, set: [] }, rows, scope);

/** What a representer multiplies in the score: the residual, or for a quantile τ − 1(z ≤ q). */
export function residualsOf(
  { loss }: Stage,
  target: Float64Array,
  fitted: Float64Array,
): Float64Array {
  const residuals = new Float64Array(target.length);
  for (let i = 0; i < target.length; i++) {
    residuals[i] =
      loss.kind === 'quantile'
        ? loss.level - Number(target[i] <= fitted[i])
        : target[i] - fitted[i];
  }
  return residuals;
}

import { gather } from '@riesz/core';
import { listed, suggestion } from '@riesz/core/messages';
import { trace, type TracedInput, traceInputs } from '../prediction/inputs';
import type { Study } from '../prepare/prepare';
import { refuse, type Target } from './target';

/** An input that the effect may vary with. */
export type Modifier = TracedInput;

/** The inputs that stand for some columns; all of the target's by default. */
export function findModifiers(
  study: Study,
  { name: estimate, inputs, rows }: Target,
  columns?: readonly string[],
): Modifier[] {
  const traced = inputs.map((name) => trace(study, name));
  const isNamed = (each: (typeof traced)[number], column: string): boolean =>
    each.own === column || each.unfilled === column;
  if (columns?.length === 0) throw refuse('"columns" is empty. Name one, or leave the key out.');
  for (const column of columns ?? []) {
    if (traced.some((each) => isNamed(each, column))) continue;
    const known = [...new Set(traced.map(({ own }) => own))];
    const hint = suggestion(column, known) || ` Choose among ${listed(known)}, or add it to them.`;
    throw refuse(`"${column}" is not a baseline covariate of "${estimate}".${hint}`);
  }
  const modifiers = traceInputs(study, inputs, rows).filter(
    (_, k) => columns?.some((column) => isNamed(traced[k], column)) ?? true,
  );
  for (const { name, values } of modifiers.map(({ input }) => input)) {
    const gap = gather(values, rows).findIndex(Number.isNaN);
    if (gap < 0) continue;
    const place = study.sample.frame.describeRow(rows[gap]);
    throw refuse(`"${name}" is missing at ${place}. Leave it out.`);
  }
  return modifiers;
}

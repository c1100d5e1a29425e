import { gather, type Input, type Points } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { listed, suggestion } from '@riesz/core/messages';
import { standsFor } from '../prepare/inputs';
import type { Study } from '../prepare/prepare';
import { refuse, type Target } from './target';

/** An input that the effect may vary with, and how it follows from the user's column. */
export interface Modifier {
  readonly input: Input;
  /** The user's column; with its period, as in `x[2003]`, if it is read in several. */
  readonly column: string;
  /** With `missing: "indicator"`: the value that stands in for a gap, or that this flags the gaps. */
  readonly gaps?: { readonly fill: number } | 'flag';
  /** For a category, the levels that occur. */
  readonly seen?: readonly number[];
}

const STAND_IN = / \((filled|missing)\)_*$/;

/** The user's column behind an input, and the input before any gaps were filled. */
function trace({ source }: Study, name: string): { own: string; unfilled: string } {
  const unfilled = source.has(name) ? name : name.replace(STAND_IN, '');
  const own = source.has(unfilled) ? unfilled : source.names.find((each) => standsFor(name, each));
  return { own: own ?? unfilled, unfilled };
}

/** The inputs that stand for some columns; all of the target's by default. */
export function findModifiers(
  study: Study,
  { name: estimate, inputs, rows }: Target,
  columns?: readonly string[],
): Modifier[] {
  const { frame } = study.sample;
  const traced = inputs.map((name) => ({ name, ...trace(study, name) }));
  const isNamed = (each: (typeof traced)[number], column: string): boolean =>
    each.own === column || each.unfilled === column;
  if (columns?.length === 0) throw refuse('"columns" is empty. Name one, or leave the key out.');
  for (const column of columns ?? []) {
    if (traced.some((each) => isNamed(each, column))) continue;
    const known = [...new Set(traced.map(({ own }) => own))];
    const hint = suggestion(column, known) || ` Choose among ${listed(known)}, or add it to them.`;
    throw refuse(`"${column}" is not a baseline covariate of "${estimate}".${hint}`);
  }
  return traced
    .filter((each) => columns?.some((column) => isNamed(each, column)) ?? true)
    .map(({ name, own, unfilled }) => {
      const input = { ...frame.column(name), name, treatment: false };
      const values = gather(input.values, rows);
      const gap = values.findIndex(Number.isNaN);
      if (gap >= 0)
        throw refuse(`"${name}" is missing at ${frame.describeRow(rows[gap])}. Leave it out.`);
      const isAlone = traced.every((other) => other.own !== own || other.unfilled === unfilled);
      const fill = (): number =>
        input.values[frame.column(unfilled).values.findIndex(Number.isNaN)];
      return {
        input,
        column: isAlone ? own : unfilled,
        gaps: name === unfilled ? undefined : /missing\)_*$/.test(name) ? 'flag' : { fill: fill() },
        seen: input.levels && distinctValues({ values }),
      };
    });
}

export const pointsAt = (modifiers: readonly Modifier[], rows: Int32Array): Points => ({
  inputs: modifiers.map(({ input }) => input),
  rows,
  replaced: modifiers.map(() => undefined),
});

import { gather, type Input, type Points } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { formulaColumns } from '@riesz/core/model';
import { standsFor } from '../prepare/inputs';
import type { Study } from '../prepare/prepare';
import type { SavedFunction, SavedInput } from './format';

/** An input of a study's regression, and how it follows from the user's column. */
export interface TracedInput extends SavedInput {
  readonly input: Input;
}

const STAND_IN = / \((filled|missing)\)_*$/;

/** The user's column behind an input, and the input before any gaps were filled. */
export function trace({ source }: Study, name: string): { own: string; unfilled: string } {
  const unfilled = source.has(name) ? name : name.replace(STAND_IN, '');
  const own = source.has(unfilled) ? unfilled : source.names.find((each) => standsFor(name, each));
  return { own: own ?? unfilled, unfilled };
}

/** Some inputs, as they are on the rows of a fit. */
export function traceInputs(
  study: Study,
  names: readonly string[],
  rows: Int32Array,
): TracedInput[] {
  const { frame } = study.sample;
  const traced = names.map((name) => ({ name, ...trace(study, name) }));
  return traced.map(({ name, own, unfilled }) => {
    const input = { ...frame.column(name), name, treatment: false };
    const { values, levels, aliases, calendar } = input;
    const seen = new Set(levels && distinctValues({ values: gather(values, rows) }));
    const isAlone = traced.every((other) => other.own !== own || other.unfilled === unfilled);
    const fill = (): number => values[frame.column(unfilled).values.findIndex(Number.isNaN)];
    return {
      input,
      column: isAlone ? own : unfilled,
      levels: levels?.map((label, code) => (seen.has(code) ? label : null)),
      aliases: levels && aliases && [...aliases].filter(([, code]) => seen.has(code)),
      calendar,
      gaps: name === unfilled ? undefined : /missing\)_*$/.test(name) ? 'flag' : { fill: fill() },
    };
  });
}

export const pointsAt = (inputs: readonly TracedInput[], rows: Int32Array): Points => ({
  inputs: inputs.map(({ input }) => input),
  rows,
  replaced: inputs.map(() => undefined),
});

/** Some inputs as plain data, with those of the study's computed columns that they need. */
export function saveInputs(
  { settings: { columns: formulas = {} } }: Study,
  traced: readonly TracedInput[],
): Pick<SavedFunction, 'columns' | 'inputs'> {
  const needed = new Set(traced.map(({ column }) => column));
  for (const name of needed)
    if (Object.hasOwn(formulas, name))
      for (const own of formulaColumns(formulas[name])) needed.add(own);
  const kept = Object.keys(formulas).filter((name) => needed.has(name));
  const texts = kept.map((name) => [name, String(formulas[name])] as const);
  return {
    columns: kept.length > 0 ? Object.fromEntries(texts) : undefined,
    inputs: traced.map(({ column, levels, aliases, calendar, gaps }) => {
      return { column, levels, aliases, calendar, gaps };
    }),
  };
}

import { gather } from '@riesz/core';
import { evaluate, type Expr, isEstimated, type Stage } from '@riesz/core/engine';
import { treatmentsOf } from '@riesz/regression';
import type { Study } from '../prepare/prepare';

/** Whether a formula, on some of a regression's rows, says nothing that its inputs do not. */
export type Follows = (expr: Expr, rows: Int32Array) => boolean;

export const column = (name: string): Expr => ({ kind: 'column', name });

/** A regression's inputs, with the columns that they hold or that are computed from them alone. */
export function knownFrom({ computed, prepared }: Study, { given }: Stage): Set<string> {
  const unfilled = given.map((input) => input.replace(/ \(filled\)_*$/, ''));
  const known = new Set([...given, ...unfilled, ...(prepared.exogenous ?? [])]);
  computed.forEach(({ name, inputs }, k) => {
    // A column that was replaced since is not the one that this formula read.
    const replaced = computed.slice(k).some((later) => inputs.includes(later.name));
    if (!replaced && inputs.every((input) => known.has(input))) known.add(name);
  });
  return known;
}

function isConstantWithin(values: Float64Array, cells: Float64Array): boolean {
  const firsts = new Map<number, number>();
  return values.every((value, i) => {
    if (!firsts.has(cells[i])) firsts.set(cells[i], value);
    return firsts.get(cells[i]) === value;
  });
}

/** A formula follows if its parts do, or if the data show it to be constant, an input or a treatment's recoding. */
export function followsFrom(study: Study, stage: Stage): Follows {
  const { sample } = study;
  const { frame, graph } = sample;
  const known = knownFrom(study, stage);
  const valuesOf = (name: string): Float64Array => frame.column(name).values;
  const isRecoding: Follows = (expr, rows) => {
    const values = evaluate(expr, rows, { frame });
    return (
      values.every((value) => value === values[0]) ||
      stage.given.map(valuesOf).some((input) => rows.every((row, i) => input[row] === values[i])) ||
      treatmentsOf(sample, stage).some((name) =>
        isConstantWithin(values, gather(valuesOf(name), rows)),
      )
    );
  };
  const follows: Follows = (expr, rows) => {
    if (expr.kind === 'call') {
      const at = (input: string): Expr =>
        expr.set.find((setting) => setting.column === input)?.value ?? column(input);
      const inputs = graph.stages.find(({ name }) => name === expr.regression)?.given ?? [];
      return inputs.every((input) => follows(at(input), rows));
    }
    if (expr.kind === 'slope') return follows(expr.call, rows);
    if (expr.kind === 'column') return known.has(expr.name) || isRecoding(expr, rows);
    if (expr.kind !== 'apply' || expr.args.every((arg) => follows(arg, rows))) return true;
    return !isEstimated(expr) && isRecoding(expr, rows);
  };
  return follows;
}

import {
  type Column,
  type FormulaLike,
  Frame,
  gather,
  type LazyColumn,
  RieszError,
} from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { formulaColumns, readCondition, formulaValues } from '@riesz/core/model';
import type { ChoiceOptions } from './options';
import type { Pairs } from './pairs';

// The user's columns are renamed, so that a parameter may share a name with the state it prices.
export const now = (name: string): string => `${name}[t]`;
export const next = (name: string): string => `${name}[t+1]`;
export const payoffOf = (parameter: string): string => `Δ[${parameter}]`;
export const nextPayoffOf = (parameter: string): string => next(payoffOf(parameter));

/** A payoff term at each row. It has no value only where a column that it reads is missing. */
function payoffValues(name: string, source: FormulaLike, frame: Frame): Column {
  const owner = `payoff "${name}"`;
  const values = formulaValues(source, frame, owner);
  const inputs = formulaColumns(source, owner).map((column) => frame.column(column).values);
  const row = values.findIndex(
    (value, i) => !Number.isFinite(value) && !inputs.some((input) => Number.isNaN(input[i])),
  );
  if (row < 0) return { values };
  throw new RieszError(
    'not-finite',
    `The formula of ${owner} has no finite value at ${frame.describeRow(row)}. Look for a division by zero or a logarithm of zero or less.`,
  );
}

/** One row for each pair of periods. Weights, clusters and groups are those of its first. */
export function pairedFrame(
  source: Frame,
  pairs: Pairs,
  { unit, action, payoff }: ChoiceOptions,
  states: readonly string[],
  keep: readonly string[],
): Frame {
  const [first, second] = [source.take(pairs.now), source.take(pairs.next)];
  const renews = formulaValues(readCondition(source, action, 'action'), source);
  const columns: (readonly [string, LazyColumn])[] = [
    ...[unit, ...keep].map((name) => [name, first.column(name)] as const),
    ...states.map((name) => [now(name), first.column(name)] as const),
    ...states.map((name) => [next(name), second.column(name)] as const),
    [now(action), { values: gather(renews, pairs.now) }],
    [next(action), { values: gather(renews, pairs.next) }],
    ...Object.entries(payoff).flatMap(([name, term]) => [
      [payoffOf(name), payoffValues(name, term, first)] as const,
      [nextPayoffOf(name), () => payoffValues(name, term, second)] as const,
    ]),
  ];
  const origin = gatherRows(source.origin(), pairs.now);
  return new Frame(first.length, columns, { origin, key: unit });
}

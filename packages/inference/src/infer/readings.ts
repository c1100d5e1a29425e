import { type Derived, Estimand, type FormulaLike } from '@riesz/core';
import { type Expr, type Graph, spellDerived } from '@riesz/core/engine';
import type { Study } from '../prepare/prepare';
import type { Estimate } from './format';

export type Reading = Pick<Estimate, 'scale' | 'range' | 'null' | 'supplementary'>;

/** How estimates are to be read, by name. One that is absent is a difference, tested against zero. */
export type Readings = ReadonlyMap<string, Reading>;

export const findNull = ({ scale, null: tested }: Reading = {}): number =>
  tested ?? Number(scale === 'ratio');

/** How some reported estimates are read. */
export const readingsOf = (estimates: readonly Estimate[]): Readings =>
  new Map(
    estimates.map(({ name, scale, range, null: tested }) => [name, { scale, range, null: tested }]),
  );

const level: Reading = { scale: 'level' };

/** The scales and nulls that some derived estimates name. */
export function declareReadings(
  derived: Readonly<Record<string, FormulaLike | Derived>>,
): [string, Reading][] {
  return Object.entries(derived).flatMap(([name, written]): [string, Reading][] => {
    const { scale, null: tested } = spellDerived(name, written);
    const reading = { ...(scale && { scale }), ...(tested !== undefined && { null: tested }) };
    return Object.keys(reading).length > 0 ? [[name, reading]] : [];
  });
}

/** Whether a formula is one column, as observed or as regressions predict it. */
function isLevel(graph: Graph, expr: Expr): boolean {
  if (expr.kind !== 'call') return expr.kind === 'column';
  return graph.stages.some(({ name, of }) => name === expr.regression && isLevel(graph, of));
}

/** What the model and the user have said of the estimates. In a custom estimand, a column's mean is a level. */
export function collectReadings({ model, prepared, settings }: Study): Readings {
  const { estimand, scales = [], supplementary = [] } = prepared;
  const { graph, source } = estimand;
  const means = model instanceof Estimand ? graph.roots.filter(({ kind }) => kind === 'mean') : [];
  const readings = new Map<string, Reading>([
    ...means.filter(({ of }) => isLevel(graph, of)).map(({ name }) => [name, level] as const),
    ...[...scales].map(([name, scale]) => [name, { scale }] as const),
    ...declareReadings({ ...source?.derived, ...settings.derived }),
  ]);
  for (const name of supplementary)
    readings.set(name, { ...readings.get(name), supplementary: true });
  return readings;
}

/** The readings, with each quotient of two positive levels a ratio, unless it has a reading already. */
export function recogniseRatios(
  readings: Readings,
  derived: ReadonlyMap<string, Expr>,
  values: ReadonlyMap<string, { readonly estimate: number }>,
): Readings {
  const isPositiveLevel = (part: Expr): boolean =>
    part.kind === 'parameter' &&
    ['level', 'probability'].includes(readings.get(part.name)?.scale ?? '') &&
    (values.get(part.name)?.estimate ?? 0) > 0;
  const ratios = [...derived]
    .filter(
      ([, of]) => of.kind === 'apply' && of.operator === '/' && of.args.every(isPositiveLevel),
    )
    .map(([name]) => [name, { scale: 'ratio' }] as const);
  return new Map<string, Reading>([...ratios, ...readings]);
}

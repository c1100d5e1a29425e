import { type Derived, Estimand, type FormulaLike } from '@riesz/core';
import { type Expr, type Graph, spellDerived } from '@riesz/core/engine';
import type { Study } from '../prepare/prepare';
import type { Estimate } from './format';

export type Reading = Pick<Estimate, 'scale' | 'range' | 'null' | 'riskRatio' | 'supplementary'>;

/** How estimates are to be read, by name. One that is absent is a difference, tested against zero. */
export type Readings = ReadonlyMap<string, Reading>;

export const findNull = ({ scale, null: tested }: Reading = {}): number =>
  tested ?? Number(scale === 'ratio');

/** How some reported estimates are read. */
export const readingsOf = (estimates: readonly Estimate[]): Readings =>
  new Map(
    estimates.map(({ name, scale, range, null: tested, riskRatio }) => [
      name,
      { scale, range, null: tested, riskRatio },
    ]),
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

/**
 * The readings, with each quotient of two positive levels a ratio, unless it has a reading already.
 * A ratio of two probabilities is a risk ratio.
 */
export function recogniseRatios(
  readings: Readings,
  derived: ReadonlyMap<string, Expr>,
  values: ReadonlyMap<string, { readonly estimate: number }>,
): Readings {
  const all = new Map(readings);
  for (const [name, of] of derived) {
    if (of.kind !== 'apply' || of.operator !== '/') continue;
    const scales = of.args.map((part) =>
      part.kind === 'parameter' && (values.get(part.name)?.estimate ?? 0) > 0
        ? readings.get(part.name)?.scale
        : undefined,
    );
    if (!scales.every((scale) => scale === 'level' || scale === 'probability')) continue;
    const reading = readings.get(name) ?? { scale: 'ratio' };
    const isRisk = reading.scale === 'ratio' && !scales.includes('level');
    all.set(name, isRisk ? { ...reading, riskRatio: true } : reading);
  }
  return all;
}

import type { Warning } from '@riesz/core';
import type { Expr } from '@riesz/core/engine';
import type { Study } from '../prepare/prepare';
import type { Range } from './format';
import type { Joint } from './joint';
import type { Readings } from './readings';

const ANY: Range = [-Infinity, Infinity];
const UNIT: Range = [0, 1];
/** A move of more standard errors than this is worth a warning. */
export const NOTABLE = 0.25;

const hull = (ends: readonly number[]): Range =>
  ends.some(Number.isNaN) ? ANY : [Math.min(...ends), Math.max(...ends)];

export const clamp = (value: number, [least, most]: Range = ANY): number =>
  Math.min(most, Math.max(least, value));

function combineRanges(operator: string, [a, b, c]: readonly Range[]): Range {
  if (/^([=!<>]|and|or|not|isMissing)/.test(operator)) return UNIT;
  if (operator === 'if') return hull([...b, ...c]);
  if (operator === 'negate') return [-a[1], -a[0]];
  if (operator === '+') return [a[0] + b[0], a[1] + b[1]];
  if (operator === '-') return [a[0] - b[1], a[1] - b[0]];
  return operator === '*' ? hull(a.flatMap((end) => [end * b[0], end * b[1]])) : ANY;
}

/**
 * The readings with the range of each estimate that has one. An outcome of 0 and 1 has its
 * regressions and their means between those, and so a difference of two between −1 and 1.
 */
export function withRanges({ prepared, sample }: Study, readings: Readings): Readings {
  const { graph, frame } = sample;
  const [columns, regressions, estimates] = [0, 1, 2].map(() => new Map<string, Range>());
  const isUnit = (value: number): boolean => value === 0 || value === 1 || Number.isNaN(value);
  const rangeOf = (expr: Expr): Range => {
    if (expr.kind === 'number') return [expr.value, expr.value];
    if (expr.kind === 'call') return regressions.get(expr.regression) ?? ANY;
    if (expr.kind === 'parameter') return estimates.get(expr.name) ?? ANY;
    if (expr.kind === 'apply') return combineRanges(expr.operator, expr.args.map(rangeOf));
    if (expr.kind !== 'column') return ANY;
    const { name, recode } = expr;
    if (!columns.has(name))
      columns.set(name, (recode ?? frame.column(name).values).every(isUnit) ? UNIT : ANY);
    return columns.get(name) ?? ANY;
  };
  for (const { name, of, instruments } of graph.stages)
    if (!instruments) regressions.set(name, rangeOf(of));
  const means = graph.roots.filter(({ kind, quantile }) => kind === 'mean' && !quantile);
  const ranged = new Map(readings);
  for (const [name, of] of [...means.map((own) => [own.name, own.of] as const), ...graph.derived]) {
    const reading = readings.get(name);
    const range = reading?.scale === 'probability' ? UNIT : rangeOf(of);
    estimates.set(name, range);
    const isProper = range[0] < range[1] && range.every(Number.isFinite);
    // A contrast, or what a model calls a level. The scale of any other mean is for its author to say.
    if (isProper && (range[0] < 0 || prepared.scales?.get(name) === 'level'))
      ranged.set(name, { ...reading, range });
  }
  return ranged;
}

/** What an estimate cannot leave. */
export const findRange = ({ scale, range }: { scale?: string; range?: Range } = {}): Range =>
  scale === 'probability' ? UNIT : (range ?? ANY);

/** Moves each estimate into its range. The truth is there, so this brings it nearer. Its error is kept. */
export function keepInRange(
  joint: Joint,
  readings: Readings,
): { joint: Joint; warnings: Warning[] } {
  const { names, covariance } = joint;
  const estimates = joint.estimates.map((value, j) =>
    clamp(value, findRange(readings.get(names[j]))),
  );
  const j = estimates.findIndex(
    (value, k) =>
      Math.abs(value - joint.estimates[k]) > NOTABLE * Math.sqrt(covariance[k][k]) + 1e-8,
  );
  if (j < 0) return { joint: { ...joint, estimates }, warnings: [] };
  const message = `"${names[j]}" came to ${Number(joint.estimates[j].toPrecision(3))}, which it cannot be, and is reported as ${estimates[j]}. There are few events, or the regressions extrapolate: read its interval, and check the overlap.`;
  return { joint: { ...joint, estimates }, warnings: [{ code: 'outside-range', message }] };
}

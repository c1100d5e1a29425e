import type { Result } from '@riesz/inference';
import { expect } from 'vitest';
import type { Row } from './panels';

/** Weighted least squares with an intercept, by Gauss–Jordan elimination. */
export function fit<Unit>(
  units: Unit[],
  weight: (unit: Unit) => number,
  inputs: (unit: Unit) => number[],
  target: (unit: Unit) => number,
): (unit: Unit) => number {
  const rows = units.map((unit) => [1, ...inputs(unit), target(unit)]);
  const system = rows[0]
    .slice(1)
    .map((_, j) =>
      rows[0].map((_, k) => rows.reduce((s, row, i) => s + weight(units[i]) * row[j] * row[k], 0)),
    );
  system.forEach((pivot, j) => {
    for (const row of system.filter((other) => other !== pivot)) {
      const factor = row[j] / pivot[j];
      pivot.forEach((value, k) => (row[k] -= factor * value));
    }
  });
  const beta = system.map((row, j) => row[system.length] / row[j]);
  return (unit) => [1, ...inputs(unit)].reduce((s, value, j) => s + value * beta[j], 0);
}

export interface Unit extends Pick<Row, 'id' | 'g' | 'w' | 'state'> {
  at: Record<number, Row>;
}

export function unitsOf(rows: Row[]): Unit[] {
  const units = new Map<number, Unit>();
  for (const row of rows) {
    const { id, g, w, state } = row;
    units.set(id, { id, g, w, state, at: { ...units.get(id)?.at, [row.t]: row } });
  }
  return [...units.values()];
}

export interface Choices {
  controls: 'notYet' | 'never';
  laggedOutcome: 'covariates' | 'trend' | 'none';
}

export const total = <Own>(some: Own[], value: (own: Own) => number): number =>
  some.reduce((s, own) => s + value(own), 0);

export interface PlainCell {
  /** The cohort's name, if it is not `cohort=g`. */
  cohort?: string;
  g: number;
  t: number;
  size: number;
  effect: number;
}

/** The cells and all their averages, by name. */
export function withAverages(cells: PlainCell[]): Map<string, number> {
  const parts = new Map<string, [size: number, effect: number][]>();
  const add = (name: string, size: number, effect: number): void =>
    void parts.set(name, [...(parts.get(name) ?? []), [size, effect]]);
  const average = (name: string): number => {
    const own = parts.get(name) ?? [];
    return total(own, ([n, e]) => n * e) / total(own, ([n]) => n);
  };
  const sizes = new Map<string, number>();
  for (const { g, t, size, effect, cohort = `cohort=${g}` } of cells) {
    add(`${cohort},time=${t}`, 1, effect);
    add(`event=${t - g}`, size, effect);
    if (t < g) continue;
    sizes.set(cohort, size);
    add(cohort, 1, effect);
    add(`time=${t}`, size, effect);
    add('simple', size, effect);
  }
  for (const [cohort, size] of sizes) add('overall', size, average(cohort));
  for (const name of [...parts.keys()]) {
    const [, kind] = /^(event|time)=\d/.exec(name) ?? [];
    if (kind) add(`${kind} average`, 1, average(name));
  }
  return new Map([...parts.keys()].map((name) => [name, average(name)]));
}

/** Every estimate by nested least squares, with covariate `z` and time-varying `x`. */
export function plainDid(
  units: Unit[],
  weight: (unit: Unit) => number,
  { controls, laggedOutcome }: Choices,
): Map<string, number> {
  const times = [...new Set(units.flatMap(({ at }) => Object.keys(at).map(Number)))];
  const cells: PlainCell[] = [];
  for (const g of new Set(units.map((unit) => unit.g).filter(Boolean))) {
    const b = Math.max(...times.filter((t) => t < g));
    const size = total(
      units.filter((unit) => unit.g === g && unit.at[b]),
      weight,
    );
    for (const t of times.filter((other) => other !== b)) {
      const seen = units.filter(({ at }) => at[b] && at[t]);
      const treated = seen.filter((unit) => unit.g === g);
      const others = seen.filter(
        (unit) =>
          unit.g === 0 || (controls === 'notYet' && unit.g !== g && unit.g > Math.max(b, t)),
      );
      const change = ({ at }: Unit): number => at[t].y - at[b].y;
      const past = ({ at }: Unit, lagged: boolean): number[] =>
        lagged ? [at[b].z, at[b].x, at[b].y] : [at[b].z, at[b].x];
      const both = (u: Unit): number[] => [...past(u, laggedOutcome === 'trend'), u.at[t].x];
      const trend = fit(others, weight, both, change);
      const expected = fit(others, weight, (u) => past(u, laggedOutcome !== 'none'), trend);
      const effect =
        total(treated, (u) => weight(u) * (change(u) - expected(u))) / total(treated, weight);
      cells.push({ g, t, size, effect });
    }
  }
  return withAverages(cells);
}

/**
 * A result has exactly the estimates of a plain implementation, and the standard errors of its
 * infinitesimal jackknife: the response to each cluster's weight.
 */
export function expectPlain<Own>(
  result: Result,
  members: Own[],
  plain: (weight: (own: Own) => number) => Map<string, number>,
  {
    weight = () => 1,
    cluster,
  }: { weight?: (own: Own) => number; cluster?: (own: Own) => number } = {},
): void {
  const centre = plain(weight);
  expect(result.estimates.map(({ name }) => name).sort()).toEqual([...centre.keys()].sort());
  for (const [name, value] of centre) expect(result.get(name).estimate, name).toBeCloseTo(value, 8);
  if (!cluster) return;

  const step = 1e-6;
  const variances = new Map<string, number>();
  for (const id of new Set(members.map(cluster))) {
    for (const [name, value] of plain(
      (own) => weight(own) * (cluster(own) === id ? 1 + step : 1),
    )) {
      const slope = (value - (centre.get(name) ?? NaN)) / step;
      variances.set(name, (variances.get(name) ?? 0) + slope ** 2);
    }
  }
  const correction = result.clusters ? result.clusters / (result.clusters - 1) : 1;
  for (const [name, variance] of variances)
    expect(result.get(name).se, name).toBeCloseTo(Math.sqrt(variance * correction), 5);
}

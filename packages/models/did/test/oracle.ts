import type { Row } from './panels';

/** Weighted least squares with an intercept, by Gauss–Jordan elimination. */
function fit<Unit>(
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

/** Every estimate by nested least squares, with covariate `z` and time-varying `x`. */
export function plainDid(
  units: Unit[],
  weight: (unit: Unit) => number,
  { controls, laggedOutcome }: Choices,
): Map<string, number> {
  const total = (some: Unit[], value: (unit: Unit) => number = () => 1): number =>
    some.reduce((s, unit) => s + weight(unit) * value(unit), 0);
  const times = [...new Set(units.flatMap(({ at }) => Object.keys(at).map(Number)))];
  const parts = new Map<string, [size: number, effect: number][]>();
  const add = (name: string, size: number, effect: number): void =>
    void parts.set(name, [...(parts.get(name) ?? []), [size, effect]]);
  const average = (name: string): number => {
    const own = parts.get(name) ?? [];
    return own.reduce((s, [n, e]) => s + n * e, 0) / own.reduce((s, [n]) => s + n, 0);
  };

  for (const g of new Set(units.map((unit) => unit.g).filter(Boolean))) {
    const b = Math.max(...times.filter((t) => t < g));
    const size = total(units.filter((unit) => unit.g === g && unit.at[b]));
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
      const effect = total(treated, (u) => change(u) - expected(u)) / total(treated);
      add(`cohort=${g},time=${t}`, 1, effect);
      add(`event=${t - g}`, size, effect);
      if (t >= g) add(`cohort=${g}`, 1, effect);
    }
    add('overall', size, average(`cohort=${g}`));
  }
  return new Map([...parts.keys()].map((name) => [name, average(name)]));
}

/** Standard errors by the infinitesimal jackknife: the response to each group's weight. */
export function plainErrors(
  units: Unit[],
  weight: (unit: Unit) => number,
  groupOf: (unit: Unit) => number,
  choices: Choices,
): Map<string, number> {
  const step = 1e-6;
  const centre = plainDid(units, weight, choices);
  const variances = new Map<string, number>();
  for (const group of new Set(units.map(groupOf))) {
    const tilted = (unit: Unit): number => weight(unit) * (groupOf(unit) === group ? 1 + step : 1);
    for (const [name, value] of plainDid(units, tilted, choices)) {
      const slope = (value - (centre.get(name) ?? NaN)) / step;
      variances.set(name, (variances.get(name) ?? 0) + slope ** 2);
    }
  }
  return new Map([...variances].map(([name, variance]) => [name, Math.sqrt(variance)]));
}

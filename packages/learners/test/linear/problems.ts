import {
  allRows,
  createRandom,
  type FitContext,
  type Input,
  type Loss,
  type Points,
  type Problem,
} from '@riesz/core';

export const context = (seed = 1): FitContext => ({ seed, cache: new Map() });

export const column = (n: number, value: (row: number) => number): Float64Array =>
  Float64Array.from({ length: n }, (_, row) => value(row));

export const numeric = (name: string, values: Float64Array): Input => ({
  name,
  values,
  treatment: false,
});
export const marked = (name: string, values: Float64Array): Input => ({
  name,
  values,
  treatment: true,
});
export const category = (name: string, values: Float64Array, count: number): Input => ({
  ...numeric(name, values),
  levels: Array.from({ length: count }, (_, level) => `level ${level}`),
});

/** Every row, with the named inputs set to constants. */
export function pointsOf(
  inputs: Input[],
  set: Record<string, number> = {},
  n = inputs[0].values.length,
): Points {
  return {
    inputs,
    rows: allRows(n),
    replaced: inputs.map(({ name }) => (name in set ? column(n, () => set[name]) : undefined)),
  };
}

export function regression(
  inputs: Input[],
  y: Float64Array,
  {
    weights = column(y.length, () => 1),
    loss = { kind: 'squared' },
  }: { weights?: Float64Array; loss?: Loss } = {},
): Problem {
  const l = y.map((value, row) => value * weights[row]);
  return {
    role: 'regression',
    loss,
    points: pointsOf(inputs, {}, y.length),
    q: weights,
    l,
    units: allRows(y.length),
  };
}

/** A term of a linear formula: a coefficient, and new values of some inputs given their old ones. */
export type Term = [number, Record<string, (value: number) => number>];

export const contrast: Term[] = [
  [1, { d: () => 1 }],
  [-1, { d: () => 0 }],
];

/** The problem of the representer of the mean of a sum of terms. */
export function representer(inputs: Input[], terms: Term[], weights?: Float64Array): Problem {
  const width = terms.length + 1;
  const total = inputs[0].values.length * width;
  const rows = Int32Array.from({ length: total }, (_, j) => Math.floor(j / width));
  const termOf = (j: number): Term | undefined => terms[(j % width) - 1];
  const weight = (j: number): number => weights?.[rows[j]] ?? 1;
  const replaced = inputs.map(({ name, values }) =>
    terms.some(([, set]) => name in set)
      ? column(total, (j) => termOf(j)?.[1][name]?.(values[rows[j]]) ?? values[rows[j]])
      : undefined,
  );
  return {
    role: 'representer',
    loss: { kind: 'squared' },
    points: { inputs, rows, replaced },
    q: column(total, (j) => (termOf(j) ? 0 : weight(j))),
    l: column(total, (j) => (termOf(j)?.[0] ?? 0) * weight(j)),
    units: rows,
  };
}

/** A confounded binary treatment `d` whose effect is `1 + x0`, with `p` normal covariates. */
export function confounded(n: number, p: number, seed = 1) {
  const random = createRandom(seed);
  const x = Array.from({ length: p }, () => column(n, random.normal));
  const propensity = column(n, (i) => 1 / (1 + Math.exp(-0.6 * x[0][i])));
  const d = column(n, (i) => Number(random.uniform() < propensity[i]));
  const truth = column(n, (i) => d[i] * (1 + x[0][i]) + x[0][i] - 0.5 * x[1][i]);
  const y = column(n, (i) => truth[i] + random.normal());
  const weight = column(n, (i) => d[i] / propensity[i] - (1 - d[i]) / (1 - propensity[i]));
  const inputs = [marked('d', d), ...x.map((values, k) => numeric(`x${k}`, values))];
  return { inputs, x, d, y, truth, weight, random };
}

export const mean = (values: Float64Array): number =>
  values.reduce((a, b) => a + b, 0) / values.length;
export const distance = (a: Float64Array, b: Float64Array): number =>
  Math.sqrt(mean(a.map((value, i) => (value - b[i]) ** 2)));
export const largest = (values: Float64Array): number =>
  values.reduce((a, b) => Math.max(a, Math.abs(b)), 0);

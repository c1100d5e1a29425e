import {
  createRandom,
  type Fit,
  type FitContext,
  type Input,
  type InstrumentedProblem,
  positionsWhere,
  takePoints,
  takeProblem,
  type Problem,
} from '@riesz/core';
import {
  column,
  context,
  contrast,
  marked,
  mean,
  numeric,
  pointsOf,
  regression,
  representer,
  type Term,
} from '../linear/problems';

export interface Study {
  regressors: Input[];
  instruments: Input[];
  y: Float64Array;
  terms: Term[];
  truth: number;
}

export type Solver = (problem: InstrumentedProblem, context: FitContext) => Fit;

export function withUnknown(problem: Problem, inputs: Input[]): InstrumentedProblem {
  return {
    ...problem,
    unknown: { inputs, rows: problem.points.rows, replaced: inputs.map(() => undefined) },
  };
}

/** The cross-fitted score `m(f) + b(Z)(Y − f(H))`, written out by hand. */
export function debiased({ regressors, instruments, y, terms }: Study, solve: Solver, folds = 5) {
  const [primal, dual] = [regression(instruments, y), representer(regressors, terms)];
  const scores = new Float64Array(y.length);
  const summaries = [];
  for (let fold = 0; fold < folds; fold++) {
    const where = ({ units }: Problem, held: boolean) =>
      positionsWhere(units.length, (j) => folds === 1 || (units[j] % folds === fold) === held);
    const f = solve(
      withUnknown(takeProblem(primal, where(primal, false)), regressors),
      context(fold),
    );
    const b = solve(
      withUnknown(takeProblem(dual, where(dual, false)), instruments),
      context(fold + 9),
    );
    const formula = takeProblem(dual, where(dual, true));
    f.predict(formula.points).forEach(
      (value, j) => (scores[formula.units[j]] += formula.l[j] * value),
    );
    const rows = where(primal, true);
    const fitted = f.predict(takePoints(pointsOf(regressors), rows));
    b.predict(takePoints(pointsOf(instruments), rows)).forEach(
      (value, i) => (scores[rows[i]] += value * (y[rows[i]] - fitted[i])),
    );
    summaries.push(f.summary, b.summary);
  }
  const estimate = mean(scores);
  return {
    estimate,
    se: Math.sqrt(mean(scores.map((score) => (score - estimate) ** 2)) / y.length),
    summaries,
  };
}

export const slope: Term[] = [
  [50, { x: (x) => x + 0.01 }],
  [-50, { x: (x) => x - 0.01 }],
];

/** The average derivative of `f(x)`, with `x = first(z) + w / 2 + v` and `v` in the outcome too. */
export function endogenous(
  n: number,
  seed: number,
  f: (x: number) => number,
  first: (z: number) => number = (z) => z,
  seen: (z: number) => number = (z) => z,
): Study {
  const { normal } = createRandom(seed);
  const [z, w, v] = [0, 1, 2].map(() => column(n, normal));
  const x = column(n, (i) => first(z[i]) + 0.5 * w[i] + v[i]);
  return {
    regressors: [numeric('x', x), numeric('w', w)],
    instruments: [numeric('z', z.map(seen)), numeric('w', w)],
    y: column(n, (i) => f(x[i]) + Math.sin(w[i]) + 0.7 * v[i] + 0.7 * normal()),
    terms: slope,
    truth: mean(x.map((value) => 50 * (f(value + 0.01) - f(value - 0.01)))),
  };
}

/** A hidden confounder `u` with two noisy proxies, and an effect of `1 + u / 2`. */
export function proximal(n: number, seed: number): Study {
  const { normal, uniform } = createRandom(seed);
  const [u, x] = [0, 1].map(() => column(n, normal));
  const d = column(n, (i) => Number(uniform() < 1 / (1 + Math.exp(-0.8 * u[i] - 0.4 * x[i]))));
  const z = column(n, (i) => u[i] + 0.3 * d[i] + 0.3 * x[i] + 0.8 * normal());
  const w = column(n, (i) => u[i] + 0.3 * x[i] + 0.8 * normal());
  const shared = [marked('d', d), numeric('x', x)];
  return {
    regressors: [numeric('w', w), ...shared],
    instruments: [numeric('z', z), ...shared],
    y: column(n, (i) => d[i] * (1 + u[i] / 2) + u[i] + x[i] + 0.3 * x[i] ** 2 + normal()),
    terms: contrast,
    truth: 1,
  };
}

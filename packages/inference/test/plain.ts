import { createRandom, type Learner, type Random } from '@riesz/core';
import { ols } from '@riesz/learners';
import { designNamed } from '@riesz/simulate';
import { runStudy } from '@riesz/study';
import { inverse, Matrix } from 'ml-matrix';

export const exact = { learner: 'ols', folds: 1 } as const;

/** Least squares, with each representer solved once on the whole sample. */
export const balancedOls: Learner = {
  name: 'balanced',
  losses: ols().losses,
  fit: ols().fit,
  balance(problem, context) {
    const values = ols().fit(problem, context).predict(problem.points);
    return {
      values: values.map((a, j) => (problem.q[j] > 0 ? a : 0)),
      summary: { learner: 'balanced' },
    };
  },
};

export const total = (values: ArrayLike<number>) => Array.from(values).reduce((a, b) => a + b, 0);
export const inner = (left: number[], right: number[]) =>
  total(left.map((value, i) => value * right[i]));
export const codes = (result) => result.warnings.map(({ code }) => code);
export const coin = (random: Random, chance: number) => Number(random.uniform() < chance);

export function draw<Row>(n: number, row: (random: Random, id: number) => Row, seed = 1): Row[] {
  const random = createRandom(seed);
  return Array.from({ length: n }, (_, id) => row(random, id));
}

/** A built-in design's own study, with further options and further columns that are fixed for each unit. */
export function runDesign(name: string, n: number, options = {}) {
  const { study, generate } = designNamed(name);
  const data = generate(n, 1);
  const [{ length }] = Object.values(data);
  const ids = (data[study.unit as string] ??
    new Float64Array(length).map((_, i) => i)) as Float64Array;
  const further = {
    weight: ids.map((id) => 1 + (id % 3)),
    school: ids.map((id) => id % 61),
    half: Array.from(ids, (id) => (id % 2 ? 'odd' : 'even')),
  };
  return runStudy({ ...study, learner: 'ols', ...options } as never, { ...data, ...further });
}

/** `(Σ w x xᵀ)⁻¹ · target`. */
export function solveGram(xs: number[][], weights: number[], target: number[]) {
  const gram = target.map((_, j) =>
    target.map((_other, k) => total(xs.map((x, i) => weights[i] * x[j] * x[k]))),
  );
  return inverse(new Matrix(gram)).mmul(Matrix.columnVector(target)).to1DArray();
}

export const moments = (xs: number[][], weights: number[]) =>
  xs[0].map((_, j) => total(xs.map((x, i) => weights[i] * x[j])));

/** The average effect with a linear regression and a linear representer in each arm, row by row. */
export function linearEffect(xs: number[][], d: number[], y: number[], w = d.map(() => 1)) {
  const whole = total(w);
  const shares = w.map((value) => value / whole);
  const [control, treated] = [0, 1].map((arm) => {
    const own = shares.map((share, i) => share * Number(d[i] === arm));
    return {
      outcome: solveGram(
        xs,
        own,
        moments(
          xs,
          own.map((share, i) => share * y[i]),
        ),
      ),
      weight: solveGram(xs, own, moments(xs, shares)).map((value) => (arm ? value : -value)),
    };
  });
  return xs.map((x, i) => {
    const own = d[i] ? treated : control;
    const [weight, residual] = [inner(x, own.weight), y[i] - inner(x, own.outcome)];
    return {
      share: shares[i],
      weight,
      residual,
      weightContrast: inner(x, treated.weight) - inner(x, control.weight),
      score: inner(x, treated.outcome) - inner(x, control.outcome) + weight * residual,
    };
  });
}

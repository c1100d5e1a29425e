import { designNamed, simulate } from '@riesz/simulate';
import { expect, test } from 'vitest';

type Row = Record<string, number>;

function draw(name: string, n = 40_000): { rows: Row[]; truth: Row } {
  const design = designNamed(name);
  const columns = Object.entries(design.generate(n, 1));
  const rows = Array.from(columns[0][1], (_, i) =>
    Object.fromEntries(columns.map(([key, values]) => [key, Number(values[i])])),
  );
  return { rows, truth: design.truth };
}

/** Asserts that each formula has mean zero, up to sampling error. */
function expectZero(rows: Row[], ...formulas: ((row: Row) => number)[]): void {
  for (const values of formulas.map((formula) => rows.map(formula))) {
    const mean = values.reduce((total, value) => total + value) / rows.length;
    const squares = values.reduce((total, value) => total + (value - mean) ** 2, 0);
    expect(Math.abs(mean)).toBeLessThan((3.5 * Math.sqrt(squares)) / rows.length);
  }
}

/** Asserts that a residual is uncorrelated with a constant, some columns and their squares. */
function expectOrthogonal(rows: Row[], residual: (row: Row) => number, names: string[]): void {
  const tests = names.flatMap((name) => [1, 2].map((k) => (row: Row) => row[name] ** k));
  expectZero(rows, residual, ...tests.map((test) => (row: Row) => test(row) * residual(row)));
}

const logistic = (index: number) => 1 / (1 + Math.exp(-index));

test('the quantile truth is the mean difference of functions that split the outcomes 3 to 1', () => {
  const { rows, truth } = draw('quantile');
  const upper = ({ x_1, x_2, x_3 }: Row, d: number) =>
    Math.sin(x_1) +
    0.4 * x_2 ** 2 +
    (x_3 + d * (1 + x_1)) / 2 +
    1.2459 * (0.4 + 0.6 * logistic(x_1) + 0.4 * d);
  expectOrthogonal(rows, (row) => Number(row.y <= upper(row, row.d)) - 0.75, ['d', 'x_1', 'x_2']);
  expectZero(rows, (row) => upper(row, 1) - upper(row, 0) - truth.effect);
});

test('so is that of the quantile of a mean', () => {
  const { rows, truth } = draw('quantile-of-mean');
  const expected = ({ x_1, x_2 }: Row, s: number) => s + (Math.sin(s) + x_1) / 2 + 0.4 * x_2 ** 2;
  const upper = (row: Row, d: number) => expected(row, (row.x_1 + d) / 2 + 0.2698 * (2 + d));
  const below = (row: Row) => Number(expected(row, row.score) <= upper(row, row.d));
  expectOrthogonal(rows, (row) => row.y - expected(row, row.score), ['d', 'score', 'x_2']);
  expectOrthogonal(rows, (row) => below(row) - 0.75, ['d', 'x_1']);
  expectZero(rows, (row) => upper(row, 1) - upper(row, 0) - truth.effect);
});

test('the ratio of the moments design holds at every value of the covariates', () => {
  const { rows, truth } = draw('gmm');
  const untreated = ({ x_1, x_2, x_3 }: Row) =>
    2 + Math.sin(x_1) + 0.3 * x_2 ** 2 + logistic(2 * x_3);
  expectOrthogonal(rows, (row) => row.y / truth.ratio ** row.d - untreated(row), [
    'd',
    'x_1',
    'x_2',
  ]);
});

test('the demand truth is the mean shift of a function whose residual the instruments miss', () => {
  const { rows, truth } = draw('iv');
  const demand = ({ x_1, x_2 }: Row, p: number) =>
    p * (x_1 / 4 - 1 - 0.3 * p) - Math.sin(p) + Math.cos(x_1) + x_2 / 2;
  expectOrthogonal(rows, (row) => row.y - demand(row, row.price), ['cost', 'x_1', 'x_2']);
  expectZero(rows, (row) => demand(row, row.price + 0.5) - demand(row, row.price) - truth.effect);
});

/** The hidden confounder plus noise of variance 0.36. */
const standIn = ({ w, x_2 }: Row) => w - 0.3 * x_2;

test('the proximal truth is the mean contrast of a bridge function', () => {
  const { rows, truth } = draw('proximal');
  const effect = (row: Row) => 0.75 + standIn(row) / 2 + row.x_1 ** 2 / 4;
  const untreated = (row: Row) =>
    standIn(row) + 0.3 * (standIn(row) ** 2 - 0.36) + Math.sin(row.x_1) + row.x_2 / 2;
  expectOrthogonal(rows, (row) => row.y - untreated(row) - row.d * effect(row), ['d', 'z', 'x_1']);
  expectZero(rows, (row) => effect(row) - truth.effect);
});

test('the long-term truth is the mean contrast of two nested bridge functions', () => {
  const { rows, truth } = draw('nested-instruments');
  const index = (row: Row) => row.s + row.s ** 2 / 4 + standIn(row) + Math.cos(row.x_2);
  const response = (row: Row, d: number) => {
    const s = 0.8 * d + 0.6 * standIn(row) + Math.sin(row.x_1);
    return index({ ...row, s }) + (1 - 0.36 ** 2) / 4;
  };
  const [earlier, recent] = [0, 1].map((own) => rows.filter((row) => row.recent === own));
  expectOrthogonal(earlier, (row) => row.y - index(row), ['s', 'z', 'x_2']);
  expectOrthogonal(recent, (row) => index(row) - response(row, row.d), ['d', 'z', 'x_1']);
  expectZero(rows, (row) => response(row, 1) - response(row, 0) - truth.effect);
});

test('inverting the choices recovers the payoffs that value iteration was given', async () => {
  const study = { learner: { name: 'lasso', degree: 2, interactions: true }, folds: 1 };
  const { estimates } = await simulate({ design: 'choice', n: 12_000, runs: 1, study });
  expect(estimates).toHaveLength(3);
  for (const { bias, length } of estimates) {
    expect(length!.value).toBeLessThan(0.25);
    expect(Math.abs(bias.value)).toBeLessThan(0.8 * length!.value);
  }
});

import { createRandom } from '@riesz/core';
import { expect, test } from 'vitest';
import { boosting, lasso } from '../../src';
import {
  category,
  column,
  confounded,
  context,
  distance,
  largest,
  marked,
  mean,
  numeric,
  pointsOf,
  regression,
  representer,
} from '../linear/problems';

/** A regression tree by trying every split of every node. */
function plainTree(x: Float64Array[], y: Float64Array, w: Float64Array, depth: number) {
  const fitted = new Float64Array(y.length);
  const mass = (rows: number[]) => rows.reduce((total, i) => total + w[i], 0);
  const level = (rows: number[]) => rows.reduce((total, i) => total + w[i] * y[i], 0) / mass(rows);
  const gain = (sides: number[][]) => sides.reduce((g, s) => g + mass(s) * level(s) ** 2, 0);
  const grow = (rows: number[], left: number): void => {
    const splits = x
      .flatMap((v) =>
        [...new Set(v)].map((c) => [rows.filter((i) => v[i] <= c), rows.filter((i) => v[i] > c)]),
      )
      .filter((sides) => left > 0 && sides.every((side) => mass(side) >= 5 * mean(w)))
      .sort((a, b) => gain(b) - gain(a));
    if (splits.length > 0) for (const side of splits[0]) grow(side, left - 1);
    else for (const i of rows) fitted[i] = level(rows);
  };
  grow([...y.keys()], depth);
  return fitted;
}

const oneTree = { rounds: 1, rate: 1, patience: false, leafSize: 5 } as const;

test('boosting equals exhaustive trees fitted to the residuals in turn', () => {
  const random = createRandom(1);
  const x = Array.from({ length: 5 }, () => column(300, () => random.below(12)));
  const y = column(300, (i) => Math.sin(x[0][i]) * x[4][i] + random.normal());
  const weights = column(300, () => 0.5 + random.uniform());
  let expected = plainTree(x, y, weights, 0);
  for (let round = 0; round < 3; round++) {
    const tree = plainTree(
      x,
      y.map((value, i) => value - expected[i]),
      weights,
      4,
    );
    expected = expected.map((value, i) => value + 0.5 * tree[i]);
  }
  const problem = regression(
    x.map((values, k) => numeric(`x${k}`, values)),
    y,
    { weights },
  );
  const fit = boosting({ ...oneTree, rounds: 3, rate: 0.5, depth: 4 }).fit(problem, context());
  expect(distance(fit.predict(problem.points), expected)).toBeLessThan(1e-10);
});

test('one split separates any subset of a category', () => {
  const codes = column(800, (i) => i % 40);
  const y = codes.map((code) => Number((code * 7) % 3 === 0));
  const problem = regression([category('region', codes, 40)], y);
  const fit = boosting({ ...oneTree, depth: 1 }).fit(problem, context());
  expect(distance(fit.predict(problem.points), y)).toBeLessThan(1e-10);
});

test('a leaf under the quantile loss holds the quantile of its targets', () => {
  const x = column(200, (i) => i % 2);
  const y = column(200, (i) => 1000 * x[i] + ((Math.floor(i / 2) * 37) % 100) + 1);
  const problem = regression([numeric('x', x)], y, { loss: { kind: 'quantile', level: 0.25 } });
  const fit = boosting(oneTree).fit(problem, context());
  expect([...fit.predict(problem.points).slice(0, 2)]).toEqual([25, 1025]);
});

test('trees add next to nothing to a start that is already right', () => {
  const { inputs, y } = confounded(1500, 4);
  const problem = regression(inputs, y);
  const [start, boosted] = [lasso(), boosting({ start: lasso() })].map((learner) =>
    learner.fit(problem, context()).predict(problem.points),
  );
  expect(distance(start, boosted)).toBeLessThan(0.05);
});

test('a representer is the inverse propensity in its cell and exactly zero outside it', () => {
  const random = createRandom(2);
  const x = column(6000, random.normal);
  const p = x.map((value) => (value > 0.5 ? 0.75 : 0.25));
  const d = p.map((chance) => Number(random.uniform() < chance));
  const inputs = [marked('d', d), numeric('x', x)];
  const fit = boosting().fit(representer(inputs, [[1, { d: () => 1 }]]), context());
  const inverse = p.map((chance) => 1 / chance);
  expect(distance(fit.predict(pointsOf(inputs, { d: 1 })), inverse)).toBeLessThan(0.35);
  expect(largest(fit.predict(pointsOf(inputs, { d: 0 })))).toBe(0);
});

test("the representer of a normal variable's slope is the variable", () => {
  const x = column(8000, createRandom(3).normal);
  const h = 8000 ** -0.25;
  const inputs = [numeric('x', x)];
  const problem = representer(inputs, [
    [0.5 / h, { x: (value) => value + h }],
    [-0.5 / h, { x: (value) => value - h }],
  ]);
  const values = boosting().fit(problem, context()).predict(pointsOf(inputs));
  expect(distance(values, x)).toBeLessThan(0.4);
  // It must also give the slope of x itself, which is 1, up to the shrinkage of early stopping.
  expect(Math.abs(mean(values.map((value, i) => value * x[i])) - 1)).toBeLessThan(0.25);
});

test('a bad option is refused by name', () => {
  expect(() => boosting({ rate: 0 })).toThrow(/"rate" of boosting must be a number above 0/);
  expect(() => boosting({ start: 'lasso' as never })).toThrow(/a learner, such as lasso\(\)/);
});

import { type Learner, type Loss, lossOf } from '@riesz/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boosting, forest, lasso, ols, stack, tune } from '../../src';
import { splitByUnit } from '../../src/problem/units';
import { blend, convexWeights } from '../../src/combine/weights';
import { column, confounded, context, distance, regression } from '../linear/problems';

const constant = (value: number): Learner => ({
  name: 'constant',
  losses: ['squared'],
  fit: () => ({
    predict: ({ rows }) => column(rows.length, () => value),
    summary: { learner: 'constant' },
  }),
});

test('each unit is held out whole, exactly once', () => {
  const ids = fc.uniqueArray(fc.nat(50), { minLength: 2 });
  const property = fc.property(
    ids,
    fc.integer({ min: 2, max: 9 }),
    fc.nat(),
    (list, folds, seed) => {
      const units = Int32Array.from(list.flatMap((id) => Array(1 + (id % 3)).fill(id))).sort();
      const splits = splitByUnit({ units, q: column(units.length, () => 1) }, folds, seed);
      expect(splits.flatMap(({ heldOut }) => [...heldOut]).sort((a, b) => a - b)).toEqual([
        ...units.keys(),
      ]);
      for (const { training, heldOut } of splits) {
        expect(training.length + heldOut.length).toBe(units.length);
        expect(training.some((j) => heldOut.some((k) => units[j] === units[k]))).toBe(false);
      }
    },
  );
  fc.assert(property, { seed: 1 });
});

test('a stack of two constants mixes them to the mean', () => {
  const problem = regression(
    [],
    column(40, (i) => Number(i < 10)),
  );
  const fit = stack([constant(0), constant(1)]).fit(problem, context());
  expect(fit.summary['weight of constant 2']).toBeCloseTo(0.25, 5);
  expect(fit.predict(problem.points)[0]).toBeCloseTo(0.25, 5);
});

test.each<Loss>([{ kind: 'squared' }, { kind: 'logit' }, { kind: 'quantile', level: 0.3 }])(
  'no point of a grid over the simplex beats the weights under the $kind loss',
  (loss) => {
    const { random } = confounded(1, 2);
    const values = [0, 1, 2].map(() => column(500, random.uniform));
    const y = blend([...values, column(500, random.uniform)], [0.5, 0.2, 0, 0.3]);
    const problem = regression([], y, { loss });
    const best = lossOf(problem, blend(values, convexWeights(problem, values)));
    for (let a = 0; a <= 20; a++) {
      for (let b = 0; a + b <= 20; b++) {
        const other = blend(values, [a / 20, b / 20, 1 - (a + b) / 20]);
        expect(best).toBeLessThanOrEqual(lossOf(problem, other) + 1e-6);
      }
    }
  },
);

test('tuning picks by held-out loss, not by training loss, and refits on every unit', () => {
  const { inputs, y } = confounded(300, 3);
  const problem = regression(
    inputs,
    y.map((_, i) => Math.sin(1000 * i * i)),
  );
  const greedy = { rate: 1, patience: false, leafSize: 2, rounds: 5 } as const;
  const make = (options: { depth: number }) => boosting({ ...greedy, ...options });
  const fit = tune(make, { depth: [8, 1] }).fit(problem, context());
  const direct = make({ depth: 1 }).fit(problem, context());
  expect(fit.summary.depth).toBe(1);
  expect(distance(fit.predict(problem.points), direct.predict(problem.points))).toBe(0);
});

test('a learner has no spec unless the spec would rebuild it', () => {
  expect(stack([ols(), constant(1)]).spec).toBeUndefined();
  expect(boosting({ start: constant(1) }).spec).toBeUndefined();
  const renamed = ({ size }: { size: number }) => forest({ trees: size });
  expect(tune(renamed, { size: [5, 10] }).spec).toBeUndefined();
});

test('a combination can do only what all of its parts can', () => {
  expect(stack([lasso(), { ...constant(1), roles: ['regression'] }])).toMatchObject({
    losses: ['squared'],
    roles: ['regression'],
  });
});

test('empty lists, a single unit and a broken part are refused', () => {
  expect(() => stack([])).toThrow(/one or more learners/);
  expect(() => tune(forest, { trees: [] })).toThrow(/a list of values for each option/);
  const fit = (learner: Learner, n: number) => () =>
    stack([learner]).fit(regression([], new Float64Array(n)), context());
  expect(fit(ols(), 1)).toThrow(/only one unit/);
  expect(fit(constant(NaN), 9)).toThrow(/"constant" in stack predicted a value that is not/);
});

import { createRandom, type Loss } from '@riesz/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { auto, boosting, checkLearner, forest, lasso, stack, tune } from '../../src';
import {
  category,
  column,
  confounded,
  context,
  contrast,
  distance,
  marked,
  numeric,
  regression,
  representer,
} from '../linear/problems';

test.each([
  ['a forest without a start', forest({ start: false })],
  ['an honest forest', forest({ honest: true })],
  ['a forest with linear leaves', forest({ start: false, leaves: 'linear' })],
  ['boosting from the lasso', boosting({ start: lasso() })],
  ['a stack', stack([lasso(), boosting({ rate: 0.3, patience: 3 })])],
  ['a tuned learner', tune(lasso, { degree: [1, 2] })],
])(
  '%s passes the conformance suite',
  async (_, learner) => {
    expect((await checkLearner(learner)).filter((check) => !check.passed)).toEqual([]);
  },
  60_000,
);

describe.each([auto(), boosting(), forest()])('$name', (learner) => {
  test('passes the conformance suite', async () => {
    expect((await checkLearner(learner)).filter((check) => !check.passed)).toEqual([]);
  }, 60_000);

  test('gives finite values on tiny, constant and degenerate samples', () => {
    const losses: Loss[] = [
      { kind: 'squared' },
      { kind: 'logit' },
      { kind: 'quantile', level: 0.9 },
    ];
    const sizes = fc.constantFrom(1, 2, 3, 7, 40, 120);
    const property = fc.property(
      sizes,
      fc.nat(),
      fc.nat(3),
      fc.nat(5),
      fc.nat(2),
      (n, seed, kind, width, target) => {
        const random = createRandom(seed);
        const d = marked(
          'd',
          column(n, (i) => i % 2),
        );
        const inputs = [
          numeric(
            'heavy',
            column(n, () => 1e6 / random.normal()),
          ),
          numeric(
            'constant',
            column(n, () => 3),
          ),
          category(
            'many',
            column(n, () => random.below(300)),
            300,
          ),
          numeric(
            'rare',
            column(n, (i) => Number(i === 0)),
          ),
          d,
        ].slice(0, width);
        const y = column(
          n,
          (i) => [0, Number(random.uniform() < 0.5), Number(inputs[0]?.values[i] > 0)][target],
        );
        const problem =
          kind < 3
            ? regression(inputs, y, { loss: losses[kind] })
            : representer([d, ...inputs.slice(0, 4)], contrast);
        const values = learner.fit(problem, context()).predict(problem.points);
        expect(
          values.every((value) => (kind === 1 ? value > 0 && value < 1 : Number.isFinite(value))),
        ).toBe(true);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  }, 60_000);
});

test.each([boosting(), forest({ start: false }), forest()])(
  'a weight of three acts as three copies of a row in $name',
  (learner) => {
    const { inputs, x, y: linear } = confounded(400, 3);
    const y = linear.map((value, i) => value + x[2][i] ** 2);
    const weights = column(400, (i) => 1 + (i % 3));
    const weighted = regression(inputs, y, { weights });
    const units = Int32Array.from([...weights].flatMap((weight, i) => Array(weight).fill(i)));
    const copies = {
      ...weighted,
      points: { ...weighted.points, rows: units },
      q: column(units.length, () => 1),
      l: column(units.length, (j) => y[units[j]]),
      units,
    };
    const [a, b] = [weighted, copies].map((problem) =>
      learner.fit(problem, context()).predict(weighted.points),
    );
    expect(distance(a, b)).toBeLessThan(1e-6);
  },
);

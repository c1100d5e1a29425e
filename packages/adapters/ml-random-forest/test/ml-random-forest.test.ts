import { allRows, type Problem } from '@riesz/core';
import { checkLearner } from '@riesz/learners';
import { expect, test } from 'vitest';
import { mlRandomForest } from '../src';

const context = { seed: 1, cache: new Map() };
const x = Float64Array.from(allRows(60));
const step: Problem = {
  role: 'regression',
  loss: { kind: 'squared' },
  points: {
    inputs: [{ name: 'x', values: x, treatment: false }],
    rows: allRows(60),
    replaced: [undefined],
  },
  q: x.map(() => 2),
  l: x.map((value) => (value < 30 ? 2 : 10)),
  units: allRows(60),
};

test('it keeps the learner contract for regressions', async () => {
  const results = await checkLearner(mlRandomForest({ trees: 5, depth: 5 }));
  expect(results.filter((result) => !result.passed)).toEqual([]);
  expect(results.filter(({ name }) => !name.startsWith('regression'))).toEqual([]);
});

test('it finds a noiseless step, and rows of zero weight count for nothing', () => {
  const [q, l] = [step.q, step.l].map((values) => values.map((value, j) => (j % 3 ? value : 0)));
  const values = mlRandomForest()
    .fit({ ...step, q, l }, context)
    .predict(step.points);
  expect(values[0]).toBeCloseTo(1, 7);
  expect(values[59]).toBeCloseTo(5, 7);
});

test.each<[string, Partial<Problem>]>([
  ['unsupported-role', { role: 'representer' }],
  ['unsupported-loss', { loss: { kind: 'quantile', level: 0.5 } }],
  ['unsupported-weights', { q: x.map((value) => value + 1) }],
])('it refuses what the library cannot do: %s', (code, change) => {
  expect(() => mlRandomForest().fit({ ...step, ...change }, context)).toThrow(
    expect.objectContaining({ code }),
  );
});

test('it refuses an option that it does not have', () => {
  expect(() => mlRandomForest({ tree: 3 } as never)).toThrow(/Did you mean "trees"/);
});

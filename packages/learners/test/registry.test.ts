import { expect, test } from 'vitest';
import { auto, boosting, forest, lasso, learnerFrom, ols, stack, tune } from '../src';
import { confounded, context, regression } from './linear/problems';

test.each(['auto', 'ols', 'ridge', 'lasso', 'kernel', 'sieve', 'forest', 'boosting', 'net'])(
  '"%s" names a learner',
  (name) => expect(learnerFrom(name).name).toBe(name),
);

test.each([
  auto(),
  boosting({ start: lasso({ degree: 2 }), rounds: 5 }),
  stack([ols(), forest({ trees: 5, start: false })], { folds: 2 }),
  tune((options) => forest({ trees: 5, ...options }), { start: [false, lasso()] }),
])('$name rebuilt from its spec as JSON gives the same bits', (learner) => {
  const { inputs, y } = confounded(200, 3);
  const problem = regression(inputs, y);
  const rebuilt = learnerFrom(JSON.parse(JSON.stringify(learner.spec)));
  expect(rebuilt.spec).toEqual(learner.spec);
  expect(rebuilt.fit(problem, context()).predict(problem.points)).toEqual(
    learner.fit(problem, context()).predict(problem.points),
  );
});

test('further names work at any depth and receive their options', () => {
  const mine = ({ degree }: { degree: number }) => lasso({ degree });
  const spec = {
    name: 'stack',
    learners: [{ name: 'boosting', start: { name: 'mine', degree: 3 } }],
  };
  expect(learnerFrom(spec, { mine }).spec).toEqual({
    name: 'stack',
    learners: [{ name: 'boosting', start: { name: 'lasso', degree: 3 } }],
  });
});

test('a mistaken spec says what to write', () => {
  expect(() => learnerFrom('forrest')).toThrow(
    'There is no learner "forrest". Did you mean "forest"?',
  );
  expect(() => learnerFrom('constructor')).toThrow(/The learners are "auto"/);
  expect(() => learnerFrom({ name: 'forest', tress: 5 })).toThrow(/Did you mean "trees"/);
  expect(() => learnerFrom({ trees: 5 } as never)).toThrow(/must be a name/);
  expect(() => learnerFrom('tune')).toThrow(/tune needs "learner"/);
});

import { createRandom } from '@riesz/core';
import { expect, it } from 'vitest';
import { kernel } from '../../src/kernel/kernel';
import { lasso } from '../../src/linear/lasso';
import {
  column,
  confounded,
  context,
  distance,
  numeric,
  pointsOf,
  regression,
  representer,
} from '../linear/problems';

it('learns a curve that differs by treatment, which a line cannot', () => {
  const { inputs, x, d, random } = confounded(2000, 2);
  const truth = x[0].map((value, i) => Math.sin(2 * value) + d[i] * value * x[1][i]);
  const problem = regression(
    inputs,
    truth.map((value) => value + 0.5 * random.normal()),
  );
  expect(distance(kernel().fit(problem, context()).predict(problem.points), truth)).toBeLessThan(
    0.22,
  );
  expect(distance(lasso().fit(problem, context()).predict(problem.points), truth)).toBeGreaterThan(
    0.8,
  );
});

it('learns the score of a logistic density as the representer of an average derivative', () => {
  const { uniform } = createRandom(1);
  const x = column(4000, uniform).map((u) => Math.log(u / (1 - u)));
  const inputs = [numeric('x', x)];
  const problem = representer(inputs, [
    [5, { x: (v) => v + 0.1 }],
    [-5, { x: (v) => v - 0.1 }],
  ]);
  const values = kernel().fit(problem, context()).predict(pointsOf(inputs));
  expect(
    distance(
      values,
      x.map((value) => Math.tanh(value / 2)),
    ),
  ).toBeLessThan(0.1);
});

it('keeps the bandwidth and the penalty that it is given', () => {
  const { inputs, y } = confounded(200, 2);
  const { summary } = kernel({ bandwidth: 0.3, penalty: 0.01, landmarks: 20 }).fit(
    regression(inputs, y),
    context(),
  );
  expect(summary).toEqual({ learner: 'kernel', bandwidth: 0.3, penalty: 0.01, landmarks: 20 });
});

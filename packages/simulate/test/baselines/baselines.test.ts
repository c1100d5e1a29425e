import { createRandom } from '@riesz/core';
import { doublyRobustDid, leastSquaresDid, simulate } from '@riesz/simulate';
import { expect, test } from 'vitest';

const options = { change: 'change', treated: 'treated', covariates: ['x'] };

/** The effect is 1. The logit is right and the linear trend is wrong. */
function draw(n: number, seed: number): { x: number; treated: number; change: number }[] {
  const random = createRandom(seed);
  return Array.from({ length: n }, () => {
    const x = 3 * random.uniform() - 1;
    const treated = Number(random.uniform() < 1 / (1 + Math.exp(-x)));
    return { x, treated, change: treated + 2 * x * x + 0.3 * random.normal() };
  });
}

test("without covariates both rivals are a difference of means, with each arm's own variance", () => {
  const data = { change: [1, 2, 6, 0, 2], treated: [1, 1, 1, 0, 0] };
  for (const rival of [leastSquaresDid, doublyRobustDid]) {
    const { estimate, se } = rival(data, { ...options, covariates: [] });
    expect(estimate).toBeCloseTo(2, 7);
    expect(se).toBeCloseTo(Math.sqrt(14 / 9 + 2 / 4), 7);
  }
});

test("the doubly robust error allows for its first steps, as the infinitesimal jackknife's does", () => {
  const [rows, copies] = [draw(40, 1), 200];
  const { estimate, se } = doublyRobustDid(rows, options);
  // One more of a row among many copies of the data is a small step along its influence.
  const many = Array.from({ length: copies }, () => rows).flat();
  const steps = rows.map(
    (row) => copies * (doublyRobustDid([...many, row], options).estimate - estimate),
  );
  expect(Math.hypot(...steps) / se).toBeCloseTo(1, 2);
});

test('a right propensity rescues a wrong trend', () => {
  const answers = Array.from({ length: 40 }, (_, seed) =>
    doublyRobustDid(draw(2000, seed), options),
  );
  const bias = answers.reduce((total, { estimate }) => total + estimate - 1, 0) / answers.length;
  expect(Math.abs(bias)).toBeLessThan((3 * answers[0].se) / Math.sqrt(answers.length));
});

test('controls in a category without treated units get no weight', () => {
  const rows = [0, 1, 2, 5, 7, 100, 200].map((change, i) => ({
    change,
    treated: Number(i === 3 || i === 4),
    x: i < 5 ? 'a' : 'b',
  }));
  expect(doublyRobustDid(rows, options).estimate).toBeCloseTo(5, 7);
});

test('the rivals refuse gaps, other treatments, and covariates that give the treatment away', () => {
  const data = { change: [1, 2, 3, 5], treated: [0, 1, 0, 1], x: [1, 2, 4, 3] };
  expect(() => leastSquaresDid({ ...data, x: [1, null, 2, 3] }, options)).toThrow(
    '"x" to hold a value',
  );
  expect(() => doublyRobustDid({ ...data, treated: [0, 2, 0, 2] }, options)).toThrow(
    'both 0 and 1',
  );
  expect(() => leastSquaresDid({ ...data, x: data.treated }, options)).toThrow(
    'determine "treated"',
  );
});

test.each([
  ['did', 'least-squares', 100, -0.248 + 3.954 - 3.95972, 0.73],
  ['linear', 'oracle', 100, 0, 0.623],
  ['nonlinear', 'oracle', 100, 0, 0.739],
  ['nonlinear', 'manual-sequential', 20, 0.15, 0.735],
  ['nonlinear', 'manual-plugin', 20, 0.144, 0.751],
])("on %s, %s has the paper's bias and length", async (design, baseline, runs, bias, length) => {
  const [found] = (await simulate({ design, baseline, n: 1000, runs })).estimates;
  expect(Math.abs(found.bias.value - bias)).toBeLessThan(3 * found.bias.error!);
  expect(found.length!.value / length).toBeCloseTo(1, 1);
});

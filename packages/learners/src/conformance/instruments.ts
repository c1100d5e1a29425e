import type { Learner, Points, Role } from '@riesz/core';
import { type Check, demandNear, freshContext, takes } from './check';
import { type Example, regressionOn, representerOf } from './examples';

/** `y = 2x + 2u`, where `x = z + u` and `z` is the instrument. Least squares finds a slope of 3. */
function confounded(role: Role): Example {
  return regressionOn(2000, (random) => {
    const [z, u] = [random.normal(), random.normal()];
    const x = z + u;
    // The representer of the mean slope is z, since E(z | x) = x / 2 is the score of x's density.
    return { inputs: { x, z }, truth: role === 'regression' ? 2 * x : z, target: 2 * x + 2 * u };
  });
}

const only = (points: Points, input: number): Points => ({
  inputs: [points.inputs[input]],
  rows: points.rows,
  replaced: [points.replaced[input]],
});

/** Solves for a function of one input, testing against functions of the other. */
function demandSolution(
  learner: Learner,
  { problem, fresh, truth }: Example,
  input: 0 | 1,
  limit: number,
): void {
  const sides = { points: only(problem.points, 1 - input), unknown: only(problem.points, input) };
  const fit = learner.fitInstrumented?.({ ...problem, ...sides }, freshContext());
  if (fit) demandNear(fit.predict(only(fresh, input)), truth, limit);
}

export const instruments = (): Check[] => [
  {
    name: 'instruments: recovers a confounded line',
    applies: (learner) => learner.fitInstrumented !== undefined && takes('regression')(learner),
    run: (learner) => demandSolution(learner, confounded('regression'), 0, 0.7),
  },
  {
    name: 'instruments: recovers the representer of a slope',
    applies: (learner) => learner.fitInstrumented !== undefined && takes('representer')(learner),
    run(learner) {
      const difference = [-1, 1].map((sign) => ({
        coefficient: 5 * sign,
        set: (x: number) => x + 0.1 * sign,
      }));
      demandSolution(learner, representerOf(confounded('representer'), difference), 1, 0.5);
    },
  },
];

import { meanOfScores } from '../../baselines/fit';
import type { Design } from '../../data/design';
import {
  bernoulli,
  drawUnits,
  logistic,
  meanWhere,
  normals,
  numbered,
  numbers,
} from '../../data/draw';
import type { Vector } from '../../data/law';

const WIDTH = 5;

/** Its index has a standard deviation of 1.8, so one unit in ten lies outside (0.05, 0.95). */
const propensity = (x: Vector): number => logistic(1.5 * x[0] + x[1]);

const outcome = (x: Vector, d: number): number =>
  x[0] + Math.sin(x[1]) + 0.5 * x[2] + d * (0.75 + 0.5 * x[0] + 0.25 * x[1] ** 2);

export const overlap: Design = {
  name: 'overlap',
  description: 'One treatment whose propensity comes close to 0 and 1',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const x = normals(random, WIDTH);
      const d = bernoulli(random, propensity(x));
      return { x, d, y: outcome(x, d) + random.normal() };
    }),
  study: { model: 'effect', outcome: 'y', treatment: 'd', covariates: numbered('x', WIDTH) },
  truth: { effect: 1 },
  naive(data) {
    const [d, y] = [numbers(data, 'd'), numbers(data, 'y')];
    return { effect: meanWhere(y, (row) => d[row] === 1) - meanWhere(y, (row) => d[row] === 0) };
  },
  baselines: {
    oracle(data) {
      const [d, y, ...columns] = ['d', 'y', ...numbered('x', WIDTH)].map((name) =>
        numbers(data, name),
      );
      const scores = y.map((value, i) => {
        const x = columns.map((column) => column[i]);
        const weight = 1 / (propensity(x) - (1 - d[i]));
        return outcome(x, 1) - outcome(x, 0) + weight * (value - outcome(x, d[i]));
      });
      return { effect: meanOfScores(scores) };
    },
  },
};

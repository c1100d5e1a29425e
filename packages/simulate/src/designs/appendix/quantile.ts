import type { Design } from '../../data/design';
import { bernoulli, drawUnits, logistic, normals, numbered } from '../../data/draw';
import { squeezed } from '../links';
import { rawDifference } from './naive';

const WIDTH = 4;
const LEVEL = 0.75;

/** The quantile function of the Gumbel law, which is skewed to the right. */
const gumbel = (level: number): number => -Math.log(-Math.log(level));

export const quantile: Design = {
  name: 'quantile',
  description: 'The average effect on the upper quartile, when treatment widens a skewed outcome',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const x = normals(random, WIDTH);
      const d = bernoulli(random, squeezed(x[0] + 0.5 * x[1] ** 2 - 0.5));
      const centre = Math.sin(x[0]) + 0.4 * x[1] ** 2 + 0.5 * x[2] + d * (0.5 + 0.5 * x[0]);
      const spread = 0.4 + 0.6 * logistic(x[0]) + 0.4 * d;
      return { x, d, y: centre + spread * gumbel(random.uniform()) };
    }),
  study: {
    model: 'custom',
    regressions: { upper: { of: 'y', given: ['d', ...numbered('x', WIDTH)], quantile: LEVEL } },
    means: { effect: { of: 'upper(d = 1) - upper(d = 0)' } },
  },
  truth: { effect: 0.5 + 0.4 * gumbel(LEVEL) },
  naive: rawDifference,
};

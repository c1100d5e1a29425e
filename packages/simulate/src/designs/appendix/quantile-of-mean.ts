import type { Design } from '../../data/design';
import { bernoulli, drawUnits, normals, numbered } from '../../data/draw';
import { squeezed } from '../links';
import { rawDifference } from './naive';

const WIDTH = 3;
const covariates = numbered('x', WIDTH);

/** The standard normal law's upper quartile. */
const QUARTILE = 0.6744897501960817;

/**
 * The expected outcome rises with the score, so its quartile is its value at the score's quartile.
 * This averages s + sin(s) / 2 over a normal s whose variance, 1/4, comes from the first covariate.
 */
const upperQuartile = (d: number): number => {
  const centre = 0.5 * d + (0.8 + 0.4 * d) * QUARTILE;
  return centre + 0.5 * Math.sin(centre) * Math.exp(-1 / 8);
};

export const quantileOfMean: Design = {
  name: 'quantile-of-mean',
  description: 'The effect on the upper quartile of an expected outcome, which is itself learned',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const x = normals(random, WIDTH);
      const d = bernoulli(random, squeezed(x[0] + 0.5 * x[1] ** 2 - 0.5));
      const score = 0.5 * x[0] + 0.5 * d + (0.8 + 0.4 * d) * random.normal();
      const expected = score + 0.5 * Math.sin(score) + 0.5 * x[0] + 0.4 * x[1] ** 2;
      return { x, d, score, y: expected + random.normal() };
    }),
  study: {
    model: 'custom',
    regressions: {
      expected: { of: 'y', given: ['score', ...covariates] },
      upper: { of: 'expected()', given: ['d', ...covariates], quantile: 0.75 },
    },
    means: { effect: { of: 'upper(d = 1) - upper(d = 0)' } },
  },
  truth: { effect: upperQuartile(1) - upperQuartile(0) },
  naive: rawDifference,
};

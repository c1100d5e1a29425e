import type { Design } from '../../data/design';
import { bernoulli, drawUnits, logistic, normals, numbered } from '../../data/draw';
import { squeezed } from '../links';
import { armMeans } from './naive';

const WIDTH = 4;
const RATIO = 1.5;

/** Zero at every value of the covariates, so each function of them gives a valid moment. */
const gap = '(f(d = 1) - ratio * f(d = 0))';

export const gmm: Design = {
  name: 'gmm',
  description:
    'A proportional effect from three moments, whose J test should reject 5% of the time',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const x = normals(random, WIDTH);
      const d = bernoulli(random, squeezed(x[0] + 0.5 * x[1] ** 2 - 0.5));
      const untreated = 2 + Math.sin(x[0]) + 0.3 * x[1] ** 2 + logistic(2 * x[2]);
      const noise = (0.5 + logistic(x[0])) * random.normal();
      return { x, d, y: untreated * RATIO ** d + noise };
    }),
  study: {
    model: 'custom',
    regressions: { f: { of: 'y', given: ['d', ...numbered('x', WIDTH)] } },
    parameters: { ratio: 1 },
    moments: [{ of: gap }, { of: `x_1 * ${gap}` }, { of: `(x_2 > 0) * ${gap}` }],
  },
  truth: { ratio: RATIO },
  naive(data) {
    const [treated, control] = armMeans(data, 'y');
    return { ratio: treated / control };
  },
};

import { createRandom } from '@riesz/core';
import type { Design } from '@riesz/simulate';

/** The mean of a normal with unit variance: a design whose every figure has a closed form. */
export const normalMean: Design = {
  name: 'normal-mean',
  description: 'The mean of a normal',
  generate(n, seed) {
    const random = createRandom(seed);
    return { y: Float64Array.from({ length: n }, () => 3 + random.normal()) };
  },
  study: { model: 'custom', means: { level: { of: 'y' } }, folds: 1 },
  truth: { level: 3 },
  naive: (data) => ({ level: Number(data.y[0]) }),
  baselines: {
    known(data) {
      const y = data.y as Float64Array;
      return { level: { estimate: y.reduce((a, b) => a + b) / y.length, se: y.length ** -0.5 } };
    },
  },
};

import { createRandom } from '@riesz/core';
import type { Study } from '@riesz/study';

/** A confounded treatment whose effect is 1 + x; on `flat` it is 1. Of three arms, b suits high x and c low x. */
export function drawRows(count: number, seed = 1) {
  const random = createRandom(seed);
  return Array.from({ length: count }, () => {
    const [x, z, noise] = [random.normal(), random.normal(), random.normal()];
    const d = Number(random.uniform() < 1 / (1 + Math.exp(-z / 2)));
    const [arm, site] = ['abc'[random.below(3)], ['north', 'south'][random.below(2)]];
    const sales = z + noise + { a: 0, b: 2 * x, c: -2 * x }[arm as 'a'];
    return { x, z, d, arm, site, sales, y: z + d * (1 + x) + noise, flat: z + d + noise };
  });
}

export const study = {
  model: 'effect',
  outcome: 'y',
  treatment: 'd',
  covariates: ['x', 'z', 'site'],
  learner: 'ols',
  heterogeneity: true,
  threads: 1,
} satisfies Study;

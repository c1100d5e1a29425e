import type { Design } from '../../data/design';
import { bernoulli, drawUnits, logistic, normals, numbered } from '../../data/draw';
import { rawDifference } from './naive';

export const proximal: Design = {
  name: 'proximal',
  description: 'A hidden confounder that bends the outcome, seen through two noisy proxies',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const x = normals(random, 2);
      const hidden = random.normal();
      const z = hidden + 0.3 * x[0] + 0.6 * random.normal();
      const w = hidden + 0.3 * x[1] + 0.6 * random.normal();
      const d = bernoulli(random, logistic(0.6 * hidden + 0.2 * z + 0.5 * x[0] - 0.3));
      const untreated = hidden + 0.3 * hidden ** 2 + Math.sin(x[0]) + 0.5 * x[1];
      const effect = 0.75 + 0.5 * hidden + 0.25 * x[0] ** 2;
      return { x, z, w, d, y: untreated + d * effect + random.normal() };
    }),
  study: {
    model: 'proximal',
    outcome: 'y',
    treatment: 'd',
    treatmentProxies: ['z'],
    outcomeProxies: ['w'],
    covariates: numbered('x', 2),
  },
  truth: { effect: 1 },
  naive: rawDifference,
};

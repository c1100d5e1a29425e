import type { Design } from '../../data/design';
import { bernoulli, drawUnits, logistic, normals, numbered } from '../../data/draw';

/** The treatment's effect on the surrogate, which has mean zero without it. */
const SHORT_TERM = 0.8;
const CURVATURE = 0.25;

export const nestedInstruments: Design = {
  name: 'nested-instruments',
  description: 'A long-term effect from two samples, with a hidden confounder behind every link',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const x = normals(random, 2);
      const hidden = random.normal();
      const z = hidden + 0.3 * x[0] + 0.6 * random.normal();
      const w = hidden + 0.3 * x[1] + 0.6 * random.normal();
      const d = bernoulli(random, logistic(0.7 * hidden + 0.5 * x[0]));
      const s = SHORT_TERM * d + 0.6 * hidden + Math.sin(x[0]) + random.normal();
      const y = s + CURVATURE * s ** 2 + hidden + Math.cos(x[1]) + random.normal();
      const recent = bernoulli(random, logistic(0.4 * x[1]));
      return { recent, x, z, w, d: recent ? d : NaN, s, y: recent ? NaN : y };
    }),
  study: {
    model: 'proximalLongTerm',
    outcome: 'y',
    treatment: 'd',
    surrogates: ['s'],
    experimental: 'recent',
    treatmentProxies: ['z'],
    outcomeProxies: ['w'],
    covariates: numbered('x', 2),
  },
  truth: { effect: SHORT_TERM + CURVATURE * SHORT_TERM ** 2 },
};

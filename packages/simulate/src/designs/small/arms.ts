import type { Design } from '../../data/design';
import { bernoulli, drawUnits, logistic } from '../../data/draw';

const study = { model: 'effect', outcome: 'y', treatment: 'd', covariates: ['x'] };

export const fourTreated: Design = {
  name: 'four-treated',
  description: 'The effect on four treated units, which are twice as noisy as the controls',
  generate: (n, seed) =>
    drawUnits(n, seed, (random, id) => {
      const d = Number(id <= 4);
      const x = random.normal() + 0.5 * d;
      return { x, d, y: d + x + (1 + d) * random.normal() };
    }),
  study: { ...study, target: 'treated' },
  truth: { effect: 1 },
};

export const heavyWeight: Design = {
  name: 'heavy-weight',
  description: 'A trial in which one treated unit weighs twice as much as all the rest of its arm',
  generate: (n, seed) =>
    drawUnits(n, seed, (random, id) => {
      const [x, d] = [random.normal(), id % 2];
      return { x, d, w: id === 1 ? n : 1, y: d + x + random.normal() };
    }),
  study: { ...study, weights: 'w' },
  truth: { effect: 1 },
};

export const rareEvents: Design = {
  name: 'rare-events',
  description: 'A risk of about 2% that treatment does not move, with one unit in ten treated',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const x = random.normal();
      return { x, d: bernoulli(random, 0.1), y: bernoulli(random, logistic(0.5 * x - 4)) };
    }),
  study,
  truth: { effect: 0 },
};

import type { Design } from '../../data/design';
import { drawUnits, logistic, normals, numbered } from '../../data/draw';

const TIMES = [1, 2, 3, 4, 5];

/** The same in every cohort, so an event time's average does not depend on their sizes. */
const effectAt = (event: number): number => (event < 0 ? 0 : 1 + 0.5 * event);

export const staggered: Design = {
  name: 'staggered',
  description:
    'An event study of three cohorts over five periods, with trends that follow a covariate',
  generate: (n, seed) =>
    drawUnits(n, seed, (random, id) => {
      const x = normals(random, 3);
      const adopts = random.uniform() < logistic(0.7 * x[0]);
      const cohort = adopts ? 3 + random.below(3) : 0;
      const level = random.normal() + Number(adopts);
      let noise = random.normal();
      return TIMES.map((time) => {
        noise = 0.6 * noise + 0.8 * random.normal();
        const effect = adopts ? effectAt(time - cohort) : 0;
        return {
          id,
          time,
          cohort,
          x,
          y: level + time * (0.2 + 0.4 * x[0] - 0.2 * x[1]) + effect + noise,
        };
      });
    }),
  study: {
    model: 'did',
    unit: 'id',
    time: 'time',
    cohort: 'cohort',
    outcome: 'y',
    covariates: numbered('x', 3),
    laggedOutcome: 'none',
  },
  truth: Object.fromEntries(
    [-4, -3, -2, 0, 1, 2].map((event) => [`event=${event}`, effectAt(event)]),
  ),
};

import { manual, oracle } from '../baselines/sequence';
import type { Design, StudyKeys } from '../data/design';
import { bernoulli, drawUnits, meanWhere, normals, numbered, numbers } from '../data/draw';
import type { TwoPeriodLaw } from '../data/law';

interface TwoPeriodOptions {
  name: string;
  description: string;
  law: TwoPeriodLaw;
  truth: number;
  settings?: StudyKeys;
}

/** A design whose target, `always`, is the mean outcome under treatment in both periods. */
export function twoPeriods({ name, description, law, truth, settings }: TwoPeriodOptions): Design {
  return {
    name,
    description,
    generate: (n, seed) =>
      drawUnits(n, seed, (random) => {
        const x1 = normals(random, law.width);
        const d1 = bernoulli(random, law.first(x1));
        const x2 = law.move(x1, d1, random);
        const d2 = bernoulli(random, law.second(x1, d1, x2));
        return { x1, d1, x2, d2, y: law.outcome(x1, d1, x2, d2) + random.normal() };
      }),
    study: {
      model: 'sequence',
      outcome: 'y',
      periods: [
        { covariates: numbered('x1', law.width), treatment: 'd1' },
        { covariates: numbered('x2', law.width), treatment: 'd2' },
      ],
      policies: { always: ['1', '1'] },
      ...settings,
    },
    truth: { always: truth },
    naive(data) {
      const [d1, d2, y] = ['d1', 'd2', 'y'].map((column) => numbers(data, column));
      return { always: meanWhere(y, (row) => d1[row] * d2[row] === 1) };
    },
    baselines: {
      oracle: oracle(law),
      'manual-plugin': manual(law.width, 'plugin'),
      'manual-sequential': manual(law.width, 'sequential'),
    },
  };
}

import type { Random } from '@riesz/core';
import type { Design } from '../../data/design';
import { bernoulli, drawUnits, normals } from '../../data/draw';
import { positive, squeezed } from '../links';
import { background, covariates, meanSize, seenMean } from './population';

/** A unit's three waves, had it stayed for all. */
export function panelUnit(random: Random): { x: number[]; y1: number; y2: number; y3: number } {
  const x = normals(random, 3);
  const y1 = x[0] + random.normal();
  const y2 = Math.abs(y1) + 0.5 * x[2] + random.normal();
  return { x, y1, y2, y3: background(x) + 0.8 * y2 + positive(y1) + random.normal() };
}

const secondWaveMean = Math.SQRT2 * meanSize;

/** Units with extreme or high values are the ones that leave. */
export const attrition: Design = {
  name: 'attrition',
  description: 'Three waves, with dropout that depends on the earlier ones',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const { x, y1, y2, y3 } = panelUnit(random);
      const chances = [
        squeezed(3.5 - 1.5 * Math.abs(x[0])),
        squeezed(3 - Math.abs(y1) - positive(x[1])),
        squeezed(2.5 - 1.5 * positive(y2 - 1) - 0.3 * y2),
      ];
      const left = chances.findIndex((chance) => !bernoulli(random, chance));
      const seen = (value: number, wave: number): number => (left < 0 || wave < left ? value : NaN);
      return { x, y1: seen(y1, 0), y2: seen(y2, 1), y3: seen(y3, 2) };
    }),
  study: { model: 'attrition', outcome: 'y3', covariates, waves: [['y1'], ['y2']] },
  truth: { mean: 1.2 + 0.8 * secondWaveMean + 0.5 },
  naive: (data) => ({ mean: seenMean(data, 'y3') }),
};

export const refreshment: Design = {
  name: 'refreshment',
  description: 'A two-wave panel with dropout, and a fresh sample that has the second wave only',
  generate: (n, seed) =>
    drawUnits(n, seed, (random) => {
      const { x, y1, y2 } = panelUnit(random);
      if (bernoulli(random, 0.25)) return { sample: 'fresh', x, y1: NaN, y2 };
      return {
        sample: 'panel',
        x,
        y1,
        y2: bernoulli(random, squeezed(2 - 1.2 * Math.abs(y1) - x[2])) ? y2 : NaN,
      };
    }),
  study: {
    model: 'custom',
    regressions: {
      forecast: {
        of: 'y2',
        given: [...covariates, 'y1'],
        among: "sample == 'panel' and not isMissing(y2)",
      },
      profile: { of: 'forecast()', given: covariates, among: "sample == 'panel'" },
    },
    means: {
      mean: { of: "if(sample == 'panel', forecast(), y2)" },
      gap: { of: 'y2 - profile()', among: "sample == 'fresh'" },
    },
  },
  truth: { mean: secondWaveMean, gap: 0 },
  naive: (data) => ({ mean: seenMean(data, 'y2') }),
};

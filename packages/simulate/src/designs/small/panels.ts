import type { Design } from '../../data/design';
import { drawUnits } from '../../data/draw';

/** An event study with an effect of 1, in which the first units adopt in the last period. */
function lastPeriod(name: string, description: string, treated: number, placebos: number): Design {
  const times = Array.from({ length: placebos + 2 }, (_, period) => period + 1);
  const last = times.length;
  const before = times.slice(0, placebos).map((time) => [`event=${time - last}`, 0] as const);
  return {
    name,
    description,
    generate: (n, seed) =>
      drawUnits(n, seed, (random, id) => {
        const [cohort, level] = [id <= treated ? last : 0, random.normal()];
        let noise = random.normal();
        return times.map((time) => {
          noise = 0.6 * noise + 0.8 * random.normal();
          return { id, time, cohort, y: level + 0.2 * time + Number(time === cohort) + noise };
        });
      }),
    study: { model: 'did', unit: 'id', time: 'time', cohort: 'cohort', outcome: 'y' },
    truth: Object.fromEntries([['event=0', 1], ...before]),
  };
}

export const fourAdopters = lastPeriod(
  'four-adopters',
  'An event study with four treated units and two placebo periods',
  4,
  2,
);

export const tenPlacebos = lastPeriod(
  'ten-placebos',
  'An event study with 25 treated units and ten placebo periods',
  25,
  10,
);

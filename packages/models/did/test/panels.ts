import { createRandom } from '@riesz/core';

export interface Row {
  id: number;
  t: number;
  g: number;
  y: number;
  x: number;
  z: number;
  w: number;
  state: number;
}

export const keys = { unit: 'id', time: 't', cohort: 'g', outcome: 'y' } as const;
export const exact = { learner: 'ols', folds: 1 } as const;

/** A staggered panel in which treatment moves `x`, and `x` moves the outcome's trend. */
export function staggered({
  units = 240,
  times = [1, 2, 3, 4, 5],
  cohorts = [0, 3, 4, 5],
  absent = 0,
} = {}): Row[] {
  const random = createRandom(7);
  return Array.from({ length: units }, (_, id) => {
    const g = cohorts[id % cohorts.length];
    const [z, w, state] = [random.normal() + 0.1 * g, 1 + random.below(3), random.below(30)];
    let [x, y] = [random.normal(), random.normal()];
    return times.flatMap((t) => {
      const treated = Number(g > 0 && t >= g);
      x = 0.6 * x + 0.2 * y + 0.5 * treated + random.normal();
      y = 0.5 * y + 0.4 * x + 0.1 * z * t + treated * g + random.normal();
      return random.uniform() < absent ? [] : { id, t, g, y, x, z, w, state };
    });
  }).flat();
}

import { createRandom } from '@riesz/core';
import { effect } from '../../models/effect/src';

/** An effect of 1, where one surface in normal covariates drives both the treatment and the outcome. */
export function draw(n: number, width: number, surface: (x: number[]) => number, seed: number) {
  const random = createRandom(seed);
  const rows = Array.from({ length: n }, () => Array.from({ length: width }, random.normal));
  const covariates = rows[0].map((_, j) => `x${j}`);
  const chances = rows.map((x) => 0.1 + 0.8 / (1 + Math.exp(-2 * surface(x))));
  const d = chances.map((chance) => Number(random.uniform() < chance));
  const noise = rows.map(random.normal);
  const y = rows.map((x, i) => d[i] + surface(x) + noise[i]);
  const terms = d.map((own, i) => (own / chances[i] - (1 - own) / (1 - chances[i])) * noise[i]);
  return {
    model: effect({ outcome: 'y', treatment: 'd', covariates }),
    data: {
      ...Object.fromEntries(covariates.map((name, j) => [name, rows.map((x) => x[j])])),
      d,
      y,
    },
    oracle: {
      estimate: 1 + terms.reduce((a, b) => a + b) / n,
      se: Math.hypot(...terms) / n,
    },
  };
}

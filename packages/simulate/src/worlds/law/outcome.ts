import type { Random } from '@riesz/core';
import { normalCdf } from '../../data/draw';
import { between, pick } from './choices';
import type { State } from './states';
import type { Surface } from './surface';

/** How an outcome arises from its index, which sums all that acts on it. */
export interface Link {
  /** The outcome's mean, from the index's, when the states of the first `seen` periods are known. */
  mean(index: number, seen: number): number;
  /** The outcome, from a standard normal shock. */
  draw(index: number, terms: readonly number[], shock: number): number;
}

/** Noise with mean 0 and variance 1, from a standard normal shock: itself, heavy-tailed or skewed. */
const noises: readonly ((shock: number) => number)[] = [
  (z) => z,
  (z) => z,
  (z) => Math.sinh(0.7 * z) / Math.sqrt(Math.expm1(0.98) / 2),
  (z) => Math.expm1(0.5 * z - 0.125) / Math.sqrt(Math.expm1(0.25)),
];

/** The index plus noise, whose size may depend on a baseline term. */
export function additiveNoise(random: Random, size: number): Link {
  const noise = pick(random, noises);
  const scale = between(random, 0.6, 1.3);
  const [term, unevenness] = [random.below(size), pick(random, [0, 0.3, 0.6])];
  return {
    mean: (index) => index,
    draw: (index, terms, shock) =>
      index + scale * (1 + unevenness * Math.tanh(terms[term])) * noise(shock),
  };
}

/** The variance that the shocks of period `from` and later give to a sum of linear surfaces. */
function laterVariance(
  states: readonly State[],
  surfaces: readonly Surface[],
  from: number,
): number {
  let variance = 0;
  states.forEach(({ carry, spread }, j) => {
    let reach = 0;
    for (let period = surfaces.length - 1; period >= from; period--) {
      reach = (surfaces[period].slopes?.[j] ?? 0) + carry * reach;
      variance += (reach * spread) ** 2;
    }
  });
  return variance;
}

/** A 0/1 outcome. The surfaces must be linear, so that unseen states only widen the probit. */
export function probit(
  random: Random,
  states: readonly State[],
  surfaces: readonly Surface[],
): Link {
  const [cut, noise] = [between(random, -0.5, 1.5), between(random, 1, 1.8)];
  const widths = [...surfaces.keys(), surfaces.length].map((seen) =>
    Math.sqrt(noise ** 2 + laterVariance(states, surfaces, seen)),
  );
  return {
    mean: (index, seen) => normalCdf((index - cut) / widths[seen]),
    draw: (index, _, shock) => Number(index + noise * shock > cut),
  };
}

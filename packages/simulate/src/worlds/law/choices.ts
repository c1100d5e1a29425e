import type { Random } from '@riesz/core';

export const between = (random: Random, low: number, high: number): number =>
  low + (high - low) * random.uniform();

export const pick = <Item>(random: Random, items: readonly Item[]): Item =>
  items[random.below(items.length)];

export const sign = (random: Random): number => pick(random, [-1, 1]);

export const repeat = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

export const shuffled = <Item>(random: Random, items: readonly Item[]): Item[] =>
  random.shuffle([...items.keys()]).map((index) => items[index]);

/** The vector in the same direction that has the given length. Zero stays zero. */
export function resize(vector: readonly number[], length: number): number[] {
  const norm = Math.hypot(...vector) || 1;
  return vector.map((value) => (value * length) / norm);
}

/** Weights of the given length, on `used` of `count` places. */
export function sparseWeights(
  random: Random,
  count: number,
  used: number,
  length: number,
): number[] {
  const weights = repeat(count, (k) => (k < used ? sign(random) * between(random, 0.5, 1) : 0));
  return resize(random.shuffle(weights), length);
}

export function dot(left: readonly number[], right: readonly number[]): number {
  let total = 0;
  for (let k = 0; k < left.length; k++) total += left[k] * right[k];
  return total;
}

/** The mean and the standard deviation. */
export function moments(values: readonly number[]): { centre: number; scale: number } {
  const centre = values.reduce((total, value) => total + value, 0) / values.length;
  const deviations = values.map((value) => value - centre);
  return { centre, scale: Math.sqrt(dot(deviations, deviations) / values.length) };
}

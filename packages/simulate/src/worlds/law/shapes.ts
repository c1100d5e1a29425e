import type { Random } from '@riesz/core';
import { normalCdf } from '../../data/draw';
import { between, pick } from './choices';

/**
 * A function's mean over a normal input, which is its value when `spread` is 0. These means have
 * closed forms, and so a world's nested regressions do too.
 */
export type Shape = (centre: number, spread: number) => number;

export const line: Shape = (centre) => centre;

export function step(random: Random): Shape {
  const cut = between(random, -0.9, 0.9);
  return (centre, spread) =>
    2 * (spread === 0 ? Number(centre > cut) : normalCdf((centre - cut) / spread)) - 1;
}

/** A hinge or a V. */
export function bend(random: Random): Shape {
  const knot = between(random, -0.8, 0.8);
  const tilt = pick(random, [-1, 0, 0, 1]);
  return (centre, spread) => {
    const gap = centre - knot;
    if (spread === 0) return Math.abs(gap) + tilt * gap;
    const z = gap / spread;
    const folded = spread * Math.sqrt(2 / Math.PI) * Math.exp(-(z * z) / 2);
    return folded + gap * (2 * normalCdf(z) - 1 + tilt);
  };
}

export function wave(random: Random): Shape {
  const frequency = between(random, 1.2, 3);
  const phase = between(random, 0, 2 * Math.PI);
  return (centre, spread) =>
    Math.sin(frequency * centre + phase) * Math.exp(-((frequency * spread) ** 2) / 2);
}

export function bump(random: Random): Shape {
  const peak = between(random, -1, 1);
  const width = between(random, 0.4, 0.9);
  return (centre, spread) => {
    const variance = width ** 2 + spread ** 2;
    return (width / Math.sqrt(variance)) * Math.exp(-((centre - peak) ** 2) / (2 * variance));
  };
}

function parabola(random: Random): Shape {
  const vertex = between(random, -0.7, 0.7);
  return (centre, spread) => (centre - vertex) ** 2 + spread ** 2;
}

export const drawShape = (random: Random): Shape =>
  pick(random, [() => line, step, step, bend, bend, wave, wave, bump, parabola])(random);

/** A shape for one side of a product: centred near zero, and with light tails. */
export const drawFactor = (random: Random): Shape =>
  pick(random, [() => line, () => line, step, wave])(random);

import { createRandom, dot } from '@riesz/core';
import { expect, test } from 'vitest';
import { indicator } from '../../src/gp/factors';
import { evaluate, totals } from '../../src/gp/features';
import { momentsOn } from '../../src/gp/gram';
import { describeInputs } from '../../src/gp/variables';
import { sketchedMoments } from '../../src/gp/weights/sketch';
import { column, numeric, pointsOf } from '../linear/problems';

const n = 30_000;
const random = createRandom(1);
const skewed = column(n, () => Math.exp(1.5 * random.normal()));
const noise = column(n, random.normal);
const points = pointsOf([numeric('x', skewed), numeric('z', noise)]);
const axes = describeInputs(points);
const [across, down] = axes.map(({ curve }) => curve.factors.slice(0, 14));
const smooth = [[], ...across.flatMap((first) => down.map((second) => [first, second]))];
const tail = [...noise].sort((a, b) => b - a);

test.each([
  ['products of curves', smooth],
  ['slopes in a long tail', [...smooth, ...down.map((wave) => [...axes[0].line.factors, wave])]],
  [
    'steps that a sketch mostly misses',
    [...smooth, ...tail.slice(1, 150).map((at, k) => [indicator(1, 'step', at, (k + 1) / n)])],
  ],
])('weights from a sketch are near those from the whole matrix: %s', (_, features) => {
  const design = { axes, features };
  const weights = column(n, () => 0.5 + random.uniform());
  const needed = column(n, (i) => 1 + Math.exp(noise[i] / 2) * +(skewed[i] > 1));
  const linear = totals(design, points, needed);
  const ridge = column(features.length, () => 1);
  const [exact, near] = [momentsOn(points, weights), sketchedMoments(axes, points, weights)].map(
    (moments) => evaluate(design, moments.solve(design, ridge, linear), points),
  );
  const errors = near.map((value, i) => value - exact[i]);
  expect(Math.sqrt(dot(errors, errors) / dot(exact, exact))).toBeLessThan(0.005);
  // Revenue is noisiest in its tail, so errors there count the most.
  const [noisy, whole] = [errors, exact].map((own) => own.map((value, i) => value * skewed[i]));
  expect(Math.sqrt(dot(noisy, noisy) / dot(whole, whole))).toBeLessThan(0.01);
});

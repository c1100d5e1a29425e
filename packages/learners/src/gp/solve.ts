import { gather, type Points, positionsWhere, type Problem, sum, takePoints } from '@riesz/core';
import { solveRidge } from '../simd/triangular';
import { designEffect } from './clustering';
import { expand } from './components';
import { evaluate, gram, totals } from './features';
import { withIndex } from './single-index';
import { type Kernel, kishScale } from './learn';
import { mostFeatures, NEGLIGIBLE, ridgeFor } from './likelihood';

/** A representer is solved once, and what it leaves out is bias, so it has more features. */
const FINER = 1.5;

/**
 * Minimises the problem's loss plus `penalty` times the kernel's norm. The points have the kernel's
 * index, and so must those that it predicts at.
 */
export function solveInKernel(
  { variables, components, noise, clustering }: Kernel,
  { role, points, q, l }: Problem,
  penalty: number,
): { predict(points: Points): Float64Array; features: number } {
  const scale = kishScale(q);
  const size = scale * sum(q);
  const least = (NEGLIGIBLE * penalty * noise) / size;
  const priors = expand(
    components,
    least,
    mostFeatures(size, variables.length) * (role === 'regression' ? 1 : FINER),
  );
  const design = { axes: variables, features: priors.map(({ feature }) => feature) };
  const observed = positionsWhere(q.length, (j) => q[j] > 0);
  const weights = gather(q, observed).map((weight) => weight * scale);
  const matrix = gram(design, takePoints(points, observed), weights);
  // A target's mean and scale are taken out, so that single precision is spent on what varies.
  const mean = role === 'regression' ? sum(l) / sum(q) : 0;
  const centred = l.map((value, j) => (value - mean * q[j]) * scale);
  const unit = centred.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const linear = totals(
    design,
    points,
    centred.map((value) => value / unit),
  );
  const variances = priors.map(
    ({ variance, feature }) => variance / designEffect(clustering, feature),
  );
  const { solution } = solveRidge(matrix, ridgeFor(matrix, variances, penalty * noise), linear);
  return {
    features: priors.length,
    predict: (at) => evaluate(design, solution, at).map((value) => mean + unit * value),
  };
}

/** The points as the kernel reads them. */
export const widen = ({ variables, index }: Kernel, points: Points): Points =>
  index ? withIndex(variables, index, points) : points;

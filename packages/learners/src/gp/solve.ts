import { gather, type Points, positionsWhere, type Problem, sum, takePoints } from '@riesz/core';
import { solveRidge } from '../simd/triangular';
import { evaluate, gram, totals } from './features';
import { withIndex } from './single-index';
import { type Kernel, kishScale } from './learn';
import { mostFeatures, NEGLIGIBLE, ridgeFor } from './likelihood';

/** Minimises the problem's loss plus `penalty` times the kernel's norm. Returns the function. */
export function solveInKernel(
  { axes, features, ratios, index }: Kernel,
  { role, points: plain, q, l }: Problem,
  penalty: number,
): { predict(points: Points): Float64Array; features: number } {
  const widen = (at: Points): Points => (index ? withIndex(axes, index, at) : at);
  const points = widen(plain);
  const scale = kishScale(q);
  const size = scale * sum(q);
  const kept = ratios
    .filter((ratio) => ratio * size > NEGLIGIBLE * penalty)
    .slice(0, mostFeatures(size, axes.length));
  const design = { axes, features: features.slice(0, kept.length) };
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
  const { solution } = solveRidge(matrix, ridgeFor(matrix, kept, penalty), linear);
  return {
    features: kept.length,
    predict: (at) => evaluate(design, solution, widen(at)).map((value) => mean + unit * value),
  };
}

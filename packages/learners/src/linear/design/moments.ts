import { type Problem, unitDraw } from '@riesz/core';
import type { Basis } from './basis';
import { type Block, createBlock, readBlock } from './block';
import type { Placement } from './design';
import { addProducts } from './products';

/** All that the squared loss needs of some points: `Σ q b bᵀ` and `Σ l b`. */
export interface Moments {
  readonly gram: Float64Array;
  readonly linear: Float64Array;
}

/** A split of the units at random into `count` folds. */
export interface Folds {
  readonly count: number;
  readonly seed: number;
}

export type Weighted = Pick<Problem, 'points' | 'q' | 'l' | 'units'>;

const WHOLE: Folds = { count: 1, seed: 0 };

export function emptyMoments(size: number): Moments {
  return { gram: new Float64Array(size * size), linear: new Float64Array(size) };
}

/**
 * The moments of each fold and group, in one pass. Each stretch of points is sorted by fold, group
 * and whether `q` is zero, so that products run over neighbouring memory.
 */
export function accumulate(
  layout: Placement,
  problem: Weighted,
  folds: Folds = WHOLE,
): Moments[][] {
  const { basis, groups } = layout;
  const moments = Array.from({ length: folds.count * groups }, () => emptyMoments(basis.size));
  const total = problem.q.length;
  const block = createBlock(basis, Math.min(total, 2056));
  const [keys, positions] = [new Int32Array(block.stride), new Int32Array(block.stride)];
  const [q, l] = [new Float64Array(block.stride), new Float64Array(block.stride)];
  const ends = new Int32Array(2 * folds.count * (groups + 1) + 1);
  for (let start = 0; start < total; start += block.stride) {
    const length = Math.min(block.stride, total - start);
    sortStretch(layout, problem, folds, start, length, keys, ends, positions);
    const used = moments.length && ends[2 * moments.length - 1];
    readBlock(basis, problem.points, positions, used, block);
    for (let i = 0; i < used; i++) {
      q[i] = problem.q[positions[i]];
      l[i] = problem.l[positions[i]];
    }
    for (let m = 0, from = 0; m < moments.length; from = ends[2 * m++ + 1]) {
      addLinear(basis, block, l, from, ends[2 * m + 1], moments[m].linear);
      if (ends[2 * m] > from) addGram(basis, block, q, from, ends[2 * m], moments[m].gram);
    }
  }
  for (const entry of moments) finish(basis, entry);
  return Array.from({ length: folds.count }, (_, fold) =>
    Array.from({ length: groups }, (_, group) => moments[group * folds.count + fold]),
  );
}

/** A counting sort, after which `ends[key]` is where that key's positions end. */
function sortStretch(
  { groupOfCell, cellOfPoint }: Placement,
  { q, units }: Weighted,
  { count, seed }: Folds,
  start: number,
  length: number,
  keys: Int32Array,
  ends: Int32Array,
  positions: Int32Array,
): void {
  ends.fill(0);
  for (let i = 0, j = start; i < length; i++, j++) {
    const fold = count > 1 ? (unitDraw(seed, units[j]) * count) | 0 : 0;
    const key = 2 * (groupOfCell[cellOfPoint[j] + 1] * count + fold) + +(q[j] === 0);
    keys[i] = key;
    ends[key + 1]++;
  }
  for (let key = 1; key < ends.length; key++) ends[key] += ends[key - 1];
  for (let i = 0; i < length; i++) positions[ends[keys[i]]++] = start + i;
}

function addLinear(
  { dense, factors }: Basis,
  { values, dummies, stride }: Block,
  l: Float64Array,
  from: number,
  to: number,
  linear: Float64Array,
): void {
  for (let k = 0; k < dense; k++) {
    let total = 0;
    for (let i = from, at = k * stride + from; i < to; i++, at++) total += l[i] * values[at];
    linear[k] += total;
  }
  for (let f = 0; f < factors.length; f++) {
    for (let i = from; i < to; i++) {
      if (dummies[f * stride + i] >= 0) linear[dummies[f * stride + i]] += l[i];
    }
  }
}

/** Adds to the lower triangle, and spoils these rows of the block and of `q`. */
function addGram(
  { dense, size, factors }: Basis,
  { values, dummies, stride }: Block,
  q: Float64Array,
  from: number,
  to: number,
  gram: Float64Array,
): void {
  for (let f = 0; f < factors.length; f++) {
    for (let i = from; i < to; i++) {
      const row = dummies[f * stride + i] * size;
      if (row < 0) continue;
      for (let k = 0; k < dense; k++) gram[row + k] += q[i] * values[k * stride + i];
      for (let e = 0; e <= f; e++) {
        if (dummies[e * stride + i] >= 0) gram[row + dummies[e * stride + i]] += q[i];
      }
    }
  }
  let equal = from;
  while (equal < to && q[equal] === q[from]) equal++;
  if (equal < to) {
    for (let i = from; i < to; i++) q[i] = Math.sqrt(q[i]);
    for (let k = 0; k < dense; k++) for (let i = from; i < to; i++) values[k * stride + i] *= q[i];
  }
  addProducts(values, stride, dense, from, to, equal < to ? 1 : q[from], gram, size);
}

/** Mirrors the triangle, and clears inputs that differ from their centre by rounding alone. */
function finish({ size, lines }: Basis, { gram, linear }: Moments): void {
  for (let a = 0; a < size; a++)
    for (let b = 0; b < a; b++) gram[b * size + a] = gram[a * size + b];
  lines.forEach(({ centre, scale }, line) => {
    const k = line + 1;
    if (gram[0] === 0 || gram[k * size + k] > gram[0] * (1e-14 * centre * scale) ** 2) return;
    for (let a = 0; a < size; a++) gram[k * size + a] = gram[a * size + k] = 0;
    linear[k] = 0;
  });
}

/** The moments of several sets of points together. */
export function pool(parts: readonly Moments[], size: number): Moments {
  if (parts.length === 1) return parts[0];
  const { gram, linear } = emptyMoments(size);
  for (const part of parts) {
    for (let i = 0; i < gram.length; i++) gram[i] += part.gram[i];
    for (let i = 0; i < size; i++) linear[i] += part.linear[i];
  }
  return { gram, linear };
}

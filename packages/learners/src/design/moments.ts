import { type Problem, slicePoints } from '@riesz/core';
import { scatter } from '@riesz/core/columns';
import { withProducts } from '../simd/gram';
import type { Basis } from './basis';
import { type Block, createBlock, readBlock } from './block';
import type { Placement } from './design';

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

function emptyMoments(size: number): Moments {
  return { gram: new Float64Array(size * size), linear: new Float64Array(size) };
}

/**
 * The moments of each fold and group, in one pass. Each stretch of points is sorted by fold, group
 * and whether `q` is zero, so that products run over neighbouring memory.
 */
export function accumulate(
  design: Placement,
  problem: Weighted,
  folds: Folds = WHOLE,
): Moments[][] {
  const { basis, groups } = design;
  const moments = Array.from({ length: folds.count * groups }, () => emptyMoments(basis.size));
  const total = problem.q.length;
  const stride = Math.min(total, 2056);
  const room = new Int32Array(stride);
  const q = new Float64Array(stride);
  const ends = new Int32Array(2 * folds.count * (groups + 1) + 1);
  const { dense, size } = basis;
  // Products are summed in units of one point's weight, so that equal weights need no scaling.
  const unit = problem.q.find((weight) => weight > 0) ?? 1;
  withProducts(dense + 1, stride, moments.length, (products) => {
    const block = createBlock(basis, stride, products.values);
    // As one more column, `l` gets its products with the rest.
    const l = products.values.subarray(dense * stride);
    for (let start = 0; start < total; start += stride) {
      const end = Math.min(start + stride, total);
      const slots = room.subarray(0, end - start);
      writeKeys(design, problem, folds, start, slots);
      sortKeys(slots, ends);
      const used = moments.length && ends[2 * moments.length - 1];
      readBlock(basis, slicePoints(problem.points, start, end), slots, used, block);
      scatter(problem.q.subarray(start, end), slots, q);
      scatter(problem.l.subarray(start, end), slots, l);
      for (let m = 0, from = 0; m < moments.length; from = ends[2 * m++ + 1]) {
        const [observed, to] = [ends[2 * m], ends[2 * m + 1]];
        addDummies(basis, block, q, l, from, to, moments[m]);
        addLinear(dense, block, l, observed, to, moments[m].linear);
        weigh(dense, block, q, unit, from, observed);
        products.add(m, from, observed);
      }
    }
    const { sums, width } = products;
    moments.forEach(({ gram, linear }, m) => {
      for (let a = 0; a < dense; a++) {
        linear[a] += sums[(m * width + dense) * width + a];
        for (let b = 0; b <= a; b++) gram[a * size + b] = unit * sums[(m * width + a) * width + b];
      }
    });
  });
  for (const entry of moments) finish(basis, entry);
  return Array.from({ length: folds.count }, (_, fold) =>
    Array.from({ length: groups }, (_, group) => moments[group * folds.count + fold]),
  );
}

/** The key of each point from `start` on: its group, then its fold, then whether `q` is zero. */
function writeKeys(
  { groupOfCell, cellOfPoint }: Placement,
  { q, units }: Weighted,
  { count, seed }: Folds,
  start: number,
  keys: Int32Array,
): void {
  const salt = seed | 0;
  for (let i = 0, j = start; i < keys.length; i++, j++) {
    // A hash of the unit in whole numbers, which is several times cheaper here than `unitDraw`.
    let bits = Math.imul(units[j] ^ salt, 0x9e3779b1);
    bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    const fold = Math.imul(bits >>> 16, count) >> 16;
    keys[i] = ((Math.imul(groupOfCell[cellOfPoint[j] + 1], count) + fold) << 1) | +(q[j] === 0);
  }
}

/** Replaces each key by its place in sorted order. `ends[key]` is then where that key's places end. */
function sortKeys(keys: Int32Array, ends: Int32Array): void {
  ends.fill(0);
  for (let i = 0; i < keys.length; i++) ends[keys[i] + 1]++;
  for (let key = 1; key < ends.length; key++) ends[key] += ends[key - 1];
  for (let i = 0; i < keys.length; i++) keys[i] = ends[keys[i]]++;
}

function addLinear(
  dense: number,
  { values, stride }: Block,
  l: Float64Array,
  from: number,
  to: number,
  linear: Float64Array,
): void {
  // Two columns at a time, the last one twice if need be.
  for (let k = 0; k < dense && from < to; k += 2) {
    const gap = k + 1 < dense ? stride : 0;
    let first = 0;
    let second = 0;
    for (let i = from, at = k * stride + from; i < to; i++, at++) {
      first += l[i] * values[at];
      second += l[i] * values[at + gap];
    }
    linear[k] += first;
    if (gap > 0) linear[k + 1] += second;
  }
}

/** The dummies' part of the lower triangle and of the linear term, one addition for each 1. */
function addDummies(
  { dense, size, factors }: Basis,
  { values, dummies, stride }: Block,
  q: Float64Array,
  l: Float64Array,
  from: number,
  to: number,
  { gram, linear }: Moments,
): void {
  for (let f = 0; f < factors.length; f++) {
    for (let i = from; i < to; i++) {
      const feature = dummies[f * stride + i];
      if (feature < 0) continue;
      linear[feature] += l[i];
      if (q[i] === 0) continue;
      const row = feature * size;
      for (let k = 0; k < dense; k++) gram[row + k] += q[i] * values[k * stride + i];
      for (let e = 0; e <= f; e++) {
        if (dummies[e * stride + i] >= 0) gram[row + dummies[e * stride + i]] += q[i];
      }
    }
  }
}

/** Multiplies the features by the root of `q / unit`, and divides `l` by it. It spoils `q`. */
function weigh(
  dense: number,
  { values, stride }: Block,
  q: Float64Array,
  unit: number,
  from: number,
  to: number,
): void {
  while (from < to && q[from] === unit) from++;
  for (let i = from; i < to; i++) {
    q[i] = Math.sqrt(q[i] / unit);
    values[dense * stride + i] /= q[i];
  }
  for (let k = 0; k < dense; k++) for (let i = from; i < to; i++) values[k * stride + i] *= q[i];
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

/** A linear fit is one pass over its rows for these moments: so many microseconds a value. */
export const LINEAR_COST = 0.03;

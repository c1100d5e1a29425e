import { allRows, type Points, slicePoints } from '@riesz/core';
import type { Basis, Line } from './basis';

/** The features of a few points. The whole design matrix never exists. */
export interface Block {
  /** The most points that it holds, and the distance between its columns. */
  readonly stride: number;
  /** Dense feature `k` of point `i` is at `k * stride + i`. */
  readonly values: Float64Array;
  /** Factor `f`'s feature that is 1 for point `i`, or -1, is at `f * stride + i`. */
  readonly dummies: Int32Array;
}

export function createBlock(
  basis: Basis,
  stride: number,
  values: Float64Array = new Float64Array(basis.dense * stride),
): Block {
  return {
    stride,
    values,
    dummies: new Int32Array(basis.factors.length * stride),
  };
}

function readLine(
  { input, level, centre, scale }: Line,
  { inputs, rows, replaced }: Points,
  slots: Int32Array,
  into: Float64Array,
  offset: number,
): void {
  const [observed, set] = [inputs[input].values, replaced[input]];
  for (let i = 0; i < rows.length; i++) {
    const value = set === undefined ? observed[rows[i]] : set[i];
    into[offset + slots[i]] = ((level === undefined ? value : +(value === level)) - centre) * scale;
  }
}

/** Whether lines `from` to `from + 3` are numeric and as observed, and so can be read together. */
function isPlainQuartet({ lines }: Basis, { replaced }: Points, from: number): boolean {
  for (let k = from; k < from + 4; k++) {
    if (k >= lines.length || lines[k].level !== undefined || replaced[lines[k].input]) return false;
  }
  return true;
}

function readQuartet(
  { lines }: Basis,
  { inputs, rows }: Points,
  from: number,
  slots: Int32Array,
  { stride, values }: Block,
): void {
  const [a, b, c, d] = lines.slice(from, from + 4);
  // prettier-ignore
  const xa = inputs[a.input].values, xb = inputs[b.input].values, xc = inputs[c.input].values, xd = inputs[d.input].values,
    ca = +a.centre, cb = +b.centre, cc = +c.centre, cd = +d.centre,
    sa = +a.scale, sb = +b.scale, sc = +c.scale, sd = +d.scale;
  const [va, vb, vc, vd] = [1, 2, 3, 4].map((k) => values.subarray((from + k) * stride));
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    const at = slots[i];
    va[at] = (xa[row] - ca) * sa;
    vb[at] = (xb[row] - cb) * sb;
    vc[at] = (xc[row] - cc) * sc;
    vd[at] = (xd[row] - cd) * sd;
  }
}

/**
 * Fills a block with the features of some points, putting point `i` in place `slots[i]`. The frame,
 * which is too large for the cache, is thereby read in order however the block is sorted. Only the
 * first `length` places are sure to be complete.
 */
export function readBlock(
  basis: Basis,
  points: Points,
  slots: Int32Array,
  length: number,
  block: Block,
): void {
  const { stride, values, dummies } = block;
  const { rows } = points;
  values.fill(1, 0, length);
  for (let k = 0; k < basis.lines.length;) {
    const together = isPlainQuartet(basis, points, k);
    if (together) readQuartet(basis, points, k, slots, block);
    else readLine(basis.lines[k], points, slots, values, (k + 1) * stride);
    k += together ? 4 : 1;
  }
  let offset = (basis.lines.length + 1) * stride;
  for (const { of, curves } of basis.curves) {
    curves.write(values, of * stride, offset, stride, length);
    offset += curves.count * stride;
  }
  for (const pair of basis.products) {
    const a = pair[0] * stride;
    const b = pair[1] * stride;
    for (let i = 0; i < length; i++) values[offset + i] = values[a + i] * values[b + i];
    offset += stride;
  }
  for (const bumps of basis.bumps) {
    bumps.write(values, offset, stride, length);
    offset += bumps.count * stride;
  }
  basis.factors.forEach(({ input, features }, f) => {
    const [observed, set] = [points.inputs[input].values, points.replaced[input]];
    for (let i = 0; i < rows.length; i++) {
      dummies[f * stride + slots[i]] =
        features[(set === undefined ? observed[rows[i]] : set[i]) | 0];
    }
  });
}

/** Visits all the points in order, a block at a time. */
export function eachBlock(
  basis: Basis,
  points: Points,
  visit: (block: Block, start: number, length: number) => void,
  block: Block = createBlock(basis, Math.min(points.rows.length, 264)),
): void {
  const total = points.rows.length;
  const inOrder = allRows(block.stride);
  for (let start = 0; start < total; start += block.stride) {
    const length = Math.min(block.stride, total - start);
    readBlock(basis, slicePoints(points, start, start + length), inOrder, length, block);
    visit(block, start, length);
  }
}

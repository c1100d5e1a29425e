import type { Points } from '@riesz/core';
import type { Basis, Line } from './basis';

/** The features of a few points. The whole design matrix never exists. */
export interface Block {
  /** The most points that it holds, and the distance between its columns. */
  readonly stride: number;
  /** Dense feature `k` of point `i` is at `k * stride + i`. */
  readonly values: Float64Array;
  /** Factor `f`'s feature that is 1 for point `i`, or -1, is at `f * stride + i`. */
  readonly dummies: Int32Array;
  readonly rows: Int32Array;
}

export function createBlock(basis: Basis, stride: number): Block {
  return {
    stride,
    values: new Float64Array(basis.dense * stride),
    dummies: new Int32Array(basis.factors.length * stride),
    rows: new Int32Array(stride),
  };
}

function readLine(
  { level, centre, scale }: Line,
  source: Float64Array,
  at: Int32Array,
  length: number,
  into: Float64Array,
  offset: number,
): void {
  if (level === undefined) {
    for (let i = 0; i < length; i++) into[offset + i] = (source[at[i]] - centre) * scale;
  } else {
    for (let i = 0; i < length; i++) into[offset + i] = +(source[at[i]] === level) - centre;
  }
}

/** Fills a block with the features of the points at the first `length` of `positions`. */
export function readBlock(
  basis: Basis,
  points: Points,
  positions: Int32Array,
  length: number,
  { stride, values, dummies, rows }: Block,
): void {
  const frameRows = points.rows;
  for (let i = 0; i < length; i++) rows[i] = frameRows[positions[i]];
  values.fill(1, 0, length);
  let offset = stride;
  for (const line of basis.lines) {
    const replaced = points.replaced[line.input];
    const source = replaced ?? points.inputs[line.input].values;
    readLine(line, source, replaced ? positions : rows, length, values, offset);
    offset += stride;
  }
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
    const replaced = points.replaced[input];
    const source = replaced ?? points.inputs[input].values;
    const at = replaced ? positions : rows;
    for (let i = 0; i < length; i++) dummies[f * stride + i] = features[source[at[i]] | 0];
  });
}

/** Visits all the points in order, a block at a time. */
export function eachBlock(
  basis: Basis,
  points: Points,
  visit: (block: Block, start: number, length: number) => void,
): void {
  const total = points.rows.length;
  const block = createBlock(basis, Math.min(total, 264));
  const positions = new Int32Array(block.stride);
  for (let start = 0; start < total; start += block.stride) {
    const length = Math.min(block.stride, total - start);
    for (let i = 0; i < length; i++) positions[i] = start + i;
    readBlock(basis, points, positions, length, block);
    visit(block, start, length);
  }
}

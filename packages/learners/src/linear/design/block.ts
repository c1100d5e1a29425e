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

export function createBlock(
  basis: Basis,
  stride: number,
  values: Float64Array = new Float64Array(basis.dense * stride),
): Block {
  return {
    stride,
    values,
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

/** Whether lines `from` to `from + 3` are numeric and as observed, and so can be read together. */
function isPlainQuartet({ lines }: Basis, { replaced }: Points, from: number): boolean {
  for (let k = from; k < from + 4; k++) {
    if (k >= lines.length || lines[k].level !== undefined || replaced[lines[k].input]) return false;
  }
  return true;
}

function readQuartet(
  { lines }: Basis,
  { inputs }: Points,
  from: number,
  length: number,
  { stride, values, rows }: Block,
): void {
  const [a, b, c, d] = lines.slice(from, from + 4);
  // prettier-ignore
  const xa = inputs[a.input].values, xb = inputs[b.input].values, xc = inputs[c.input].values, xd = inputs[d.input].values,
    ca = +a.centre, cb = +b.centre, cc = +c.centre, cd = +d.centre,
    sa = +a.scale, sb = +b.scale, sc = +c.scale, sd = +d.scale;
  for (let i = 0, at = (from + 1) * stride; i < length; i++, at++) {
    const row = rows[i];
    values[at] = (xa[row] - ca) * sa;
    values[at + stride] = (xb[row] - cb) * sb;
    values[at + 2 * stride] = (xc[row] - cc) * sc;
    values[at + 3 * stride] = (xd[row] - cd) * sd;
  }
}

/** Fills a block with the features of the points at the first `length` of `positions`. */
export function readBlock(
  basis: Basis,
  points: Points,
  positions: Int32Array,
  length: number,
  block: Block,
): void {
  const { stride, values, dummies, rows } = block;
  const frameRows = points.rows;
  for (let i = 0; i < length; i++) rows[i] = frameRows[positions[i]];
  values.fill(1, 0, length);
  for (let k = 0; k < basis.lines.length; k++) {
    if (isPlainQuartet(basis, points, k)) {
      readQuartet(basis, points, k, length, block);
      k += 3;
      continue;
    }
    const line = basis.lines[k];
    const replaced = points.replaced[line.input];
    const source = replaced ?? points.inputs[line.input].values;
    readLine(line, source, replaced ? positions : rows, length, values, (k + 1) * stride);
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
  block: Block = createBlock(basis, Math.min(points.rows.length, 264)),
): void {
  const total = points.rows.length;
  const positions = new Int32Array(block.stride);
  for (let start = 0; start < total; start += block.stride) {
    const length = Math.min(block.stride, total - start);
    for (let i = 0; i < length; i++) positions[i] = start + i;
    readBlock(basis, points, positions, length, block);
    visit(block, start, length);
  }
}

import type { Grid } from './grid';

/**
 * Binned points, and two numbers for each, side by side: its pull (`l − q g` under the squared
 * loss) and its mass (`q`). Moving a set of points by Σ pull / Σ mass lowers the loss by
 * (Σ pull)² / Σ mass. A histogram holds the same pairs, summed by input and bin.
 */
export interface Sample {
  readonly grid: Grid;
  readonly codes: Uint8Array;
  readonly pairs: Float64Array;
}

/** Sums the points `order[start..end]` into the bins of every input. */
export function fillAll(
  { grid, pairs }: Sample,
  words: Int32Array,
  order: Int32Array,
  start: number,
  end: number,
  into: Float64Array,
): void {
  const { offsets } = grid;
  const perPoint = grid.width >> 2;
  into.fill(0);
  for (let i = start; i < end; i++) {
    const point = order[i];
    const pull = pairs[2 * point];
    const mass = pairs[2 * point + 1];
    for (let k = 0, at = point * perPoint, stop = at + perPoint; at < stop; at++, k += 4) {
      const word = words[at];
      const a = (offsets[k] + ((word & 255) << 1)) | 0;
      const b = (offsets[k + 1] + ((word >> 7) & 510)) | 0;
      const c = (offsets[k + 2] + ((word >> 15) & 510)) | 0;
      const d = (offsets[k + 3] + ((word >> 23) & 510)) | 0;
      into[a] += pull;
      into[a | 1] += mass;
      into[b] += pull;
      into[b | 1] += mass;
      into[c] += pull;
      into[c | 1] += mass;
      into[d] += pull;
      into[d | 1] += mass;
    }
  }
}

/** The same for one input, leaving the others' bins as they are. */
export function fillOne(
  { grid: { offsets }, pairs }: Sample,
  input: number,
  column: Uint8Array,
  order: Int32Array,
  start: number,
  end: number,
  into: Float64Array,
): void {
  const first = offsets[input];
  for (let at = first, stop = offsets[input + 1]; at < stop; at++) into[at] = 0;
  for (let i = start; i < end; i++) {
    const point = order[i];
    const at = first + (column[point] << 1);
    into[at] += pairs[2 * point];
    into[at | 1] += pairs[2 * point + 1];
  }
}

/** The total pull (`part` 0) or mass (1) of the given points. */
export function totalOf({ pairs }: Sample, positions: Int32Array, part: 0 | 1): number {
  let total = 0;
  for (let i = 0; i < positions.length; i++) total += pairs[2 * positions[i] + part];
  return total;
}

/** Turns a parent's histogram into that of one child, given the other's. */
export function subtract(parent: Float64Array, child: Float64Array): void {
  for (let at = 0; at < parent.length; at++) parent[at] -= child[at];
}

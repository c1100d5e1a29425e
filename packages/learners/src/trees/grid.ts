import type { FitContext, Points } from '@riesz/core';
import { type Bins, binColumn } from './bins';

/** The inputs that trees may split on, and their bins. A tree knows them by position here. */
export interface Grid {
  /** Each one's position among the problem's inputs. */
  readonly inputs: readonly number[];
  readonly bins: readonly Bins[];
  /** Bytes a point: the number of inputs, rounded up so that four can be read at once. */
  readonly width: number;
  /** Where each input's bins begin in a histogram; the last entry is the histogram's length. */
  readonly offsets: Int32Array;
}

export function createGrid(
  points: Points,
  candidates: readonly number[],
  most: number,
  cache: FitContext['cache'],
): Grid {
  const binsAt = (input: number): Bins => binColumn(points.inputs[input], most, cache);
  const inputs = candidates.filter((input) => binsAt(input).count > 1);
  const bins = inputs.map(binsAt);
  const width = 4 * Math.ceil(inputs.length / 4);
  const offsets = new Int32Array(width + 1);
  for (let k = 0; k < width; k++) offsets[k + 1] = offsets[k] + 2 * (bins[k]?.count ?? 1);
  return { inputs, bins, width, offsets };
}

/** So many points, as `encode` gives them. */
export interface Binned {
  readonly grid: Grid;
  readonly codes: Uint8Array;
  readonly count: number;
}

const BLOCK = 4096;

/** The bins of each point, point after point. */
export function encode({ inputs, bins, width }: Grid, { rows, replaced }: Points): Uint8Array {
  const codes = new Uint8Array(rows.length * width);
  // In blocks, so that what is being written stays in the processor's cache.
  for (let start = 0; start < rows.length; start += BLOCK) {
    const end = Math.min(start + BLOCK, rows.length);
    for (let k = 0; k < inputs.length; k++) {
      const values = replaced[inputs[k]];
      const { findBin, codes: observed } = bins[k];
      if (values) for (let j = start; j < end; j++) codes[j * width + k] = findBin(values[j]);
      else for (let j = start; j < end; j++) codes[j * width + k] = observed[rows[j]];
    }
  }
  return codes;
}

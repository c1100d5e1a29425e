import type { Column, FitContext } from '@riesz/core';

/** A column cut into at most 256 bins. */
export interface Bins {
  readonly count: number;
  readonly categorical: boolean;
  /** How many levels it has; a numeric column has none. */
  readonly levels: number;
  /** Of a numeric column: bin `b` holds the values above `edges[b - 1]`, up to `edges[b]`. */
  readonly edges: Float64Array;
  /** The bin of each row of the frame. */
  readonly codes: Uint8Array;
  /** The bin of any value. One outside the observed range falls in the first or the last. */
  findBin(value: number): number;
}

const SAMPLE = 16_384;
/** A value counts once for every so many rows that have it. */
const TIES = 4;

/** The values that are not missing, sorted; of a long column, a sample spread over its length. */
export function sortedSample(values: Float64Array): Float64Array {
  const present = new Float64Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++)
    if (!Number.isNaN(values[i])) present[count++] = values[i];
  if (count <= SAMPLE) return present.subarray(0, count).sort();
  // Golden-ratio steps cannot fall into rhythm with a panel's periods, as a fixed stride can.
  const sample = new Float64Array(SAMPLE);
  for (let i = 0; i < SAMPLE; i++)
    sample[i] = present[Math.floor(((i * 0.6180339887498949) % 1) * count)];
  // A rare indicator may not be in the sample, but it is one of the extremes.
  for (let i = 0; i < count; i++) {
    if (present[i] < sample[0]) sample[0] = present[i];
    if (present[i] > sample[1]) sample[1] = present[i];
  }
  return sample.sort();
}

/**
 * Edges at quantiles. Repeating a row a few times does not move them, but a value that many rows
 * have, such as zero earnings, gets a bin to itself.
 */
function quantileEdges(values: Float64Array, most: number): Float64Array {
  const sorted = sortedSample(values);
  const distinct: number[] = [];
  const middles: number[] = [];
  let total = 0;
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (end < sorted.length && sorted[end] === sorted[start]) end++;
    const weight = Math.ceil((end - start) / TIES);
    distinct.push(sorted[start]);
    middles.push(total + weight / 2);
    total += weight;
  }
  const findBin = (k: number): number =>
    distinct.length <= most ? k : Math.floor((most * middles[k]) / total);
  const edges: number[] = [];
  for (let k = 1; k < distinct.length; k++) {
    if (findBin(k) > findBin(k - 1)) edges.push(distinct[k - 1] / 2 + distinct[k] / 2);
  }
  return Float64Array.from(edges);
}

function search(edges: Float64Array, value: number): number {
  let low = 0;
  for (let count = edges.length; count > 0; count >>= 1) {
    // Arithmetic in place of a branch that could not be predicted.
    low += Number(value > edges[low + (count >> 1)]) * ((count + 1) >> 1);
  }
  return low;
}

/** Each level's bin, commonest first. The levels past `most` share the last. */
function rankLevels(values: Float64Array, levels: number, most: number): Uint8Array {
  const counts = new Float64Array(levels);
  for (let i = 0; i < values.length; i++) if (values[i] >= 0) counts[values[i]]++;
  const bins = new Uint8Array(levels);
  const order = Array.from(bins.keys());
  if (levels > most) order.sort((a, b) => counts[b] - counts[a]);
  order.forEach((level, rank) => (bins[level] = Math.min(rank, most - 1)));
  return bins;
}

function cut({ values, levels }: Column, most: number): Bins {
  const edges = levels ? new Float64Array(0) : quantileEdges(values, most);
  const ranks = levels && rankLevels(values, levels.length, 256);
  const findBin = (value: number): number => (ranks ? (ranks[value] ?? 0) : search(edges, value));
  const codes = new Uint8Array(values.length);
  for (let row = 0; row < values.length; row++) codes[row] = findBin(values[row]);
  const count = levels ? Math.min(levels.length, 256) : edges.length + 1;
  return {
    count,
    categorical: levels !== undefined,
    levels: levels?.length ?? 0,
    edges,
    codes,
    findBin,
  };
}

/** A column's bins, made once for all the fits on a frame. Categories always have up to 256. */
export function binColumn(column: Column, most: number, cache: FitContext['cache']): Bins {
  const key = `trees/bins/${column.levels ? 'levels' : most}`;
  const made = (cache.get(key) ?? new WeakMap()) as WeakMap<Float64Array, Bins>;
  const bins = made.get(column.values) ?? cut(column, most);
  cache.set(key, made.set(column.values, bins));
  return bins;
}

/** More bins place a split more exactly, but in a small sample searching them is most of the work. */
export function defaultBins(size: number): number {
  return size < 2000 ? 32 : size < 20_000 ? 64 : 256;
}

import { valueLabel } from '@riesz/core/columns';
import type { Covariate } from './balance';

/** A power of two, for the search below. Each bin holds about 3% of the needed mass. */
const BINS = 32;
const LANDMARKS_A_BIN = 8;
const MOST_NAMED = 4;

/** The shares of a cell's needed points and of its observed rows; each sums to 1. */
export interface PointShares {
  readonly need: Float64Array;
  readonly have: Float64Array;
}

/** A feature's range, cut into bins. A region is a run of them, from `first` up to `end`. */
export interface Binning {
  readonly count: number;
  /** Whether the bins are already in order of coverage, so that only runs from one end matter. */
  readonly ranked: boolean;
  /** The bin of each needed point, and of each observed row. */
  readonly needed: Int32Array;
  readonly observed: Int32Array;
  /** Where the data chose the bins' order: the logarithm of the number of runs that this one was picked from. */
  choices(first: number, end: number): number;
  describe(first: number, end: number): string;
}

/** Points at even steps through some masses, so that their quantiles are those of the masses. */
export function pickLandmarks(shares: Float64Array): Int32Array {
  const landmarks = new Int32Array(LANDMARKS_A_BIN * BINS);
  for (let k = 0, i = 0, passed = shares[0]; k < landmarks.length; k++) {
    while (passed < (k + 0.5) / landmarks.length && i < shares.length - 1) passed += shares[++i];
    landmarks[k] = i;
  }
  return landmarks;
}

function sumByLabel(codes: Float64Array, shares: Float64Array, count: number): Float64Array {
  const totals = new Float64Array(count);
  for (let i = 0; i < codes.length; i++) totals[codes[i]] += shares[i];
  return totals;
}

/** Labels in order from the worst covered to the best, so that many thin ones add up to a region. */
export function binLabels(
  { name, needed, observed }: Covariate,
  levels: readonly string[],
  { need, have }: PointShares,
): Binning {
  const [needs, haves] = [
    sumByLabel(needed, need, levels.length),
    sumByLabel(observed, have, levels.length),
  ];
  const order = [...levels.keys()]
    .filter((level) => needs[level] > 0)
    .sort((a, b) => haves[a] / needs[a] - haves[b] / needs[b] || needs[b] - needs[a]);
  const count = Math.min(BINS, order.length);
  const start = (bin: number): number => Math.ceil((bin * order.length) / count);
  // Labels that nothing needs share the last bin with the best covered.
  const bins = new Int32Array(levels.length).fill(count - 1);
  order.forEach((level, rank) => (bins[level] = Math.floor((rank * count) / order.length)));
  const subsets = [0];
  for (let k = 1; k <= order.length; k++)
    subsets.push(subsets[k - 1] + Math.log((order.length + 1 - k) / k));
  return {
    count,
    ranked: true,
    needed: new Int32Array(needed.length).map((_, i) => bins[needed[i]]),
    observed: new Int32Array(observed.length).map((_, i) => bins[observed[i]]),
    // Most sets of labels are covered evenly, and so are far from a warning: they count for half.
    choices: (first, end) => subsets[start(end) - start(first)] / 2,
    describe(first, end) {
      const labels = order.slice(start(first), start(end)).map((level) => levels[level]);
      const [named, rest] = [labels.slice(0, MOST_NAMED), labels.length - MOST_NAMED];
      if (labels.length === 1) return `${name} = ${labels[0]}`;
      return `${name} is one of ${named.join(', ')}${rest > 0 ? ` or ${rest} more` : ''}`;
    },
  };
}

function binned(values: Float64Array, edges: Float64Array): Int32Array {
  const bins = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) {
    let bin = 0;
    for (let step = BINS / 2; step > 0; step >>= 1) bin += step * +(values[i] >= edges[bin + step]);
    bins[i] = bin;
  }
  return bins;
}

/** Numbers cut at the quantiles of the needed mass. */
export function binNumbers(
  { name, column, needed, observed }: Covariate,
  landmarks: Int32Array,
): Binning {
  const sorted = new Float64Array(landmarks.length).map((_, k) => needed[landmarks[k]]).sort();
  const cuts = new Float64Array(BINS).map((_, k) => sorted[LANDMARKS_A_BIN * k]);
  // The nearest cuts outside the observed range move to its ends, so that what lies beyond is a region.
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < observed.length; i++) {
    if (observed[i] < least) least = observed[i];
    if (observed[i] > most) most = observed[i];
  }
  const below = cuts.filter((cut) => cut < least).length - 1;
  const above = cuts.findIndex((cut, k) => k > 0 && cut > most);
  if (below > 0) cuts[below] = least;
  if (above > 0) cuts[above] = most;
  // A value that is cut at twice gets a bin to itself, which ends just above it.
  const edges = cuts.map((cut, k) =>
    k === above || (k > 1 && cut === cuts[k - 1])
      ? cut + Math.max(Math.abs(cut) * 1e-15, 1e-300)
      : cut,
  );
  const shown = (k: number): string =>
    column.calendar ? valueLabel(column, cuts[k]) : String(Number(cuts[k].toPrecision(4)));
  return {
    count: BINS,
    ranked: false,
    needed: binned(needed, edges),
    observed: binned(observed, edges),
    choices: () => 0,
    describe(first, end) {
      const [open, closed] = [edges[first] > cuts[first], edges[end] > cuts[end]];
      if (end === BINS) return `${name} ${open ? '>' : '≥'} ${shown(first)}`;
      if (first > 0 && cuts[first] === cuts[end]) return `${name} = ${shown(first)}`;
      return `${first > 0 ? `${shown(first)} ${open ? '<' : '≤'} ` : ''}${name} ${closed ? '≤' : '<'} ${shown(end)}`;
    },
  };
}

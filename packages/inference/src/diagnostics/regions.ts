import { labelOf } from '@riesz/core';
import type { Feature } from './balance';

/** A power of two, for the search below. Each bin holds about 3% of the needed mass. */
const BINS = 32;

/** A feature's range, cut into bins. A region is a run of bins, or for labels a single one. */
export interface Bins {
  readonly count: number;
  /** Each value's bin. */
  of(values: Float64Array): Int32Array;
  /** In words, the bins from `first` up to `end`. */
  describe(first: number, end: number): string;
}

/** Points at even steps through some masses, so that their quantiles are those of the masses. */
export function landmarksOf(shares: Float64Array): Int32Array {
  const landmarks = new Int32Array(4 * BINS);
  for (let k = 0, i = 0, passed = shares[0]; k < landmarks.length; k++) {
    while (passed < (k + 0.5) / landmarks.length && i < shares.length - 1) passed += shares[++i];
    landmarks[k] = i;
  }
  return landmarks;
}

export function binsOf({ name, column, needed }: Feature, landmarks: Int32Array): Bins {
  const { levels } = column;
  if (levels)
    return {
      count: levels.length,
      of: (values) => Int32Array.from(values),
      describe: (first) => `${name} = ${levels[first]}`,
    };
  const sorted = new Float64Array(landmarks.length).map((_, k) => needed[landmarks[k]]).sort();
  const cuts = new Float64Array(BINS).map((_, k) => sorted[4 * k]);
  // A value that is cut at twice gets a bin to itself, which ends just above it.
  const edges = cuts.map((cut, k) =>
    k > 1 && cut === cuts[k - 1] ? cut + Math.max(Math.abs(cut) * 1e-15, 1e-300) : cut,
  );
  const shown = (k: number): string =>
    column.calendar ? labelOf(column, cuts[k]) : String(Number(cuts[k].toPrecision(4)));
  return {
    count: BINS,
    of(values) {
      const bins = new Int32Array(values.length);
      for (let i = 0; i < values.length; i++) {
        let bin = 0;
        for (let step = BINS / 2; step > 0; step >>= 1)
          bin += step * +(values[i] >= edges[bin + step]);
        bins[i] = bin;
      }
      return bins;
    },
    describe(first, end) {
      const [open, closed] = [edges[first] > cuts[first], edges[end] > cuts[end]];
      if (end === BINS) return `${name} ${open ? '>' : '≥'} ${shown(first)}`;
      if (first > 0 && cuts[first] === cuts[end]) return `${name} = ${shown(first)}`;
      return `${first > 0 ? `${shown(first)} ${open ? '<' : '≤'} ` : ''}${name} ${closed ? '≤' : '<'} ${shown(end)}`;
    },
  };
}

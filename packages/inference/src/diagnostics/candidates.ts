import type { RegionShares } from './certainty';
import type { Binning, PointShares } from './regions';

/** Sees one region, with the logarithm of the number of others that it was picked from. */
export type Visit = (shares: RegionShares, choices: number, describe: () => string) => void;

/** Two features are cut more coarsely than one. */
const SIDE = 8;
/** Two mild tails meet in a thin corner in the best of designs, so a corner must hold this much of the need. */
const LEAST_CORNER = 0.06;

/** The sums of some shares, and of their squares, in each bin. */
function tallied(
  bins: Int32Array,
  shares: Float64Array,
  count: number,
): [totals: Float64Array, squares: Float64Array] {
  const [totals, squares] = [new Float64Array(count), new Float64Array(count)];
  for (let i = 0; i < bins.length; i++) {
    totals[bins[i]] += shares[i];
    squares[bins[i]] += shares[i] * shares[i];
  }
  return [totals, squares];
}

/** Visits every run of one feature's bins but the whole. */
export function visitRuns(binning: Binning, { need, have }: PointShares, visit: Visit): void {
  const [needs, squared] = tallied(binning.needed, need, binning.count);
  const [haves] = tallied(binning.observed, have, binning.count);
  // Runs that reach neither end are the more numerous by this much.
  const inner = Math.log(binning.count / 4);
  for (let first = 0; first < binning.count; first++) {
    let [needed, squares, observed] = [0, 0, 0];
    for (let end = first + 1; end <= binning.count - Number(first === 0); end++) {
      needed += needs[end - 1];
      squares += squared[end - 1];
      observed += haves[end - 1];
      const isTail = first === 0 || end === binning.count;
      if (!isTail && binning.ranked) continue;
      const choices = binning.choices(first, end) + (isTail ? 0 : inner);
      visit({ needed, squares, observed }, choices, () => binning.describe(first, end));
    }
  }
}

/** The runs of coarse bins that reach one end of a binning, and their width in its own bins. */
function findTails({ count }: Binning): { width: number; runs: [first: number, end: number][] } {
  const width = Math.ceil(count / SIDE);
  const last = Math.ceil(count / width);
  const runs: [number, number][] = [];
  for (let cut = 1; cut < last; cut++) runs.push([0, cut], [cut, last]);
  return { width, runs };
}

/** Visits the corners of two features: where each is above, or below, some value. */
export function visitCorners(
  across: Binning,
  down: Binning,
  { need, have }: PointShares,
  visit: Visit,
): void {
  const [columns, rows] = [findTails(across), findTails(down)];
  const toGrid = (side: 'needed' | 'observed'): Int32Array => {
    const [xs, ys, grid] = [across[side], down[side], new Int32Array(across[side].length)];
    for (let i = 0; i < grid.length; i++)
      grid[i] = SIDE * ((xs[i] / columns.width) | 0) + ((ys[i] / rows.width) | 0);
    return grid;
  };
  const [needs, squared] = tallied(toGrid('needed'), need, SIDE * SIDE);
  const [haves] = tallied(toGrid('observed'), have, SIDE * SIDE);
  for (const [left, right] of columns.runs) {
    const wide = [left * columns.width, Math.min(across.count, right * columns.width)] as const;
    for (const [top, bottom] of rows.runs) {
      const tall = [top * rows.width, Math.min(down.count, bottom * rows.width)] as const;
      let [needed, squares, observed] = [0, 0, 0];
      for (let x = left; x < right; x++) {
        for (let bin = SIDE * x + top; bin < SIDE * x + bottom; bin++) {
          needed += needs[bin];
          squares += squared[bin];
          observed += haves[bin];
        }
      }
      if (needed < LEAST_CORNER) continue;
      visit(
        { needed, squares, observed },
        across.choices(wide[0], wide[1]) + down.choices(tall[0], tall[1]),
        () => `${across.describe(...wide)} and ${down.describe(...tall)}`,
      );
    }
  }
}

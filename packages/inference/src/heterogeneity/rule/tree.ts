import { sortedBy } from '../../prepare/observations';
import type { Feature } from './questions';

/** A leaf gives an arm. A split sends the rows above a feature's bin one way, and the rest the other. */
export type Tree = { readonly gain: number } & (
  | { readonly arm: number }
  | { readonly feature: number; readonly bin: number; readonly below: Tree; readonly above: Tree }
);

/** What the search sums over rows: first whether a row counts toward a leaf's size, then each arm's gain over the control. */
export type Channels = readonly Float64Array[];

const LEAST_LEAF = 20;

export function chooseArm(tree: Tree, features: readonly Feature[], row: number): number {
  if ('arm' in tree) return tree.arm;
  const isAbove = features[tree.feature].bins[row] > tree.bin;
  return chooseArm(isAbove ? tree.above : tree.below, features, row);
}

/** The tree of at most this depth with the largest total gain, by exhaustive search. */
export function searchTrees(
  features: readonly Feature[],
  channels: Channels,
  allRows: Int32Array,
  depth: number,
): Tree {
  const width = channels.length;
  const starts = [0];
  for (const { questions } of features)
    starts.push(starts[starts.length - 1] + width * (questions.length + 1));
  const [left, right] = [new Float64Array(width), new Float64Array(width)];

  /** Adds rows to a histogram, which has each channel's sum in each bin of each feature. */
  function tally(histogram: Float64Array, rows: Int32Array): Float64Array {
    features.forEach(({ bins }, f) => {
      for (let c = 0; c < width; c++) {
        const [channel, start] = [channels[c], starts[f] + c];
        for (let i = 0; i < rows.length; i++)
          histogram[start + width * bins[rows[i]]] += channel[rows[i]];
      }
    });
    return histogram;
  }

  function sumBins(histogram: Float64Array): Float64Array {
    const totals = new Float64Array(width);
    for (let at = 0; at < starts[1]; at++) totals[at % width] += histogram[at];
    return totals;
  }

  function bestGain(sums: Float64Array): number {
    let gain = 0;
    for (let arm = 1; arm < width; arm++) if (sums[arm] > gain) gain = sums[arm];
    return gain;
  }

  function leaf(sums: Float64Array): Tree {
    const gain = bestGain(sums);
    return { gain, arm: gain > 0 ? sums.indexOf(gain, 1) : 0 };
  }

  /** A split must gain more than rounding does, or it would part rows that get the same arm. */
  const beats = (gain: number, best: Tree): boolean => gain > best.gain * (1 + 1e-9);

  function stump(histogram: Float64Array): Tree {
    const totals = sumBins(histogram);
    let best = leaf(totals);
    features.forEach(({ questions }, feature) => {
      left.fill(0);
      for (let bin = 0; bin < questions.length; bin++) {
        for (let c = 0; c < width; c++) {
          left[c] += histogram[starts[feature] + width * bin + c];
          right[c] = totals[c] - left[c];
        }
        if (left[0] < LEAST_LEAF || right[0] < LEAST_LEAF) continue;
        const gain = bestGain(left) + bestGain(right);
        if (beats(gain, best)) best = { gain, feature, bin, below: leaf(left), above: leaf(right) };
      }
    });
    return best;
  }

  function search(rows: Int32Array, histogram: Float64Array, levels: number): Tree {
    if (levels === 1) return stump(histogram);
    let best = search(rows, histogram, levels - 1);
    const [size] = sumBins(histogram);
    features.forEach(({ bins, questions }, feature) => {
      const order = sortedBy(bins, questions.length + 1, rows);
      const [lower, upper] = [new Float64Array(histogram.length), histogram.slice()];
      for (let bin = 0, end = 0; bin < questions.length; bin++) {
        const start = end;
        while (end < order.length && bins[order[end]] === bin) end++;
        const [count] = sumBins(tally(lower, order.subarray(start, end)));
        if (end === start || count < LEAST_LEAF || size - count < LEAST_LEAF) continue;
        for (let at = 0; at < upper.length; at++) upper[at] = histogram[at] - lower[at];
        const below = search(order.subarray(0, end), lower, levels - 1);
        const above = search(order.subarray(end), upper, levels - 1);
        const gain = below.gain + above.gain;
        if (beats(gain, best)) best = { gain, feature, bin, below, above };
      }
    });
    return best;
  }

  return search(allRows, tally(new Float64Array(starts[features.length]), allRows), depth);
}

import { sum } from '@riesz/core';
import { countUpTo } from '@riesz/core/columns';
import type { Factor } from '../factors';
import type { Sorted } from '../sorted';
import { BINS, type Box, type Layout, moveTo, nameCut, narrow } from './conditions';

/** A box's best split, and what that explains of the squared residuals. */
export interface Split {
  readonly parent: Box;
  readonly condition: Factor;
  readonly gain: number;
}

/** Each side of a split has at least this many rows. */
const LEAST_ROWS = 8;

/** Adds some rows' values to their bins' totals. A row's bins lie side by side. */
function addToBins(
  { bins, orderings }: Layout,
  rows: Int32Array,
  values: Float64Array,
): Float64Array {
  const { length } = orderings;
  const totals = new Float64Array(length * BINS);
  // Two rows at once find their bins before either's sums are written.
  for (let i = 0; i < rows.length; i += 2) {
    const next = rows[Math.min(i + 1, rows.length - 1)];
    const value = values[rows[i]];
    const other = i + 1 < rows.length ? values[next] : 0;
    for (let k = 0, at = rows[i] * length, beside = next * length; k < length; k++) {
      const first = k * BINS + bins[at + k];
      const second = k * BINS + bins[beside + k];
      totals[first] += value;
      totals[second] += other;
    }
  }
  return totals;
}

/** The bin above which a parent splits best, among all the covariates' bins, and the gain. */
function bestBin(totals: Float64Array, weights: Float64Array): { bin: number; gain: number } {
  const weight = sum(weights.subarray(0, BINS));
  const mean = sum(totals.subarray(0, BINS)) / weight;
  let [bin, gain] = [0, 0];
  for (let first = 0; first < totals.length; first += BINS) {
    for (let at = first, total = 0, below = 0; at < first + BINS; at++) {
      total += totals[at] - mean * weights[at];
      below += weights[at];
      const above = weight - below;
      if (total * total * weight <= gain * below * above || Math.min(below, above) < LEAST_ROWS)
        continue;
      gain = (total * total * weight) / (below * above);
      bin = at;
    }
  }
  return { bin, gain };
}

/** Finds each parent's best split at the edge of a bin; the best first. */
export function createSplitter(
  layout: Layout,
): (parents: readonly Box[], residuals: Float64Array) => Split[] {
  const { q, orderings, rowsIn } = layout;
  let known = new Map<Int32Array, Float64Array>();
  return (parents, residuals) => {
    const earlier = known;
    known = new Map();
    const splits = parents.flatMap((parent) => {
      const rows = rowsIn(parent);
      const weights = earlier.get(rows) ?? addToBins(layout, rows, q);
      known.set(rows, weights);
      const { bin, gain } = bestBin(addToBins(layout, rows, residuals), weights);
      return gain > 0
        ? { parent, gain, condition: orderings[Math.floor(bin / BINS)].edges[bin % BINS] }
        : [];
    });
    return splits.sort((a, b) => b.gain - a.gain);
  };
}

/** The place at which a cut fits best, if crossing it upwards adds `jumps` to the fit. */
export function bestCut(
  { order, sorted }: Sorted,
  at: number,
  q: Float64Array,
  residuals: Float64Array,
  jumps: Float64Array,
): number {
  let loss = 0;
  let least = Infinity;
  let best = 0;
  let last = NaN;
  for (let rank = 0; rank < order.length; rank++) {
    const j = order[rank];
    const jump = jumps[j];
    if (jump === 0) continue;
    if (loss < least && sorted[rank] > last) {
      least = loss;
      best = last / 2 + sorted[rank] / 2;
    }
    loss += jump * (2 * residuals[j] + (sorted[rank] > at ? jump : -jump) * q[j]);
    last = sorted[rank];
  }
  return least < Infinity ? best : at;
}

function addAt(values: Float64Array, rows: Int32Array, added: number): void {
  for (let i = 0; i < rows.length; i++) values[rows[i]] += added;
}

/** Moves each cut to where it fits best, in all the boxes that share it, with their heights held still. */
export function moveCuts(
  { q, orderings, rowsIn }: Layout,
  given: readonly Box[],
  heights: ArrayLike<number>,
  residuals: Float64Array,
): { boxes: Box[]; residuals: Float64Array } {
  let boxes = [...given];
  const [left, jumps] = [residuals.slice(), new Float64Array(q.length)];
  const cuts = new Map(given.flat().map((own) => [nameCut(own), own]));
  for (const [name, { axis, kind, at }] of cuts) {
    const ordering = orderings.find((own) => own.axis === axis);
    if (kind === 'level' || !ordering) continue;
    const sides = boxes.map((box) => box.find((own) => nameCut(own) === name));
    const rests = boxes.map((box, k) => box.filter((own) => own !== sides[k]));
    jumps.fill(0);
    sides.forEach((side, k) => side && addAt(jumps, rowsIn(rests[k]), side.scale * heights[k]));
    const place = bestCut(ordering, at, q, left, jumps);
    const [from, to] = [at, place].map((cut) => countUpTo(ordering.sorted, cut));
    const crossing = ordering.order.subarray(Math.min(from, to), Math.max(from, to));
    for (const j of crossing) left[j] += Math.sign(to - from) * q[j] * jumps[j];
    if (crossing.some((j) => jumps[j] !== 0))
      boxes = sides.map((side, k) => (side ? narrow(rests[k], moveTo(side, place)) : boxes[k]));
  }
  return { boxes, residuals: left };
}

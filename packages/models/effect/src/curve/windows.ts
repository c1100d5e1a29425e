import { quantileAt, shorten } from '@riesz/core/columns';

/** The doses that one point of the curve is smoothed over. */
export interface Window {
  readonly dose: number;
  readonly low: number;
  readonly high: number;
}

/** The range in which windows stay, unless their own dose is outside it: the doses beyond are too thin. */
const usualRange = (sorted: Float64Array): number[] =>
  [0.025, 0.975].map((share) => quantileAt(sorted, share));

function listGaps(sorted: Float64Array): Float64Array {
  const distinct = sorted.filter((value, i) => value !== sorted[i - 1]);
  return distinct
    .subarray(1)
    .map((value, i) => value - distinct[i])
    .sort();
}

/** The spacing of the grid that the doses lie on, as whole years do, if there is one. */
export function findGrid(sorted: Float64Array): number | undefined {
  const gaps = listGaps(sorted);
  const spacing = shorten(quantileAt(gaps, 0.5), 8);
  const isMultiple = (gap: number): boolean =>
    Math.abs(gap / spacing - Math.round(gap / spacing)) < 1e-4;
  return gaps.every(isMultiple) ? spacing : undefined;
}

/** A chosen half-width, kept within the usual range and wide enough for three values of a coarse dose. */
export function limitBandwidth(sorted: Float64Array, bandwidth: number): number {
  const [low, high] = usualRange(sorted);
  const spacing = quantileAt(listGaps(sorted), 0.5);
  // A third of the window is then a short number.
  return 1.5 * shorten(Math.max(spacing, Math.min(bandwidth / 1.5, (high - low) / 3)), 2);
}

/**
 * A window about the dose. Near an end of the data it slides inward, and keeps its width. On a grid,
 * each third of it holds a whole number of the grid's doses, and its ends lie halfway between two.
 */
export function placeWindow(
  sorted: Float64Array,
  dose: number,
  bandwidth: number,
  grid = 0,
): Window {
  const [least, most] = [sorted[0] - grid / 2, sorted[sorted.length - 1] + grid / 2];
  const [from, to] = usualRange(sorted);
  const wanted = Math.min(2 * bandwidth, most - least);
  const width = grid ? 3 * grid * Math.max(1, Math.floor(wanted / (3 * grid) + 1e-6)) : wanted;
  const slide = (low: number, floor: number, ceiling: number): number =>
    Math.max(floor, Math.min(low, ceiling - width));
  const inside = slide(
    dose - width / 2,
    Math.min(from, dose) - grid / 2,
    Math.max(to, dose) + grid / 2,
  );
  const start = slide(inside, least, most);
  const low = grid ? least + grid * Math.round((start - least) / grid) : start;
  return { dose, low, high: low + width };
}

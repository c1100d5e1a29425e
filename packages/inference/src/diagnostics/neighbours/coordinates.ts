import { type Column, dot, gather, sum } from '@riesz/core';
import { affine, standardised } from '@riesz/core/columns';

/** One number for each point, and the same cut into `BINS` of about equal counts. */
export interface Coordinate {
  /** With mean 0 and variance 1. */
  readonly values: Float64Array;
  readonly bins: Uint8Array;
  /** The bins again, as cuts read them. */
  readonly ranks: Float32Array;
}

export const BINS = 32;
/** An input's quantiles and common labels come from this many of its values. */
const SAMPLED = 256;
const MOST_LABELS = 8;
/** Nearness means little in more dimensions than this. */
const MOST_COORDINATES = 16;

const sortedSample = (values: Float64Array): Float64Array =>
  new Float64Array(SAMPLED).map((_, k) => values[Math.floor((k * values.length) / SAMPLED)]).sort();

function toBins(raw: Float64Array, sorted: Float64Array): Uint8Array {
  const bins = new Uint8Array(raw.length);
  for (let i = 0; i < raw.length; i++) {
    let bin = 0;
    for (let step = BINS / 2; step > 0; step >>= 1)
      bin += step * +(raw[i] > sorted[(bin + step) * (SAMPLED / BINS) - 1]);
    bins[i] = bin;
  }
  return bins;
}

function clamp(raw: Float64Array, low: number, high: number): Float64Array {
  const values = new Float64Array(raw.length);
  for (let i = 0; i < raw.length; i++)
    values[i] = raw[i] < low ? low : raw[i] > high ? high : raw[i];
  return values;
}

function standardise(values: Float64Array): Float64Array {
  const centred = standardised(values, sum(values) / values.length);
  return affine(centred, Math.sqrt(values.length / (dot(centred, centred) || 1)));
}

/** Nothing, if the bulk of the values is constant. The tails are pulled in, so that no outlier sets the scale. */
function toCoordinates(raw: Float64Array): Coordinate[] {
  const sorted = sortedSample(raw);
  const [low, high] = [sorted[2], sorted[SAMPLED - 3]];
  if (!(high > low)) return [];
  const bins = toBins(raw, sorted);
  const values = standardise(standardised(clamp(raw, low, high), low, high - low));
  return [{ values, bins, ranks: new Float32Array(bins) }];
}

/** A number is one coordinate. A category has one for each of its commonest labels. */
export function coordinatesOf({ values, levels }: Column): Coordinate[] {
  if (!levels) return toCoordinates(values);
  const counts = new Map<number, number>();
  for (const label of sortedSample(values)) counts.set(label, (counts.get(label) ?? 0) + 1);
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, counts.size === 2 ? 1 : MOST_LABELS)
    .flatMap(([label]) => toCoordinates(values.map((value) => +(value === label))));
}

/** The sum of squares between a coordinate's octiles, beyond what chance gives, for a standardised signal. */
function dependence(bins: Uint8Array, points: Int32Array, signal: Float64Array): number {
  const [totals, counts] = [new Float64Array(BINS / 4), new Float64Array(BINS / 4)];
  for (let i = 0; i < points.length; i++) {
    const octile = bins[points[i]] >> 2;
    totals[octile] += signal[i];
    counts[octile]++;
  }
  return counts.reduce((all, count, k) => all + (count > 0 ? totals[k] ** 2 / count - 1 : 0), 0);
}

/** The coordinates on which some signals depend the most, at the points that have them. */
export function screen(
  coordinates: readonly Coordinate[],
  points: Int32Array,
  signals: readonly Float64Array[],
): readonly Coordinate[] {
  if (coordinates.length <= MOST_COORDINATES) return coordinates;
  const scaled = signals.map((signal) => standardise(gather(signal, points)));
  return coordinates
    .map((own) => ({
      own,
      score: scaled.reduce((all, signal) => all + dependence(own.bins, points, signal), 0),
    }))
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_COORDINATES)
    .map(({ own }) => own);
}

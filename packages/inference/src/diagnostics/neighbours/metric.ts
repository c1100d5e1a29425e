import { gather, type Random, sum } from '@riesz/core';
import { affine, dots, largest, standardised } from '@riesz/core/columns';
import { cholesky, solve } from '@riesz/core/matrix';
import { roundLeaves } from './partition';

// The outer product of gradients: two points are far apart if the
// target's slopes, wherever they are taken, tell them apart.

/** Each round takes its slopes in regions that are small by the last round's metric. */
const ROUNDS = 2;
const TREES = 3;
const MOST_REGIONS = 30;
/** Keeps slopes steady where coordinates hardly vary, or vary together. */
const RIDGE = 0.03;

function centredAt(values: Float64Array, points: Int32Array): Float64Array {
  const own = gather(values, points);
  const mean = sum(own) / own.length;
  for (let i = 0; i < own.length; i++) own[i] -= mean;
  return own;
}

/** A target's slope in each coordinate, among some points. */
export function fitSlopes(
  coordinates: readonly Float64Array[],
  target: Float64Array,
  points: Int32Array,
): Float64Array {
  const centred = coordinates.map((values) => centredAt(values, points));
  const { length } = centred;
  const gram = new Float64Array(length * length);
  centred.forEach((left, j) => {
    gram.set(dots(left, centred.slice(0, j + 1)), j * length);
    gram[j * length + j] += RIDGE * points.length;
  });
  return solve(cholesky(gram, length), Float64Array.from(dots(gather(target, points), centred)));
}

/** Each point's place along some slopes. */
function project(coordinates: readonly Float64Array[], slopes: Float64Array): Float32Array {
  const places = new Float32Array(coordinates[0].length);
  // Four coordinates at a time, which is twice as fast.
  for (let j = 0; j < coordinates.length; j += 4) {
    const a = coordinates[j];
    const b = coordinates[j + 1] ?? a;
    const c = coordinates[j + 2] ?? a;
    const d = coordinates[j + 3] ?? a;
    const p = slopes[j],
      q = slopes[j + 1] ?? 0,
      r = slopes[j + 2] ?? 0,
      s = slopes[j + 3] ?? 0;
    for (let i = 0; i < places.length; i++) places[i] += p * a[i] + q * b[i] + r * c[i] + s * d[i];
  }
  return places;
}

/** New coordinates for every point, in which distance follows the target of the `observed` ones. */
export function learnMetric(
  coordinates: readonly Float64Array[],
  target: Float64Array,
  observed: Int32Array,
  random: Random,
): readonly Float32Array[] {
  const size = 9 * Math.sqrt(observed.length);
  let metric = coordinates.map((values): Float32Array => new Float32Array(values));
  for (let round = 0; round < ROUNDS; round++) {
    const regions = Array.from({ length: TREES }, () => roundLeaves(observed, metric, size, random))
      .flatMap(({ points, starts, ends }) =>
        starts.map((start, k) => points.subarray(start, ends[k])),
      )
      .filter((region) => region.length > size / 4);
    const slopes = random
      .shuffle(regions)
      .slice(0, MOST_REGIONS)
      .map((region) => fitSlopes(coordinates, target, region));
    if (slopes.length === 0) break;
    // Single precision has no room for a target's own units.
    const unit = Math.max(...slopes.map(largest)) || 1;
    const scaled = slopes.map((own) => standardised(own, 0, unit));
    const typical = (j: number): number =>
      Math.hypot(...scaled.map((own) => own[j])) / Math.sqrt(slopes.length);
    metric = [
      ...scaled.map((own) => project(coordinates, own)),
      ...coordinates.map((values, j) => new Float32Array(affine(values, typical(j)))),
    ];
  }
  return metric;
}

import { gather, type Random, sum } from '@riesz/core';
import { dots } from '@riesz/core/columns';
import { factorCovariance, whitening } from '@riesz/core/matrix';
import { applied } from '../../algebra/matrices';
import { combine } from '../../score/terms';
import { roundLeaves } from './partition';

// The outer product of gradients: two points are far apart if the
// target's slopes, wherever they are taken, tell them apart.

/** Each round takes its slopes in regions that are small by the last round's metric. */
const ROUNDS = 2;
const TREES = 3;
const MOST_REGIONS = 30;
/** Keeps slopes steady where coordinates hardly vary, or vary together. */
const RIDGE = 0.03;

/** A target's slope in each coordinate, among some points. */
export function fitSlopes(
  coordinates: readonly Float64Array[],
  target: Float64Array,
  points: Int32Array,
): number[] {
  const centred = coordinates.map((values) => {
    const own = gather(values, points);
    const mean = sum(own) / own.length;
    for (let i = 0; i < own.length; i++) own[i] -= mean;
    return own;
  });
  const gram = centred.map(() => new Array<number>(centred.length).fill(0));
  centred.forEach((left, j) => {
    dots(left, centred.slice(0, j + 1)).forEach((own, k) => (gram[j][k] = gram[k][j] = own));
    gram[j][j] += RIDGE * points.length;
  });
  const [root, own] = [whitening(factorCovariance(gram)), gather(target, points)];
  return applied(root.transpose(), applied(root, dots(own, centred)));
}

/** New coordinates for every point, in which distance follows the target of the `observed` ones. */
export function learnMetric(
  coordinates: readonly Float64Array[],
  target: Float64Array,
  observed: Int32Array,
  random: Random,
): readonly Float64Array[] {
  const size = 9 * Math.sqrt(observed.length);
  let metric = coordinates;
  for (let round = 0; round < ROUNDS; round++) {
    const regions = Array.from({ length: TREES }, () => roundLeaves(observed, metric, size, random))
      .flat()
      .filter((region) => region.length > size / 4);
    const slopes = random
      .shuffle([...regions.keys()])
      .slice(0, MOST_REGIONS)
      .map((k) => fitSlopes(coordinates, target, regions[k]));
    if (slopes.length === 0) break;
    const typical = (j: number): number =>
      Math.hypot(...slopes.map((own) => own[j])) / Math.sqrt(slopes.length);
    metric = [
      ...slopes.map((own) => combine(own, coordinates)),
      ...coordinates.map((values, j) => combine([typical(j)], [values])),
    ];
  }
  return metric;
}

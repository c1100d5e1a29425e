import { allRows, type Column, createRandom, positionsWhere, unitDraw } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { combine } from '../../score/terms';
import { coordinatesOf, screen } from './coordinates';
import { fitSlopes, learnMetric } from './metric';
import { roundLeaves } from './partition';
import { honestLeaves } from './trees';

// A local average has no terms, so it shares no blind spot with a learner that searches for them.
// Neighbours are points that share leaves: of trees in a learned metric, which follow smooth surfaces
// in any direction, and of deep regression trees, which follow rules.

/** A regression's rows and the others where it is needed, in the order of their units. */
export interface Cloud {
  /** The inputs in which points can be near. */
  readonly inputs: readonly Column[];
  /** Its other inputs, which must have no say in who is near whom. */
  readonly treatments: readonly Column[];
  /** These three are zero where the regression has no row. */
  readonly target: Float64Array;
  readonly residuals: Float64Array;
  readonly weights: Float64Array;
  readonly units: Int32Array;
  /** A value at every point, from which nearness is learned in place of the target. */
  readonly guide?: Float64Array;
}

/** A linear map S from values at the regression's rows to their local averages at every point. */
export interface Smoother {
  apply(values: Float64Array): Float64Array;
  /** Sᵀ. */
  transposed(values: Float64Array): Float64Array;
}

/** Local averages of fewer rows than this are noise. */
const FEWEST_ROWS = 40;
/** A pair of points is held out of a quarter of the regression trees, so each counts this much more. */
const HONEST_WEIGHT = 4;

/** Adds to each point of a leaf its share of the values of the leaf's other units. */
function addOthers(
  leaf: Int32Array,
  weight: number,
  values: Float64Array,
  units: Int32Array,
  into: Float64Array,
): void {
  const share = weight / Math.max(leaf.length - 1, 4);
  let total = 0;
  for (let i = 0; i < leaf.length; i++) total += values[leaf[i]];
  for (let start = 0, end = 0; start < leaf.length; start = end) {
    let own = 0;
    while (end < leaf.length && units[leaf[end]] === units[leaf[start]]) own += values[leaf[end++]];
    for (let i = start; i < end; i++) into[leaf[i]] += share * (total - own);
  }
}

/** Leaves, with the weight of each kind. Nothing, if no input varies. */
function findLeaves(cloud: Cloud, observed: Int32Array): [Int32Array[], number][] | undefined {
  const { residuals, weights, units, guide } = cloud;
  if (guide) {
    const everywhere = { target: guide, residuals: guide, weights: guide.map(() => 1) };
    return findLeaves(
      { inputs: cloud.inputs, treatments: [], units, ...everywhere },
      allRows(units.length),
    );
  }
  // A missed product shows in no mean, but makes the residuals spread as its factors do.
  const signals = [cloud.target, residuals, residuals.map(Math.abs)];
  const coordinates = screen(cloud.inputs.flatMap(coordinatesOf), observed, signals);
  if (coordinates.length === 0) return undefined;
  const inputs = coordinates.map(({ values }) => values);
  const treatments = cloud.treatments.flatMap(coordinatesOf).map(({ values }) => values);
  const effects = fitSlopes([...treatments, ...inputs], cloud.target, observed);
  const target = combine(
    [1, ...treatments.map((_, j) => -effects[j])],
    [cloud.target, ...treatments],
  );

  // With more rows, leaves are larger and need fewer trees to smooth them.
  const growth = Math.cbrt(observed.length / 2000);
  const [size, trees] = [14 * growth, Math.min(16, Math.ceil(16 / growth))];
  const [random, points] = [createRandom(1), allRows(units.length)];
  const metric = learnMetric(inputs, target, observed, random);
  const [round, honest]: Int32Array[][][] = [[], []];
  const isTraining = new Uint8Array(units.length);
  for (let tree = 0; tree < trees; tree++) {
    round.push(roundLeaves(points, metric, (size * points.length) / observed.length, random));
    // Trees come in pairs, each grown on the units that the other holds out.
    for (let i = 0; i < units.length; i++)
      isTraining[i] = +(weights[i] > 0 && +(unitDraw(tree >> 1, units[i]) < 0.5) === tree % 2);
    honest.push(honestLeaves(coordinates, target, isTraining, size, random));
  }
  return [
    [round.flat(), 1],
    [honest.flat(), HONEST_WEIGHT],
  ];
}

/** Averages over each point's neighbours, never its own unit. Nothing, if the cloud has too few. */
export function createSmoother(cloud: Cloud): Smoother | undefined {
  const { weights, units } = cloud;
  const observed = positionsWhere(units.length, (i) => weights[i] > 0);
  const kinds = observed.length >= FEWEST_ROWS && findLeaves(cloud, observed);
  if (!kinds) return undefined;
  function sumOthers(values: Float64Array): Float64Array {
    const totals = new Float64Array(values.length);
    for (const [leaves, weight] of kinds || [])
      for (const leaf of leaves) addOthers(leaf, weight, values, units, totals);
    return totals;
  }
  const inverse = sumOthers(weights);
  for (let i = 0; i < inverse.length; i++) inverse[i] = inverse[i] > 0 ? 1 / inverse[i] : 0;
  return {
    apply: (values) => product(inverse, sumOthers(product(weights, values))),
    transposed: (values) => product(weights, sumOthers(product(inverse, values))),
  };
}

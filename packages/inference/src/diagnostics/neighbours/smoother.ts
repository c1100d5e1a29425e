import { allRows, type Column, createRandom, positionsWhere, unitDraw } from '@riesz/core';
import { product, squareRoots } from '@riesz/core/columns';
import { combine } from '../../score/terms';
import { coordinatesOf, screen } from './coordinates';
import { fitSlopes, learnMetric } from './metric';
import { type Leaves, roundLeaves } from './partition';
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
/** Of each kind. */
const MOST_TREES = 16;

/** Adds to each point of each leaf its share of the values of the leaf's other units. */
function addOthers(
  { points, starts, ends }: Leaves,
  weight: number,
  values: Float64Array,
  units: Int32Array,
  into: Float64Array,
): void {
  for (let k = 0; k < starts.length; k++) {
    const last = ends[k];
    const share = weight / Math.max(last - starts[k] - 1, 4);
    let total = 0;
    for (let i = starts[k]; i < last; i++) total += values[points[i]];
    for (let i = starts[k]; i < last;) {
      const unit = units[points[i]];
      let own = values[points[i]];
      let end = i + 1;
      while (end < last && units[points[end]] === unit) own += values[points[end++]];
      while (i < end) into[points[i++]] += share * (total - own);
    }
  }
}

/** Trees come in pairs, each grown on the units that the other holds out. */
function drawTraining({ weights, units }: Cloud, tree: number): Uint8Array {
  const isTraining = new Uint8Array(units.length);
  for (let i = 0; i < units.length; i++)
    isTraining[i] = +(weights[i] > 0) & +(+(unitDraw(tree >> 1, units[i]) < 0.5) === tree % 2);
  return isTraining;
}

/** Trees, each with its weight. Nothing, if no input varies. */
function growTrees(
  cloud: Cloud,
  observed: Int32Array,
  most: number,
): { leaves: Leaves; weight: number }[] | undefined {
  const { residuals, units, guide } = cloud;
  if (guide) {
    const everywhere = { target: guide, residuals: guide, weights: guide.map(() => 1) };
    return growTrees(
      { inputs: cloud.inputs, treatments: [], units, ...everywhere },
      allRows(units.length),
      most,
    );
  }
  // A missed product shows in no mean, but makes the residuals spread as its factors do.
  const signals = [cloud.target, residuals, squareRoots(product(residuals, residuals))];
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
  const [size, trees] = [14 * growth, Math.min(most, MOST_TREES, Math.ceil(MOST_TREES / growth))];
  const [random, points] = [createRandom(1), allRows(units.length)];
  const metric = learnMetric(inputs, target, observed, random);
  return Array.from({ length: trees }, (_, tree) => [
    {
      leaves: roundLeaves(points, metric, (size * points.length) / observed.length, random),
      weight: 1,
    },
    {
      leaves: honestLeaves(coordinates, target, drawTraining(cloud, tree), size, random),
      weight: HONEST_WEIGHT,
    },
  ]).flat();
}

/** Averages over each point's neighbours in at `most` so many trees, never its own unit. Nothing, if the cloud has too few. */
export function createSmoother(cloud: Cloud, most = MOST_TREES): Smoother | undefined {
  const { weights, units } = cloud;
  const observed = positionsWhere(units.length, (i) => weights[i] > 0);
  const trees = observed.length >= FEWEST_ROWS && growTrees(cloud, observed, most);
  if (!trees) return undefined;
  const sumOthers = (values: Float64Array): Float64Array => {
    const totals = new Float64Array(values.length);
    for (const { leaves, weight } of trees) addOthers(leaves, weight, values, units, totals);
    return totals;
  };
  const inverse = sumOthers(weights).map((total) => (total > 0 ? 1 / total : 0));
  return {
    apply: (values) => product(inverse, sumOthers(product(weights, values))),
    transposed: (values) => product(weights, sumOthers(product(inverse, values))),
  };
}

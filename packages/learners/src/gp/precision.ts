import { dot, type Points, sum } from '@riesz/core';
import { addScaled, affine, difference, product, quotient, squareRoots } from '@riesz/core/columns';
import { weightedMoments } from '../problem/pilot';
import { derive } from './derived';
import type { InputAxis } from './factors';
import { maximiseLikelihood, type Model } from './likelihood';
import { fitLines } from './lines';
import { type Spread, type Training, withTarget } from './training';

// Revenue, wealth and counts are noisiest where they are largest. A likelihood that took the noise to
// be even would fit curves to those few rows, so it weighs each row by its precision.

/** The powers of the spread that the variance may follow, in halves. */
const POWERS = [0.5, 1, 1.5, 2];
/** No row counts as quieter than this share of the mean spread, since errors there matter no more. */
const FLOOR = 0.75;
/** In standard errors: what uneven noise must gain in likelihood. */
const SIGNIFICANT = 2;

function precisionOf(relative: Float64Array, power: number): Float64Array {
  const precisions = new Float64Array(relative.length).fill(1);
  for (let j = 0; j < relative.length; j++) {
    const root = Math.sqrt(Math.max(FLOOR, 1 + relative[j]));
    for (let half = 0; half < 2 * power; half++) precisions[j] /= root;
  }
  return precisions;
}

/** Some rows' weights times their precisions, with the total that they had. */
export function weighByPrecision(
  axes: readonly InputAxis[],
  spread: Spread | undefined,
  points: Points,
  q: Float64Array,
): Float64Array {
  if (!spread) return q;
  const weights = product(q, precisionOf(derive(axes, spread, points), spread.power));
  return affine(weights, sum(q) / sum(weights));
}

/** Lines in the covariates for the size of a regression's residuals, unless the noise is even. */
function fitSpread({ training, posterior }: Model): Spread | undefined {
  const { shares: q, variables, points } = training;
  const errors = quotient(posterior.residuals, training.q);
  const squares = product(errors, errors);
  const sizes = squareRoots(squares);
  const { mean, deviation } = weightedMoments(sizes, q);
  if (!(deviation > 0)) return undefined;
  const idle = variables.map((own) => ({ ...own, idle: own.idle || own.score }));
  const lines = fitLines(withTarget({ ...training, variables: idle }, sizes, q)).posterior;
  const fitted = {
    features: lines.features,
    coefficients: lines.coefficients.map((own) => (own * deviation) / mean),
  };
  const relative = derive(variables, fitted, points);
  const logarithms = precisionOf(relative, 1).map(Math.log);
  const deviances = (power: number): Float64Array => {
    const scaled = product(precisionOf(relative, power), squares);
    const noise = dot(q, scaled) / sum(q);
    return product(q, addScaled(affine(scaled, 1 / noise, Math.log(noise)), -power, logarithms));
  };
  const even = deviances(0);
  const [best] = POWERS.map((power) => ({
    power,
    gains: difference(even, deviances(power)),
  })).sort((a, b) => sum(b.gains) - sum(a.gains));
  const gain = sum(best.gains) - 2 * lines.degrees;
  return gain > SIGNIFICANT * Math.sqrt(dot(best.gains, best.gains))
    ? { ...fitted, power: best.power }
    : undefined;
}

/** A regression's kernel on some rows, which are weighed by the precisions that a spread gives them. */
export function refit(model: Model, rows: Training, spread?: Spread): Model {
  const { training, posterior } = model;
  const q = weighByPrecision(rows.variables, spread, rows.points, rows.shares);
  const weighed = withTarget({ ...rows, spread }, rows.y, q);
  const ratio = (training.scale / weighed.scale) ** 2;
  const components = posterior.components.map((own) =>
    own.kind === 'fixed' ? own : { ...own, variance: own.variance * ratio },
  );
  const noise = Math.min(1, posterior.noise * ratio);
  return { training: weighed, posterior: maximiseLikelihood(weighed, { components, noise }) };
}

/** A regression again, with the precisions that its residuals show. */
export function reweigh(model: Model): Model {
  const spread = fitSpread(model);
  return spread || model.training.spread ? refit(model, model.training, spread) : model;
}

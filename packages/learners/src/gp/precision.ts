import { dot, type Points, sum } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { weightedMoments } from '../problem/pilot';
import { derive } from './derived';
import type { InputAxis } from './factors';
import { maximiseLikelihood, type Model } from './likelihood';
import { fitLines } from './lines';
import { type Spread, type Training, withTarget } from './training';

// Revenue, wealth and counts are noisiest where they are largest. A likelihood that took the noise to
// be even would fit curves to those few rows, so it weighs each row by its precision.

/** The powers of the spread that the variance may follow. */
const POWERS = [0.5, 1, 1.5, 2];
/** No row counts as quieter than this share of the mean spread, since errors there matter no more. */
const FLOOR = 0.75;
/** In standard errors: what uneven noise must gain in likelihood. */
const SIGNIFICANT = 2;

const precisionOf = (relative: Float64Array, power: number): Float64Array =>
  relative.map((own) => Math.max(FLOOR, 1 + own) ** -power);

/** Some rows' weights times their precisions, with the total that they had. */
export function weighByPrecision(
  axes: readonly InputAxis[],
  spread: Spread | undefined,
  points: Points,
  q: Float64Array,
): Float64Array {
  if (!spread) return q;
  const weights = product(q, precisionOf(derive(axes, spread, points), spread.power));
  const scale = sum(q) / sum(weights);
  return weights.map((weight) => weight * scale);
}

/** Lines in the covariates for the size of a regression's residuals, unless the noise is even. */
function fitSpread({ training, posterior }: Model): Spread | undefined {
  const { shares: q, variables, points } = training;
  const sizes = posterior.residuals.map((own, j) => Math.abs(own / training.q[j]));
  const { mean, deviation } = weightedMoments(sizes, q);
  if (!(deviation > 0)) return undefined;
  const idle = variables.map((own) => ({ ...own, idle: own.idle || own.score }));
  const lines = fitLines(withTarget({ ...training, variables: idle }, sizes, q)).posterior;
  const fitted = {
    features: lines.features,
    coefficients: lines.coefficients.map((own) => (own * deviation) / mean),
  };
  const [relative, squares] = [derive(variables, fitted, points), product(sizes, sizes)];
  const deviances = (power: number): Float64Array => {
    const precisions = precisionOf(relative, power);
    const noise = dot(product(q, precisions), squares) / sum(q);
    return precisions.map((own, j) => q[j] * (Math.log(noise / own) + (own * squares[j]) / noise));
  };
  const even = deviances(0);
  const [best] = POWERS.map((power) => ({
    power,
    gains: deviances(power).map((own, j) => even[j] - own),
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

import { dot, gather, positionsWhere } from '@riesz/core';
import { type RidgeSolution, solveRidge } from '../simd/triangular';
import { FLAT } from './cells';
import { designEffect } from './clustering';
import { type Component, expand } from './components';
import { prune, type Reading, updateVariances } from './evidence';
import { type Design, evaluate, totals } from './features';
import { residualsOf, squaresOf, type Training } from './training';

/** A kernel, and the regression in it. */
export interface Posterior extends Design {
  readonly components: readonly Component[];
  readonly noise: number;
  readonly coefficients: Float64Array;
  /** The ridge on each coefficient, and the degrees of freedom that they take together. */
  readonly penalties: Float64Array;
  readonly degrees: number;
  /** Each row's residual times its weight. */
  readonly residuals: Float64Array;
}

/** A regression, with the rows as it reads them. */
export interface Model {
  readonly training: Training;
  readonly posterior: Posterior;
}

/** Single precision cannot tell less noise than this share of the target's variance from none. */
export const LEAST_NOISE = 1e-6;
/** A feature is left out where its prior variance is under this share of its estimate's variance. */
export const NEGLIGIBLE = 0.1;
/** The same during the search, whose fits only have to show what is missing. */
const COARSE = 0.5;

const MOST_FEATURES = 500;
const FEATURES_PER_ROOT = 8;
const FEATURES_PER_TERM = 2;
/** The rows times the squared features: a few seconds for each fit. It binds past 200,000 rows. */
const MOST_WORK = 5e10;
/** Each costs a factorisation, and is followed by passes that cost next to nothing. */
const STEPS = 2;
const PASSES = 3;

/** The features that so many rows can afford. Those that a search has `supported` are kept whatever they cost. */
export const roomFor = (rows: number, supported = 0): number =>
  Math.max(supported, Math.sqrt(MOST_WORK / rows));

/**
 * Time grows with the square of this, and what the omitted features can bias falls more slowly. Each
 * term that the data support makes room for more.
 */
export const mostFeatures = (
  size: number,
  inputs: number,
  components: readonly Component[],
  room: number,
): number =>
  Math.round(
    Math.min(inputs, Math.max(MOST_FEATURES, size)) +
      FEATURES_PER_TERM * components.length +
      Math.min(MOST_FEATURES, FEATURES_PER_ROOT * Math.sqrt(size), room),
  );

/** Raises the marginal likelihood in the components' variances and the noise. */
export function maximiseLikelihood(
  training: Training,
  start: Pick<Posterior, 'components' | 'noise'>,
  least = COARSE,
): Posterior {
  const { variables, points, l, gram, size, clustering } = training;
  const { components } = start;
  let { noise } = start;
  const most = mostFeatures(size, variables.length, components, training.room ?? Infinity);
  const priors = expand(components, (least * noise) / size, most);
  const design = { axes: variables, features: priors.map(({ feature }) => feature) };
  const [matrix, linear] = [gram(design), totals(design, points, l)];
  // A feature that is constant within clusters takes a whole cluster's degrees of freedom.
  const effects = Float64Array.from(priors, ({ feature }) => designEffect(clustering, feature));
  const solve = (
    variances: readonly number[],
    invert: boolean,
  ): RidgeSolution & { prior: number[]; penalties: Float64Array } => {
    const prior = priors.map(({ shares }) =>
      shares.reduce((total, [c, share]) => total + variances[c] * share, 0),
    );
    const least = (1e-6 * noise) / size;
    const penalties = Float64Array.from(prior, (own, f) => (noise * effects[f]) / (own + least));
    return { prior, penalties, ...solveRidge(matrix, penalties, linear, { invert }) };
  };
  // One more row of the last noise keeps a fit that is nearly exact from having none.
  const noiseOf = (squares: number, degrees: number): number =>
    Math.max(LEAST_NOISE, (Math.max(0, squares) + noise) / (Math.max(0, size - degrees) + 1));

  let variances = components.map(({ variance }) => variance);
  let [readings, determined] = [[] as Reading[], new Float64Array(0) as Float64Array];
  for (let step = 0; step < STEPS; step++) {
    const { solution, inverse, ridge } = solve(variances, true);
    determined = inverse.map((own, f) => Math.max(1e-12, 1 - ridge[f] * own));
    readings = priors.map(({ shares }, f) => ({
      shares,
      estimate: solution[f] / determined[f],
      sampling: (noise * effects[f] * inverse[f]) / determined[f],
    }));
    for (let pass = 0; pass < PASSES; pass++)
      variances = updateVariances(components, variances, readings).map((own) =>
        Math.min(own, FLAT),
      );
    const shrunk = solution.map((own, f) => linear[f] + ridge[f] * own);
    noise = noiseOf(size - dot(solution, shrunk), dot(determined, effects));
  }

  const sized = components.map((component, c) => ({ ...component, variance: variances[c] }));
  const kept = new Set(prune(variables, sized, readings, noise / size));
  const { prior, penalties, solution } = solve(
    sized.map((own) => (kept.has(own) ? own.variance : 0)),
    false,
  );
  const used = positionsWhere(prior.length, (f) => prior[f] > 0);
  const fit = { axes: variables, features: Array.from(used, (f) => priors[f].feature) };
  const coefficients = gather(solution, used);
  const residuals = residualsOf(training, evaluate(fit, coefficients, points));
  const degrees = dot(gather(determined, used), gather(effects, used));
  return {
    ...fit,
    components: [...kept],
    noise: noiseOf(squaresOf(training, residuals), degrees),
    coefficients,
    penalties: gather(penalties, used),
    degrees,
    residuals,
  };
}

import { dot } from '@riesz/core';
import { solveRidge } from '../simd/triangular';
import { FLAT } from './cells';
import { designEffect } from './clustering';
import { type Component, expand } from './components';
import { prune, type Reading, updateVariances } from './evidence';
import { type Design, evaluate, totals } from './features';
import type { Training } from './training';

/** A kernel, and the regression in it. */
export interface Posterior extends Design {
  readonly components: readonly Component[];
  readonly noise: number;
  readonly coefficients: Float64Array;
  /** Each row's residual times its weight. */
  readonly residuals: Float64Array;
}

/** Single precision cannot tell less noise than this share of the target's variance from none. */
const LEAST_NOISE = 1e-6;
/** A feature is left out where its prior variance is under this share of its estimate's variance. */
export const NEGLIGIBLE = 0.1;
/** The same during the search, whose fits only have to show what is missing. */
const COARSE = 0.5;

const MOST_FEATURES = 500;
const FEATURES_PER_ROOT = 10;
/** The rows times the squared features: a few seconds for each fit. It binds past 200,000 rows. */
const MOST_WORK = 5e10;
/** Each costs a factorisation, and is followed by passes that cost next to nothing. */
const STEPS = 2;
const PASSES = 3;

/** Time grows with the square of this, and what the omitted features can bias falls more slowly. */
export const mostFeatures = (size: number, inputs: number): number =>
  Math.round(
    inputs +
      Math.min(MOST_FEATURES, FEATURES_PER_ROOT * Math.sqrt(size), Math.sqrt(MOST_WORK / size)),
  );

/** Raises the marginal likelihood in the components' variances and the noise. */
export function maximiseLikelihood(
  { variables, points, q, y, l, gram, size, clustering }: Training,
  start: Pick<Posterior, 'components' | 'noise'>,
  least = COARSE,
): Posterior {
  const { components } = start;
  let { noise } = start;
  const most = mostFeatures(size, variables.length);
  const priors = expand(components, (least * noise) / size, most);
  const design = { axes: variables, features: priors.map(({ feature }) => feature) };
  const [matrix, linear] = [gram(design), totals(design, points, l)];
  const effects = priors.map(({ feature }) => designEffect(clustering, feature));
  let variances = components.map(({ variance }) => variance);
  let readings: Reading[] = [];
  for (let step = 0; ; step++) {
    const prior = priors.map(({ shares }) =>
      shares.reduce((total, [c, share]) => total + variances[c] * share, (1e-6 * noise) / size),
    );
    const penalties = Float64Array.from(prior, (variance, f) => (noise * effects[f]) / variance);
    const { solution, inverse, ridge } = solveRidge(matrix, penalties, linear, {
      invert: step < STEPS,
    });
    if (step === STEPS) {
      const sized = components.map((component, c) => ({ ...component, variance: variances[c] }));
      return {
        ...design,
        components: prune(variables, sized, readings, noise / size),
        noise,
        coefficients: solution,
        residuals: evaluate(design, solution, points).map((value, j) => q[j] * (y[j] - value)),
      };
    }
    let [degrees, squares] = [0, size - dot(solution, linear)];
    readings = priors.map(({ shares }, f) => {
      const determined = Math.max(1e-12, 1 - ridge[f] * inverse[f]);
      degrees += determined;
      squares -= ridge[f] * solution[f] ** 2;
      const sampling = (noise * effects[f] * inverse[f]) / determined;
      return { shares, estimate: solution[f] / determined, sampling };
    });
    for (let pass = 0; pass < PASSES; pass++)
      variances = updateVariances(components, variances, readings).map((own) =>
        Math.min(own, FLAT),
      );
    noise = Math.max(
      LEAST_NOISE,
      (Math.max(0, squares) + noise) / (Math.max(0, size - degrees) + 1),
    );
  }
}

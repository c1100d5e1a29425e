import { dot, type Points } from '@riesz/core';
import { roundUp } from '../simd/kernel';
import { solveRidge, type Symmetric } from '../simd/triangular';
import { type Clustering, designEffect } from './clustering';
import { type Component, expand } from './components';
import { type Design, evaluate, gram, totals } from './features';
import type { Variable } from './variables';

/** A regression's rows, with a target of mean 0 and variance 1, and weights that sum to `size`. */
export interface Training {
  readonly variables: readonly Variable[];
  readonly points: Points;
  readonly q: Float64Array;
  readonly y: Float64Array;
  readonly units: Int32Array;
  readonly clustering: Clustering;
  readonly size: number;
}

/** A kernel, and the regression in it. */
export interface Posterior extends Design {
  readonly components: readonly Component[];
  readonly noise: number;
  readonly coefficients: Float64Array;
  /** Each row's residual times its weight. */
  readonly residuals: Float64Array;
}

/** Products are summed in single precision, whose rounding a ridge of this relative size covers. */
const ROUNDING = 1e-6;
/** A feature is left out where its prior variance is under this share of its estimate's variance. */
export const NEGLIGIBLE = 0.1;

const MOST_FEATURES = 500;
const FEATURES_PER_ROOT = 10;
/** The rows times the squared features: a few seconds for each fit. It binds past 200,000 rows. */
const MOST_WORK = 5e10;
/** Each costs a factorisation, and is followed by passes that cost next to nothing. */
const STEPS = 2;
const PASSES = 3;
/** A pooled component's prior counts as so many features, which keeps it from vanishing. */
const KEPT = 4;

/** Time grows with the square of this, and what the omitted features can bias falls more slowly. */
export const mostFeatures = (size: number, inputs: number): number =>
  Math.round(
    inputs +
      Math.min(MOST_FEATURES, FEATURES_PER_ROOT * Math.sqrt(size), Math.sqrt(MOST_WORK / size)),
  );

export function ridgeFor(
  matrix: Symmetric,
  variances: readonly number[],
  noise: number,
): Float64Array {
  const width = roundUp(variances.length, 4);
  return Float64Array.from(variances, (v, f) => noise / v + ROUNDING * matrix[f * width + f]);
}

/**
 * MacKay's fixed-point step for each component's variance. Given the other features, a feature's
 * estimate is normal, with its prior variance plus its sampling variance.
 */
function updateVariances(
  components: readonly Component[],
  variances: readonly number[],
  features: readonly { shares: [number, number][]; estimate: number; sampling: number }[],
): number[] {
  const [observed, expected] = [components.map(() => 0), components.map(() => 0)];
  for (const { shares, estimate, sampling } of features) {
    let total = sampling;
    for (const [c, share] of shares) total += variances[c] * share;
    for (const [c, share] of shares) {
      observed[c] += (variances[c] * share * estimate * estimate) / (total * total);
      expected[c] += (variances[c] * share) / total;
    }
  }
  return components.map(({ kind }, c) => {
    if (kind === 'fixed') return variances[c];
    if (kind === 'pooled') return (variances[c] * (observed[c] + KEPT)) / (expected[c] + KEPT / 2);
    return expected[c] > 0 ? (variances[c] * observed[c]) / expected[c] : 0;
  });
}

/** Raises the marginal likelihood in the components' variances and the noise. */
export function maximiseLikelihood(
  { variables, points, q, y, size, clustering }: Training,
  start: Pick<Posterior, 'components' | 'noise'>,
): Posterior {
  const { components } = start;
  let { noise } = start;
  const most = mostFeatures(size, variables.length);
  const priors = expand(components, (NEGLIGIBLE * noise) / size, most);
  const design = { axes: variables, features: priors.map(({ feature }) => feature) };
  const matrix = gram(design, points, q);
  const linear = totals(
    design,
    points,
    q.map((weight, j) => weight * y[j]),
  );
  const effects = priors.map(({ feature }) => designEffect(clustering, feature));
  let variances = components.map(({ variance }) => variance);
  for (let step = 0; ; step++) {
    const prior = priors.map(({ shares }) =>
      shares.reduce((total, [c, share]) => total + variances[c] * share, (1e-6 * noise) / size),
    );
    const ridge = ridgeFor(
      matrix,
      prior.map((variance, f) => variance / effects[f]),
      noise,
    );
    const { solution, inverse } = solveRidge(matrix, ridge, linear, { invert: step < STEPS });
    if (step === STEPS) {
      const fitted = evaluate(design, solution, points);
      return {
        ...design,
        components: components
          .map((component, c) => ({ ...component, variance: variances[c] }))
          .filter(
            ({ variance, kind }) => kind !== 'sparse' || variance * size > NEGLIGIBLE * noise,
          ),
        noise,
        coefficients: solution,
        residuals: fitted.map((value, j) => q[j] * (y[j] - value)),
      };
    }
    let [degrees, squares] = [0, size - dot(solution, linear)];
    const features = priors.map(({ shares }, f) => {
      const determined = Math.max(1e-12, 1 - ridge[f] * inverse[f]);
      degrees += determined;
      squares -= ridge[f] * solution[f] ** 2;
      const sampling = (noise * effects[f] * inverse[f]) / determined;
      return { shares, estimate: solution[f] / determined, sampling };
    });
    for (let pass = 0; pass < PASSES; pass++)
      variances = updateVariances(components, variances, features);
    noise = Math.max(ROUNDING, (Math.max(0, squares) + noise) / (Math.max(0, size - degrees) + 1));
  }
}

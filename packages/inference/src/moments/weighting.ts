import { dot, RieszError } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { listed } from '@riesz/core/messages';
import {
  type Regressions,
  rowsOf,
  type Sample,
  scopeOf,
  sharesOf,
  type Side,
} from '@riesz/regression';
import { cholesky, factorCovariance, Matrix, whitening } from '@riesz/core/matrix';
import { applied } from '../algebra/matrices';
import { solve, type System } from './newton';
import {
  evaluateParts,
  gradientAt,
  meanAt,
  type Parameters,
  type PlugIn,
  valuesAt,
} from './plug-in';

/** A moment, with the sum of its debiasing terms. */
export interface Moment extends PlugIn {
  readonly correction: number;
}

/** The moments, multiplied by a square root of their weighting matrix. */
export function weightMoments(moments: readonly Moment[], root: Matrix): System {
  return {
    values: (parameters) =>
      applied(
        root,
        moments.map((moment) => meanAt(moment, parameters) + moment.correction),
      ),
    jacobian: (parameters) =>
      root.mmul(new Matrix(moments.map((moment) => gradientAt(moment, parameters)))),
  };
}

/** Weights each moment by one over its size at the start, so that no moment's units matter. */
export function firstWeighting(moments: readonly Moment[], start: Parameters): Matrix {
  const weights = moments.map((moment) => {
    const values = valuesAt(moment, start);
    return 1 / (Math.sqrt(dot(moment.shares, product(values, values))) || 1);
  });
  return Matrix.diag(weights);
}

/** The solution of just-identified moments, and the first step of GMM otherwise. */
export const firstStep = (moments: readonly Moment[], start: Parameters): Parameters =>
  solve(weightMoments(moments, firstWeighting(moments, start)), start);

/** A square root of the inverse of the moments' covariance. */
export function efficientWeighting(moments: readonly Moment[], covariance: number[][]): Matrix {
  const { kept } = cholesky(Float64Array.from(covariance.flat()), moments.length, {
    tolerance: 1e-10,
  });
  const redundant = moments.findIndex((_, k) => kept[k] !== k);
  if (redundant >= 0) {
    throw new RieszError(
      'redundant-moment',
      `GMM cannot weight ${listed([moments[redundant].root.name])}: it is constant or a combination of the moments before it. Remove it, or use more clusters than moments.`,
    );
  }
  return whitening(factorCovariance(covariance));
}

/** The parameters at which representers are learned: the first step on the plug-in moments. */
export function firstParameters(sample: Sample, regressions: Regressions, side: Side): Parameters {
  const { roots, parameters } = sample.graph;
  if (parameters.size === 0 || regressions.size === 0) return parameters;
  const scope = scopeOf(sample, regressions, side);
  const moments = roots
    .filter(({ kind }) => kind === 'moment')
    .map((root) => ({
      root,
      parts: evaluateParts(root, rowsOf(sample, root), scope),
      shares: sharesOf(sample, root),
      correction: 0,
    }));
  return firstStep(moments, parameters);
}

import { dot, RieszError } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { listed } from '@riesz/core/messages';
import { factorOf, whitening } from '../joint/factor';
import { type Frozen, gradientAt, meanAt, type Parameters, valuesAt } from './frozen';
import { applied, type Matrix, multiplied } from './matrices';
import { solve, type System } from './newton';

/** A moment, with the sum of its debiasing terms. */
export interface Moment extends Frozen {
  readonly correction: number;
}

/** The moments, multiplied by a square root of their weighting matrix. */
export function systemOf(moments: readonly Moment[], root: Matrix): System {
  return {
    values: (parameters) =>
      applied(
        root,
        moments.map((moment) => meanAt(moment, parameters) + moment.correction),
      ),
    jacobian: (parameters) =>
      multiplied(
        root,
        moments.map((moment) => gradientAt(moment, parameters)),
      ),
  };
}

/** Weights each moment by one over its size at the start, so that no moment's units matter. */
export function firstWeighting(moments: readonly Moment[], start: Parameters): Matrix {
  return moments.map((moment, j) => {
    const values = valuesAt(moment, start);
    const size = Math.sqrt(dot(moment.shares, product(values, values))) || 1;
    return moments.map((_, k) => Number(j === k) / size);
  });
}

/** The solution of just-identified moments, and the first step of GMM otherwise. */
export const firstStep = (moments: readonly Moment[], start: Parameters): Parameters =>
  solve(systemOf(moments, firstWeighting(moments, start)), start);

/** A square root of the inverse of the moments' covariance. */
export function efficientWeighting(moments: readonly Moment[], covariance: number[][]): Matrix {
  const redundant = covariance.findIndex(
    (_, k) => factorOf(covariance.slice(0, k + 1)).pivots.length <= k,
  );
  if (redundant >= 0) {
    throw new RieszError(
      'redundant-moment',
      `GMM cannot weight ${listed([moments[redundant].root.name])}: it is constant or a combination of the moments before it. Remove it, or use more clusters than moments.`,
    );
  }
  return whitening(factorOf(covariance));
}

import { dot } from '@riesz/core';
import { product, scatter } from '@riesz/core/columns';
import type { Stage } from '@riesz/core/engine';
import { orthonormalise, remainder } from '@riesz/core/matrix';
import { rowsOf, sharesOf } from '@riesz/regression';
import type { Study } from '../prepare/prepare';
import { clusteredCovariance } from '../score/covariance';
import { combine, linearise } from '../score/terms';

type Values = Float64Array;

/** Columns of values on a regression's rows, under the study's weights and clusters. */
export interface Space {
  readonly rows: Int32Array;
  readonly shares: Values;
  /** The mean of a product. */
  inner(left: Values, right: Values): number;
  centre(values: Values): Values;
  orthonormalise(columns: readonly Values[]): Values[];
  /** What an orthonormal basis leaves of a column. */
  remainder(values: Values, basis: readonly Values[]): Values;
  /** Each row's part in the error of a mean, by row of the frame. */
  influence(values: Values): Values;
  /** The covariance of some means, about their estimates or about zero. */
  covariance(columns: readonly Values[], about?: 'estimates' | 'zero'): number[][];
  /** A mean's square over its variance about zero. One far row cannot make that large. */
  evidence(values: Values): number;
}

/** `inflation` is the factor on residuals for what fixed effects take. */
export function createSpace({ sample, clusters }: Study, stage: Stage, inflation = 1): Space {
  const [rows, shares, { length }] = [rowsOf(sample, stage), sharesOf(sample, stage), sample.frame];
  const scaled = combine([inflation], [shares]);
  const inner = (left: Values, right: Values): number => {
    let total = 0;
    for (let i = 0; i < shares.length; i++) total += shares[i] * left[i] * right[i];
    return total;
  };
  const influence = (values: Values): Values =>
    linearise(length, [{ rows, shares, values, inflation }]).influence;
  const uncentred = (values: Values): Values =>
    scatter(product(scaled, values), rows, new Float64Array(length));
  const covariance: Space['covariance'] = (columns, about) =>
    clusteredCovariance(columns.map(about === 'zero' ? uncentred : influence), clusters);
  return {
    rows,
    shares,
    inner,
    influence,
    covariance,
    centre(values) {
      const mean = dot(shares, values);
      return values.map((value) => value - mean);
    },
    orthonormalise: (columns) => orthonormalise(columns, shares),
    remainder: (values, basis) => remainder(values, basis, shares),
    evidence: (values) => dot(shares, values) ** 2 / covariance([values], 'zero')[0][0] || 0,
  };
}

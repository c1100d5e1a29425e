import { product } from '@riesz/core/columns';
import { fewestClusters } from '../infer/degrees';
import { reported } from '../infer/estimates';
import type { Joint } from '../infer/joint';
import type { Study } from '../prepare/prepare';
import type { Variant } from '../result/format';
import type { Result, RowValues } from '../result/result';
import { clusteredCovariance } from '../score/covariance';
import { nameInVariant } from './names';
import type { Units } from './units';

/** A variant that has been run. */
export type Fitted = Variant<Result> & { readonly study: Study };

/** The estimates of all variants together. */
export interface Stack {
  /** Each has the variance that it has alone. The correlations come from influence values. */
  readonly own: Joint;
  /** The same, with all clustered alike, as their differences need. */
  readonly alike: Joint;
}

/** Influence values as terms of a sum over all the units. Those that a variant left out add nothing. */
function place(
  { length, places, counts }: Units,
  { rows, values }: RowValues,
  n: number,
): Float64Array {
  const terms = new Float64Array(length);
  for (let i = 0; i < rows.length; i++) terms[places[rows[i]]] += values[i] / n;
  return counts ? product(counts, terms) : terms;
}

function withVariances(covariance: Joint['covariance'], variances: number[]): number[][] {
  const scales = variances.map((variance, j) =>
    covariance[j][j] > 0 ? Math.sqrt(Math.max(0, variance) / covariance[j][j]) : 0,
  );
  return covariance.map((row, j) =>
    row.map((value, k) => (j === k ? variances[j] : value * (scales[j] * scales[k]))),
  );
}

export function stack(variants: readonly Fitted[], units: Units): Stack {
  const all = variants.flatMap((variant) =>
    variant.result.estimates.map((estimate, j) => ({
      variant,
      estimate,
      variance: variant.result.covariance[j][j],
    })),
  );
  const shared = clusteredCovariance(
    all.map(({ variant, estimate }) =>
      place(units, variant.result.influence(estimate.name), variant.result.n),
    ),
    units.clusters,
  );
  const own = reported({
    level: variants[0].result.level,
    estimates: all.map(({ variant, estimate }) => ({
      ...estimate,
      name: nameInVariant(variant, estimate.name),
    })),
    covariance: withVariances(
      shared,
      all.map(({ variance }) => variance),
    ),
  });

  const isCoarsest = ({ clusters, sample }: Study): boolean =>
    units.clusters.every(
      ({ column }) =>
        column === sample.frame.provenance.key || clusters.some((way) => way.column === column),
    );
  const variances = all.map(({ variant, variance }, j) =>
    isCoarsest(variant.study) ? variance : shared[j][j],
  );
  const most = (fewestClusters(units.clusters) ?? Infinity) - 1;
  const alike = {
    ...own,
    covariance: withVariances(shared, variances),
    adjustedSe: own.adjustedSe?.map(
      (se, j) => se * (Math.sqrt(variances[j] / all[j].variance) || 1),
    ),
    degrees: own.degrees?.map((degrees) => Math.min(degrees, most)),
  };
  return { own, alike };
}

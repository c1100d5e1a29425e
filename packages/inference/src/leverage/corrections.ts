// Every small-sample correction of an interval meets here. The package's README derives the recipe.
import { dot } from '@riesz/core';
import { unitCount } from '@riesz/regression';
import { copiesOf, designDegrees, type Partition } from '../prepare/observations';
import type { Study } from '../prepare/prepare';
import {
  clusteredCovariance,
  clusterErrors,
  clusterFactor,
  clusterTotals,
} from '../score/covariance';
import { rareVariance } from './events';
import { AMPLE, type Spread } from './spread';

/** A term of an estimate's error, and the estimate's derivative in it. */
export interface ErrorTerm {
  readonly slope: number;
  readonly spread: Spread;
}

/** The small-sample correction of one estimate. */
export interface Correction {
  /** What to add to its variance. */
  readonly added: number;
  readonly degrees: number;
}

/** Hansen's J, and the degrees of freedom of the moments' covariance. */
export interface Overidentification {
  readonly statistic: number;
  readonly restrictions: number;
  readonly degrees: number;
}

/** Fay and Graubard's bound on a leverage that is only approximate. */
const MOST_LEVERAGE = 0.75;

/**
 * Rescales each cluster's influence by what its residuals hide, as HC2 and CR2 do, and gives
 * Satterthwaite's degrees of freedom: one over the mean leverage, weighted by variance. The terms of
 * one cluster are taken to move together. `totals` are the clusters' influence values.
 */
function forResiduals(terms: readonly ErrorTerm[], totals: Float64Array): Correction {
  const observed = dot(totals, totals);
  const rare = rareVariance(
    terms.flatMap(({ slope, spread: { events } }) => (events ? { slope, ...events } : [])),
    observed,
  );
  const noisy = terms.filter(({ spread }) => spread.scale > 0);
  const fewest = Math.min(...noisy.map(({ spread }) => spread.degrees));
  if (fewest >= AMPLE) return { added: rare + observed / fewest, degrees: fewest };

  // Sizes are taken to the fourth power, so they are measured against the largest.
  const unit = Math.max(...noisy.map(({ slope, spread }) => Math.abs(slope) * spread.scale));
  const [size, shown, leverage, unseen] = (['size', 'shown', 'leverage', 'unseen'] as const).map(
    (key) => {
      const sums = new Float64Array(totals.length);
      for (const { slope, spread } of noisy) {
        const [{ clusters, scale }, values] = [spread, spread.sizes()[key]];
        const share = (Math.abs(slope) * scale) / unit;
        for (let k = 0; k < values.length; k++) sums[clusters[k]] += share * values[k];
      }
      return sums;
    },
  );
  let [added, noise] = [rare + unit ** 2 * dot(unseen, unseen), 0];
  for (let g = 0; g < totals.length; g++) {
    if (size[g] === 0) continue;
    added += totals[g] ** 2 * ((size[g] / shown[g]) ** 2 - 1);
    noise += (size[g] * leverage[g]) ** 2;
  }
  return { added, degrees: noise > 0 ? dot(size, size) ** 2 / noise : Infinity };
}

/** Kauermann and Carroll's correction, and Satterthwaite's degrees, from each cluster's leverage and influence. */
function forMoments(shares: Float64Array, totals: Float64Array, copies?: Float64Array): Correction {
  let [added, noise] = [0, 0];
  for (let g = 0; g < shares.length; g++) {
    const count = copies?.[g] ?? 1;
    const share = Math.min(MOST_LEVERAGE, Math.abs(shares[g] / count) || 0);
    added += (totals[g] ** 2 * share) / (1 - share);
    noise += (count * share ** 2) / (1 - share);
  }
  return { added, degrees: 1 / noise };
}

/** The ways of clustering; without any, each row is a cluster. */
export const listPartitions = ({ sample, clusters }: Study): readonly Partition[] =>
  clusters.length > 0 ? clusters : [{ ids: sample.units, count: unitCount(sample) }];

/**
 * Residuals, moments and the factor G / (G − 1) are three views of one loss, so the largest counts.
 * Every way of clustering adds its own, and the fewest degrees of freedom count.
 */
export function correct(
  study: Study,
  influence: Float64Array,
  listTerms: (partition: Partition) => readonly ErrorTerm[],
  leverage?: Float64Array,
): Correction {
  let [added, degrees] = [0, Infinity];
  for (const partition of listPartitions(study)) {
    const totals = clusterErrors(influence, partition).subarray(0, partition.count);
    const views = [forResiduals(listTerms(partition), totals)];
    if (leverage)
      views.push(forMoments(clusterTotals(leverage, partition), totals, copiesOf(partition)));
    const counted =
      study.clusters.length > 0 ? dot(totals, totals) * (clusterFactor(partition) - 1) : 0;
    added += Math.max(0, ...views.map((view) => view.added - counted));
    degrees = Math.min(degrees, designDegrees(partition), ...views.map((view) => view.degrees));
  }
  return { added, degrees: Math.max(1, degrees) };
}

/** Hwang's correction: estimating GMM's weights costs what regressing on the spare moments would. */
export const correctForWeighting = (
  own: Correction,
  variance: number,
  { statistic, restrictions, degrees }: Overidentification,
): Correction => ({
  added: ((variance + own.added) * (degrees + statistic)) / (degrees - restrictions) - variance,
  degrees: Math.max(1, own.degrees * (1 - restrictions / degrees)),
});

/** For an estimate whose terms are unknown: Satterthwaite's degrees, from how its influence is spread. */
export function correctFromInfluence(study: Study, influence: Float64Array): Correction {
  const each = listPartitions(study).map((partition) => {
    const copies = copiesOf(partition);
    let [used, squares, fourths] = [0, 0, 0];
    clusterErrors(influence, partition).forEach((error, g) => {
      const count = copies?.[g] ?? 1;
      used += error === 0 ? 0 : count;
      squares += error ** 2;
      fourths += error ** 4 / count;
    });
    return Math.min(used - 1, designDegrees(partition), (2 * squares ** 2) / fourths) || 0;
  });
  const degrees = Math.max(1, Math.min(...each));
  return { added: clusteredCovariance([influence], study.clusters)[0][0] / degrees, degrees };
}

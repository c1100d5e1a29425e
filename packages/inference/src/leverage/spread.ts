import { sum } from '@riesz/core';
import { total } from '../algebra/matrices';
import type { Partition } from '../prepare/observations';
import { clusterTotals } from '../score/covariance';
import { type Events, unseenVariance } from './events';
import { centredLeverage, fittedLeverage, type WeightedSum } from './leverage';

/** One term of an estimate's error. */
export interface Source extends WeightedSum {
  /** If its residuals are from a fit to the rows themselves: that fit's columns, and about how many. */
  readonly fit?: { readonly width: number; basis(): readonly Float64Array[] };
  readonly events?: Events;
  /** For a quantile, how many rows it takes to tell as much about its error as one does for a mean. */
  readonly scarcity?: number;
}

/** How a term's error is spread over its clusters, in standard deviations, which add up across terms. */
export interface Spread {
  readonly clusters: Int32Array;
  readonly size: Float64Array;
  /** What the fitted residuals show of `size`. */
  readonly shown: Float64Array;
  /** Its square over the whole variance is the cluster's leverage. */
  readonly leverage: Float64Array;
  /** Stands in for `size` where a cluster is fitted exactly, so that its residuals show nothing. */
  readonly unseen?: Float64Array;
  /** The unit of those four. */
  readonly scale: number;
  /** The variance of events that did not occur. */
  readonly rare: number;
}

/** The small-sample correction of one estimate. */
export interface Correction {
  /** What to add to its variance. */
  readonly added: number;
  readonly degrees: number;
}

/** Where no cluster's leverage can reach this, a fit's columns are not worth building. */
const NEGLIGIBLE = 0.002;
/** A cluster that shows less of its variance is fitted exactly. */
const EXACT = 1e-8;

export function spreadSource(source: Source): Spread {
  const { members, noise, fit, events, scarcity = 1 } = source;
  const centred = centredLeverage(source);
  const { variances, shown, hidden } =
    fit && centred.hidden.some((share) => share * fit.width > NEGLIGIBLE)
      ? fittedLeverage(source, fit.basis())
      : centred;
  const whole = sum(variances);
  const [size, seen, leverage] = [0, 1, 2].map(() => new Float64Array(shown.length));
  let unseen: Float64Array | undefined;
  for (let g = 0; g < shown.length; g++) {
    if (!(variances[g] > 0)) continue;
    const own = Math.sqrt(variances[g] / whole);
    if (shown[g] < EXACT) {
      (unseen ??= new Float64Array(shown.length))[g] = own;
      continue;
    }
    const share = Math.min(1, shown[g]);
    size[g] = own;
    seen[g] = own * Math.sqrt(share);
    // An arm has at least one degree of freedom.
    leverage[g] = Math.sqrt(Math.min(centred.armShares[g], (scarcity * hidden[g]) / share));
  }
  const scale = Math.sqrt(noise.variance * whole);
  const rare = events ? unseenVariance(source, events) : 0;
  return { clusters: members.clusters, size, shown: seen, leverage, unseen, scale, rare };
}

/**
 * Rescales each cluster's influence by what its residuals hide, as HC2 and CR2 do, and gives
 * Satterthwaite's degrees of freedom: one over the mean leverage, weighted by variance. The terms of
 * one cluster are taken to move together.
 */
export function correct(
  terms: readonly { slope: number; spread: Spread }[],
  influence: Float64Array,
  partition: Partition,
): Correction {
  const { count } = partition;
  const [size, shown, leverage, unseen] = [0, 1, 2, 3].map(() => new Float64Array(count));
  const largest = Math.max(...terms.map(({ slope, spread }) => Math.abs(slope) * spread.scale));
  for (const { slope, spread } of terms) {
    const scale = (Math.abs(slope) * spread.scale) / largest;
    for (let k = 0; k < spread.clusters.length; k++) {
      const g = spread.clusters[k];
      size[g] += scale * spread.size[k];
      shown[g] += scale * spread.shown[k];
      leverage[g] += scale * spread.leverage[k];
      if (spread.unseen) unseen[g] += scale * spread.unseen[k];
    }
  }
  const totals = clusterTotals(influence, partition);
  let added = total(terms.map(({ slope, spread }) => slope ** 2 * spread.rare));
  let [variance, noise] = [0, 0];
  for (let g = 0; g < count; g++) {
    if (unseen[g] > 0) added += (largest * unseen[g]) ** 2;
    if (!(size[g] > 0)) continue;
    added += totals[g] ** 2 * ((size[g] / shown[g]) ** 2 - 1);
    variance += size[g] ** 2;
    noise += (size[g] * leverage[g]) ** 2;
  }
  return { added, degrees: noise > 0 ? variance ** 2 / noise : Infinity };
}

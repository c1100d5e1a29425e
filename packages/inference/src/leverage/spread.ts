import { sum } from '@riesz/core';
import { type Memo, once } from '@riesz/core/engine';
import type { Partition } from '../prepare/observations';
import { type Events, type EventVariance, measureEvents } from './events';
import { centredLeverage, fittedLeverage, type Leverage, type WeightedSum } from './leverage';
import type { Members } from './members';

/** One term of an estimate's error. */
export interface ErrorPart extends WeightedSum {
  /** If its residuals are from a fit to the rows themselves: that fit's columns, and about how many. */
  readonly fit?: { readonly width: number; basis(): readonly Float64Array[] };
  /** Where several outcomes may have the same leverage: their memo, and their way of clustering. */
  readonly shared?: { readonly memo?: Memo; readonly partition: Partition };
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
  readonly events?: EventVariance;
  /** The term's own degrees of freedom. */
  readonly degrees: number;
}

/** Where no cluster's leverage can reach this, a fit's columns are not worth building. */
const NEGLIGIBLE = 0.002;
/** A cluster that shows less of its variance is fitted exactly. */
const EXACT = 1e-8;

function largest(values: Float64Array): number {
  let most = 0;
  for (let g = 0; g < values.length; g++) if (values[g] > most) most = values[g];
  return most;
}

/** Writes a leverage into a spread, and returns its mean over the clusters, weighted by variance. */
function fillSpread(
  into: Required<Pick<Spread, 'size' | 'shown' | 'leverage' | 'unseen'>>,
  { variances, shown, hidden }: Leverage,
  armShares: Float64Array,
  scarcity: number,
): number {
  const whole = sum(variances);
  let mean = 0;
  for (let g = 0; g < shown.length; g++) {
    if (!(variances[g] > 0)) continue;
    const size = Math.sqrt(variances[g] / whole);
    if (shown[g] < EXACT) {
      into.unseen[g] = size;
      continue;
    }
    const share = Math.min(1, shown[g]);
    // An arm has at least one degree of freedom.
    const leverage = Math.min(armShares[g], (scarcity * hidden[g]) / share);
    into.size[g] = size;
    into.shown[g] = size * Math.sqrt(share);
    into.leverage[g] = Math.sqrt(leverage);
    mean += size * size * leverage;
  }
  return mean;
}

/** A row that stands for several clusters shares its leverage among them. */
const perCopy = <Own extends Leverage>(own: Own, { copies }: Members): Own =>
  copies
    ? {
        ...own,
        shown: own.shown.map((share, g) => 1 - (1 - share) / copies[g]),
        hidden: own.hidden.map((share, g) => share / copies[g]),
      }
    : own;

function recallLeverage(part: ErrorPart, basis: readonly Float64Array[]): Leverage {
  const { shares, loadings, members, noise, shared } = part;
  const key = ['leverage', basis, shares, loadings, members, shared?.partition, noise.correlation];
  return once(shared?.memo, key, () => fittedLeverage(part, basis));
}

export function spreadOf(part: ErrorPart): Spread {
  const { members, noise, fit, events, scarcity = 1 } = part;
  const { clusters } = members;
  const centred = perCopy(centredLeverage(part), members);
  const matters = fit && largest(centred.hidden) * fit.width > NEGLIGIBLE;
  const own = matters ? perCopy(recallLeverage(part, fit.basis()), members) : centred;
  const [size, shown, leverage, unseen] = [0, 1, 2, 3].map(() => new Float64Array(clusters.length));
  const mean = fillSpread({ size, shown, leverage, unseen }, own, centred.armShares, scarcity);
  return {
    clusters,
    size,
    shown,
    leverage,
    unseen: sum(unseen) > 0 ? unseen : undefined,
    scale: Math.sqrt(noise.variance * sum(own.variances)),
    events: events && measureEvents(part, events),
    degrees: 1 / mean,
  };
}

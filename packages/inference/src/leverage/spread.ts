import { sum } from '@riesz/core';
import { largest } from '@riesz/core/columns';
import { type Memo, once } from '@riesz/core/engine';
import type { Partition } from '../prepare/observations';
import { type Events, type EventVariance, measureEvents } from './events';
import { totalLeverage } from './independent';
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

/** A term's error in each of its clusters, in standard deviations, which add up across terms. */
export interface Sizes {
  readonly size: Float64Array;
  /** What the fitted residuals show of `size`. */
  readonly shown: Float64Array;
  /** Its square over the whole variance is the cluster's leverage. */
  readonly leverage: Float64Array;
  /** Stands in for `size` where a cluster is fitted exactly, so that its residuals show nothing. */
  readonly unseen: Float64Array;
}

/** How a term's error is spread over its clusters. */
export interface Spread {
  readonly clusters: Int32Array;
  /** Only an estimate with few degrees of freedom needs them. */
  sizes(): Sizes;
  /** Their unit. */
  readonly scale: number;
  readonly events?: EventVariance;
  /** The term's own degrees of freedom: none, if a cluster is fitted exactly. */
  readonly degrees: number;
}

/** If every term has this many degrees of freedom, how they overlap moves an interval by under 0.2%. */
export const AMPLE = 1000;
/** Where no cluster's leverage can reach this, a fit's columns are not worth building. */
const NEGLIGIBLE = 0.002;
/** A cluster that shows less of its variance is fitted exactly. */
const EXACT = 1e-8;

/** A term's leverage, with the bound that each cluster's arms put on it and its rows' `scarcity`. */
type Measured = Leverage & { readonly armShares: Float64Array; readonly scarcity: number };

/** An arm has at least one degree of freedom. */
const leverageAt = ({ armShares, scarcity, hidden, shown }: Measured, g: number): number =>
  Math.min(armShares[g], (scarcity * hidden[g]) / Math.min(1, shown[g]));

/** One over the clusters' mean leverage, weighted by variance. */
function countDegrees(measured: Measured): number {
  const { variances, shown } = measured;
  let total = 0;
  for (let g = 0; g < shown.length; g++) {
    if (!(variances[g] > 0)) continue;
    if (shown[g] < EXACT) return 0;
    total += variances[g] * leverageAt(measured, g);
  }
  return total > 0 ? sum(variances) / total : Infinity;
}

function sizesOf(measured: Measured): Sizes {
  const { variances } = measured;
  const whole = sum(variances);
  const [size, shown, leverage, unseen] = [0, 1, 2, 3].map(
    () => new Float64Array(variances.length),
  );
  for (let g = 0; g < variances.length; g++) {
    if (!(variances[g] > 0)) continue;
    const isExact = measured.shown[g] < EXACT;
    (isExact ? unseen : size)[g] = Math.sqrt(variances[g] / whole);
    if (isExact) continue;
    shown[g] = size[g] * Math.sqrt(Math.min(1, measured.shown[g]));
    leverage[g] = Math.sqrt(leverageAt(measured, g));
  }
  return { size, shown, leverage, unseen };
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

const fitMatters = ({ fit }: ErrorPart, mostHidden: number): boolean =>
  fit !== undefined && mostHidden * fit.width > NEGLIGIBLE;

function measure(part: ErrorPart): Measured {
  const { members, fit, scarcity = 1 } = part;
  const centred = perCopy(centredLeverage(part), members);
  const matters = fit && fitMatters(part, largest(centred.hidden));
  const own = matters ? perCopy(recallLeverage(part, fit.basis()), members) : centred;
  return { ...own, armShares: centred.armShares, scarcity };
}

/** A term's variance for residuals of unit variance and its degrees of freedom, with its sizes if those are few. */
function summarise(part: ErrorPart): { variance: number; degrees: number; sizes?: Sizes } {
  const { members, loadings, scarcity } = part;
  if (members.clusters.length === loadings.length && !members.counts && !scarcity) {
    const totals = totalLeverage(part);
    if (totals.degrees >= AMPLE && !fitMatters(part, totals.mostHidden)) return totals;
  }
  const measured = measure(part);
  const degrees = countDegrees(measured);
  const sizes = degrees < AMPLE ? sizesOf(measured) : undefined;
  return { variance: sum(measured.variances), degrees, sizes };
}

/** A term with ample degrees of freedom keeps nothing of its rows, and is made again if its sizes are needed. */
export function spreadOf(makePart: () => ErrorPart): Spread {
  const part = makePart();
  const { members, noise, events } = part;
  const summary = summarise(part);
  return {
    clusters: members.clusters,
    sizes: () => (summary.sizes ??= sizesOf(measure(makePart()))),
    scale: Math.sqrt(noise.variance * summary.variance),
    events: events && measureEvents(part, events),
    degrees: summary.degrees,
  };
}

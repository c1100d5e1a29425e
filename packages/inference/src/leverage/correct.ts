import { dot } from '@riesz/core';
import { total } from '../algebra/matrices';
import type { Spread } from './spread';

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

/** If every term has this many degrees of freedom, how they overlap moves an interval by under 0.2%. */
const AMPLE = 1000;
/** A term with this many times the estimate's variance is largely cancelled by others. */
const CANCELLED = 10;

/**
 * The variance of events that did not occur. Price and Bonett add them once to a sum of many rates,
 * not to each, so the terms of one sign share them by how far they would move the estimate.
 */
function rareVariance(terms: readonly ErrorTerm[], observed: number): number {
  const rates = terms.flatMap(({ slope, spread: { events } }) =>
    events ? { slope, ...events } : [],
  );
  const sides = [1, -1].map((sign) => {
    const sizes = rates.map(({ slope, unseen }) => Math.max(0, sign * slope) * Math.sqrt(unseen));
    const whole = total(sizes);
    return whole > 0 ? total(sizes.map((size) => (size / whole) * size ** 2)) : 0;
  });
  // Where other terms cancel most of the events that did occur, they would cancel these too.
  const seen = Math.max(0, ...rates.map((rate) => rate.slope ** 2 * rate.seen));
  return total(sides) * (seen > CANCELLED * observed ? (CANCELLED * observed) / seen : 1);
}

function addAt(
  into: Float64Array,
  clusters: Int32Array,
  scale: number,
  values: Float64Array,
): void {
  for (let k = 0; k < clusters.length; k++) into[clusters[k]] += scale * values[k];
}

/**
 * Rescales each cluster's influence by what its residuals hide, as HC2 and CR2 do, and gives
 * Satterthwaite's degrees of freedom: one over the mean leverage, weighted by variance. The terms of
 * one cluster are taken to move together. `totals` are the clusters' influence values.
 */
export function correct(terms: readonly ErrorTerm[], totals: Float64Array): Correction {
  const observed = dot(totals, totals);
  const rare = rareVariance(terms, observed);
  const noisy = terms.filter(({ spread }) => spread.scale > 0);
  const fewest = Math.min(...noisy.map(({ spread }) => (spread.unseen ? 0 : spread.degrees)));
  if (fewest >= AMPLE) return { added: rare + observed / fewest, degrees: fewest };

  // Sizes are taken to the fourth power, so they are measured against the largest.
  const unit = Math.max(...noisy.map(({ slope, spread }) => Math.abs(slope) * spread.scale));
  const [size, shown, leverage, unseen] = (['size', 'shown', 'leverage', 'unseen'] as const).map(
    (key) => {
      const sum = new Float64Array(totals.length);
      for (const { slope, spread } of noisy) {
        const values = spread[key];
        if (values) addAt(sum, spread.clusters, (Math.abs(slope) * spread.scale) / unit, values);
      }
      return sum;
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

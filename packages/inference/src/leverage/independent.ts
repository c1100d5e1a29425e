import { sum } from '@riesz/core';
import type { WeightedSum } from './leverage';

// `centredLeverage` for rows that are each a cluster, in two passes that keep nothing of them. That is all
// that a large study needs.

/** What the leverage of independent rows adds up to. */
export interface Totals {
  /** Of the whole sum, for residuals of unit variance. */
  readonly variance: number;
  /** One over the rows' mean leverage, weighted by variance. */
  readonly degrees: number;
  readonly mostHidden: number;
}

const ARMS = 256;

function sumArms({ loadings, cells }: WeightedSum): { sizes: Float64Array; squares: Float64Array } {
  const sizes = new Float64Array(ARMS);
  const squares = new Float64Array(ARMS);
  for (let i = 0; i < loadings.length; i++) {
    const loading = loadings[i];
    const arm = cells ? cells[i] : +(loading < 0);
    const square = squares[arm] + loading * loading;
    sizes[arm] += Math.abs(loading);
    squares[arm] = square;
  }
  return { sizes, squares };
}

export function totalLeverage(term: WeightedSum): Totals {
  const { shares, loadings, cells } = term;
  const { sizes, squares } = sumArms(term);
  const variance = sum(squares);
  const armShares = squares.map((square) => square / variance);
  const scales = armShares.map((share, arm) => share / sizes[arm]);
  let total = 0;
  let mostHidden = 0;
  for (let i = 0; i < loadings.length; i++) {
    const square = loadings[i] * loadings[i];
    if (square === 0) continue;
    const arm = cells ? cells[i] : +(loadings[i] < 0);
    const hidden = scales[arm] * Math.abs(loadings[i]);
    const shown = 1 - 2 * shares[i] + (shares[i] * shares[i] * variance) / square;
    const leverage = shown < 1 ? hidden / shown : hidden;
    total += square * (leverage < armShares[arm] ? leverage : armShares[arm]);
    if (hidden > mostHidden) mostHidden = hidden;
  }
  return { variance, degrees: total > 0 ? variance / total : Infinity, mostHidden };
}

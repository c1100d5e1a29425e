import type { Sample } from '../trees/histogram';
import type { Factor } from './terms';

/** What a fit leaves unexplained on a group of points: all of them, or one treatment cell. */
export interface Residuals {
  readonly sample: Sample;
  readonly units: Int32Array;
  readonly positions: Int32Array;
  /** The group's number of units. */
  readonly size: number;
  /** For each input of the grid, its description and its standardised value at every point. */
  readonly factors: readonly Factor[];
  readonly scores: readonly Float64Array[];
  /** The squared z-statistic that a term needs. */
  readonly threshold: number;
  /** Room for one value at each of the group's points. */
  readonly direction: Float64Array;
}

/**
 * The squared z-statistic of the pull along `direction`. Its variance is summed by unit, so it holds
 * under heavy tails and clusters, and where a unit's points pull against each other.
 */
export function evidenceOf({ sample: { pairs }, units, positions, direction }: Residuals): number {
  let total = 0;
  let squares = 0;
  let ofUnit = 0;
  for (let i = 0; i < positions.length; i++) {
    const point = positions[i];
    ofUnit += pairs[2 * point] * direction[i];
    if (i + 1 < positions.length && units[positions[i + 1]] === units[point]) continue;
    total += ofUnit;
    squares += ofUnit * ofUnit;
    ofUnit = 0;
  }
  return squares > 0 ? (total * total) / squares : 0;
}

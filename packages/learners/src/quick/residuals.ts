import type { Grid } from '../trees/grid';
import type { Standardised, Term } from './terms';

/** What a fit leaves unexplained on a group of points: all of them, or one treatment cell. */
export interface Residuals {
  /** Every point's bins, and its gradient and curvature side by side. */
  readonly sample: {
    readonly grid: Grid;
    readonly codes: Uint8Array;
    readonly pairs: Float64Array;
  };
  readonly units: Int32Array;
  readonly positions: Int32Array;
  /** The group's number of units. */
  readonly size: number;
  /** For each input of the grid, its description and its standardised value at every point. */
  readonly factors: readonly Standardised[];
  readonly scores: readonly Float64Array[];
  /** The squared z-statistic that a term needs. */
  readonly threshold: number;
  /** The variance of the gradient for each unit of curvature, on average over the group. */
  readonly dispersion: number;
  /** Room for one value at each of the group's points. */
  readonly direction: Float64Array;
}

/** A term that the residuals call for. */
export interface Finding {
  readonly term: Term;
  /** By how much a fit along it would lower the loss. */
  readonly gain: number;
  /** Writes what is new in it to the residuals' `direction`. */
  writeDirection(): void;
}

interface Projection {
  readonly gradient: number;
  readonly curvature: number;
  /** Summed by unit, so it holds under clusters, and where a unit's points cancel each other. */
  readonly variance: number;
}

/** The totals along `direction`. */
export function project(
  residuals: Pick<Residuals, 'sample' | 'units' | 'positions' | 'direction'>,
): Projection {
  const { sample, units, positions, direction } = residuals;
  const { pairs } = sample;
  let gradient = 0;
  let curvature = 0;
  let variance = 0;
  let ofUnit = 0;
  for (let i = 0; i < positions.length; i++) {
    const point = positions[i];
    ofUnit += pairs[2 * point] * direction[i];
    curvature += pairs[2 * point + 1] * direction[i] * direction[i];
    if (i + 1 < positions.length && units[positions[i + 1]] === units[point]) continue;
    gradient += ofUnit;
    variance += ofUnit * ofUnit;
    ofUnit = 0;
  }
  return { gradient, curvature, variance };
}

/**
 * The squared z-statistic of a projection. A few units that happen to agree understate their own
 * variance, so it is never taken to be below the group's average.
 */
export function squaredZ(
  { gradient, curvature, variance }: Projection,
  { dispersion }: Residuals,
): number {
  return variance > 0 && curvature > 0
    ? (gradient * gradient) / Math.max(variance, dispersion * curvature)
    : 0;
}

/**
 * Keeps the findings that still stand once the better ones are fitted, which leaves one of each set
 * of look-alikes. The gradient loses what they explain.
 */
export function confirm(
  findings: Finding[],
  residuals: Residuals,
): { term: Term; evidence: number }[] {
  const { sample, positions, direction, threshold } = residuals;
  const { pairs } = sample;
  findings.sort((a, b) => b.gain - a.gain);
  return findings.flatMap(({ term, writeDirection }) => {
    writeDirection();
    const projection = project(residuals);
    const evidence = squaredZ(projection, residuals);
    if (evidence <= threshold) return [];
    const coefficient = projection.gradient / projection.curvature;
    for (let i = 0; i < positions.length; i++) {
      pairs[2 * positions[i]] -= coefficient * direction[i] * pairs[2 * positions[i] + 1];
    }
    return [{ term, evidence }];
  });
}

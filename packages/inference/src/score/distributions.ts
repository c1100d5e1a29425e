import gammainc from '@stdlib/math-base-special-gammainc';
import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import tCdf from '@stdlib/stats-base-dists-t-cdf';
import tQuantile from '@stdlib/stats-base-dists-t-quantile';

/** The critical value of a two-sided interval: Student's with degrees of freedom, else the normal's. */
export const criticalValue = (level: number, degrees?: number): number =>
  degrees === undefined
    ? normalQuantile((1 + level) / 2, 0, 1)
    : tQuantile((1 + level) / 2, degrees);

export const twoSidedP = (statistic: number, degrees?: number): number =>
  2 *
  (degrees === undefined
    ? normalCdf(-Math.abs(statistic), 0, 1)
    : tCdf(-Math.abs(statistic), degrees));

export const chiSquaredP = (statistic: number, degrees: number): number =>
  gammainc(statistic / 2, degrees / 2, true, true);

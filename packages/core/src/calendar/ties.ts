import { distinctValues } from '../data/column';

/** The square root of a double's precision, as in R's `all.equal`. */
const TOLERANCE = 1.5e-8;

/** How far apart two of some ascending times must be to differ by more than rounding. */
export function findResolution(times: readonly number[]): number {
  const [first = 0, middle = 0] = [times[0], times[times.length >> 1]];
  // The span up to the median is moved by neither an outlier nor the calendar's origin.
  return Math.max(TOLERANCE * (middle - first), 1e-14 * Math.abs(first));
}

/** The short number that a time is but for rounding, if there is one. */
function tidy(time: number, resolution: number): number {
  if (Math.abs(time) <= resolution) return 0;
  const short = Number(time.toPrecision(6));
  return Math.abs(short - time) <= Math.min(resolution, 1e-11 * Math.abs(time)) ? short : time;
}

/** Times with those that differ only by rounding made the same, as `2.5 - 2.4` and `0.1` should be. */
export function mergeNearTies(times: Float64Array): { values: Float64Array; resolution: number } {
  const distinct = distinctValues({ values: times }).filter(Number.isFinite);
  const resolution = findResolution(distinct);
  const moved = new Map<number, number>();
  let [first, common] = [-Infinity, NaN];
  for (const time of distinct) {
    if (time - first > resolution) [first, common] = [time, tidy(time, resolution)];
    if (common !== time) moved.set(time, common);
  }
  const values = moved.size > 0 ? times.map((time) => moved.get(time) ?? time) : times;
  return { values, resolution };
}

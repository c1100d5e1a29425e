import {
  checkOptions,
  RieszError,
  type Rule,
  rules,
  type TrendBounds,
  type TrendSensitivity,
} from '@riesz/core';
import { combine, type EventStudyResult, readSlopes } from './event-study';
import { boundMagnitudes } from './magnitudes';
import { bisect } from './numerics';
import { boundSmoothness } from './smoothness';

export interface TrendOptions {
  /** An effect such as `event=1`, a list of them to average, or `event average`. Default: the first. */
  readonly estimate?: string | readonly string[];
  /** Bounds on the change in the trend's slope from one period to the next, in the outcome's units. */
  readonly smoothness?: readonly number[];
  /** Bounds on the trend's steps after the base period, as multiples of the largest before it. */
  readonly relativeMagnitudes?: readonly number[];
}

const bounds = rules.list('a list of numbers, none of them negative', rules.nonNegative);

/** The rules for the options of `trendSensitivity`. */
export const trendRules = {
  estimate: rules.about(
    'An effect such as event=1, several to average, or "event average"; the first by default',
    rules.either(rules.text, rules.list('a list of them', rules.text)),
  ),
  smoothness: rules.about(
    "Bounds on the change in the trend's slope from period to period",
    bounds,
  ),
  relativeMagnitudes: rules.about(
    "Bounds on the trend's later steps, as multiples of the largest before treatment",
    bounds,
  ),
} satisfies Record<keyof TrendOptions, Rule>;

type Interval = (bound: number) => [number, number];

/** An interval's centre may move with the bound, so the search climbs from far below `scale`. */
function findBreakdown(interval: Interval, scale: number): number | undefined {
  const side = Math.sign(interval(0)[0]);
  const breaks = (bound: number): boolean => interval(bound).some((end) => end * side <= 0);
  if (breaks(0)) return 0;
  for (let low = 0, high = scale / 1e3; high < scale * 1e9; [low, high] = [high, 1.3 * high])
    if (breaks(high)) return bisect(breaks, low, high);
  return undefined;
}

function tabulate(interval: Interval, given: readonly number[], breakdown?: number): TrendBounds {
  const intervals = [...new Set(given)]
    .sort((a, b) => a - b)
    .map((bound) => {
      const [lower, upper] = interval(bound);
      return { bound, lower, upper };
    });
  return { intervals, breakdown };
}

/** Five round bounds from zero, with `middle` near the third. */
const spreadAround = (middle: number): number[] =>
  [0, 1, 2, 3, 4].map((k) => Number((k * Number((middle / 2).toPrecision(1))).toPrecision(2)));

/**
 * Intervals for an effect of a `did` result, fresh or saved, that stay valid if trends depart from
 * parallel by no more than some bounds (Rambachan and Roth 2023).
 */
export function trendSensitivity(
  result: EventStudyResult,
  options: TrendOptions = {},
): TrendSensitivity {
  checkOptions('trendSensitivity', options, trendRules);
  if (!Array.isArray((result as Partial<EventStudyResult> | null)?.curves)) {
    throw new RieszError(
      'invalid-result',
      'trendSensitivity takes a result. Await the study, or open a saved one with loadResult.',
    );
  }
  const slopes = readSlopes(result, options.estimate);
  const { estimate, se } = combine(slopes, slopes.effect);
  const [smooth, relative] = [boundSmoothness(slopes), boundMagnitudes(slopes)];
  const [lower, upper] = relative(0);
  const breakdown = findBreakdown(smooth, se || Math.abs(estimate));
  const { smoothness = spreadAround(breakdown || se), relativeMagnitudes = [0.5, 1, 1.5, 2] } =
    options;
  return {
    name: slopes.name,
    level: result.level,
    estimate,
    lower,
    upper,
    smoothness: tabulate(smooth, smoothness, breakdown),
    relativeMagnitudes: tabulate(relative, relativeMagnitudes, findBreakdown(relative, 1)),
  };
}

/** The work grows with the cube of the placebos, and takes about a second at this many. */
const MOST_PLACEBOS = 24;

/** The default bounds, for a report. Nothing, if the result has no event study that they apply to, or a very long one. */
export function usualTrends(result: EventStudyResult): TrendSensitivity | undefined {
  const points = result.curves.find(({ kind }) => kind === 'event-study')?.points ?? [];
  if (points.filter(({ at }) => at < 0).length > MOST_PLACEBOS) return undefined;
  try {
    return trendSensitivity(result);
  } catch (error) {
    if (error instanceof RieszError) return undefined;
    throw error;
  }
}

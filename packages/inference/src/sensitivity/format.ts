import { intervalKeys } from '../infer/format';
import type { Strength } from '../options/sensitivity';
import { each, list, number, optional, record, text } from '../shape';

/** Where an estimate may lie under confounding. */
export interface Bounds {
  /** The largest bias. */
  bias: number;
  lower: number;
  upper: number;
  /** The bounds widened by their sampling error, at the result's level. */
  interval: { lower: number; upper: number };
}

/** What observed columns would have done had they been omitted. */
export interface Benchmark {
  columns: string[];
  /** The estimate with the columns, minus the estimate without them. */
  shift: number;
  /** Their measured strength at each regression. */
  stages: (Strength & { regression: string })[];
  /** The one strength that, at every stage, gives the same bias: their point on a contour plot. */
  strength: Pick<Strength, 'outcome' | 'representer'>;
  /** Under a further confounder as strong as they are, with the study's `correlation`. */
  bounds: Bounds;
}

export interface EstimateSensitivity {
  name: string;
  /** Its own, where that is not the study's: 1 for a ratio, or what a derived estimate names. */
  null?: number;
  /**
   * Σ ‖residual‖ · ‖a‖ over the stages. With one strength at every stage the bias is at most
   * `scale · correlation · sqrt(outcome · representer / (1 − representer))`, which draws the contours.
   */
  scale: number;
  /** The sampling variance of `scale`, and its covariance with the estimate. */
  variance: number;
  covariance: number;
  /** The two norms, over each regression's subgroup. */
  stages: { regression: string; residual: number; representer: number }[];
  /** At the study's strength. */
  bounds: Bounds;
  /** The r at which `outcome = representer = r` at every stage brings a bound to `null`. */
  robustness: number;
  /** The same for the bounds' interval; 0 if the estimate's own interval holds `null`. */
  intervalRobustness: number;
  benchmarks: Benchmark[];
}

export interface Sensitivity {
  strength: Strength;
  /** The value at which an estimate counts as explained away. */
  null: number;
  /** The overall estimates that depend on a regression. */
  estimates: EstimateSensitivity[];
}

const strength = each(number, 'outcome', 'representer');
const bounds = record({ bias: number, ...intervalKeys, interval: record(intervalKeys) });
const benchmark = record({
  columns: list(text),
  shift: number,
  stages: list(record({ regression: text, ...strength, correlation: number })),
  strength: record(strength),
  bounds,
});
const assessed = record({
  name: text,
  null: optional(number),
  ...each(number, 'scale', 'variance', 'covariance', 'robustness', 'intervalRobustness'),
  stages: list(record({ regression: text, residual: number, representer: number })),
  bounds,
  benchmarks: list(benchmark),
});

export const sensitivityShape = record({
  strength: record({ ...strength, correlation: number }),
  null: number,
  estimates: list(assessed),
});

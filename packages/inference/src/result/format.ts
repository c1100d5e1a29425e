import type { CountTable, Curve, Description, Dropped, LearnerSpec, Warning } from '@riesz/core';
import type { Method } from '../options';
import type { RegressionReport } from './format-diagnostics';
import type { Sensitivity } from './format-sensitivity';

export interface Estimate {
  name: string;
  estimate: number;
  se: number;
  lower: number;
  upper: number;
  /** Two-sided, against zero. */
  p: number;
  /** With clusters, the degrees of freedom of Student's distribution; otherwise the normal is used. */
  degrees?: number;
}

/** Intervals that cover a family of estimates all at once, at the result's level. */
export interface Band {
  /** The normal critical value that takes the place of 1.96. */
  critical: number;
  /** `p` is adjusted for the family by Romano and Wolf's step-down. */
  intervals: { name: string; lower: number; upper: number; p: number }[];
}

/** A joint test. Under the null its statistic is chi-squared, or with clusters Hotelling's T². */
export interface Test {
  name: string;
  /** The null hypothesis, in words. */
  hypothesis: string;
  statistic: number;
  /** The number of independent restrictions. */
  degrees: number;
  p: number;
}

/** A curve with the band over its own points, if it has more than one. */
export interface BandedCurve extends Curve {
  band?: Band;
}

/** The study refitted within each value of a column. */
export interface Groups {
  column: string;
  levels: {
    label: string;
    n: number;
    /** `name` is an entry of the result's estimates, and `of` is its overall counterpart. */
    estimates: { name: string; of: string }[];
  }[];
  /** Each later group against the first that has the estimate, named `effect[sex=m] - effect[sex=f]`. */
  differences: (Estimate & { of: string })[];
  /** For each overall estimate, under its name: that it is the same in every group. */
  tests: Test[];
}

/** The best linear predictor of an effect from baseline columns. */
export interface Projection {
  estimate: string;
  /** `(intercept)`, then each number under its column's name and each later label as `sex=m`. */
  coefficients: Estimate[];
  covariance: number[][];
  /** That every coefficient but the intercept is zero. */
  test: Test;
}

/** A mean, moment or regression, and the regressions that its formula uses. */
export interface GraphNode {
  name: string;
  kind: 'mean' | 'moment' | 'regression';
  uses: string[];
  /** The rows in its subgroup. */
  n: number;
}

export interface SavedSettings {
  learner: { regression: LearnerSpec; riesz: LearnerSpec };
  method: Method;
  folds: number;
  repeats: number;
  seed: number;
  /** One column, or two for two-way clusters. */
  cluster?: string[];
  weights?: string;
  bounds?: [number, number];
  trim?: number;
}

/**
 * A result as it is saved: plain JSON whose numbers are all finite, and whose size does not grow
 * with the rows. A figure that does not exist is left out. Version 1 may gain optional keys.
 */
export interface SavedResult {
  version: 1;
  /** The package that made it. */
  software: { name: string; version: string };
  model: string;
  /** The rows, or for a reshaped panel the units, that the estimates use. */
  n: number;
  /** The number of clusters; with two columns, the smaller number. */
  clusters?: number;
  level: number;
  /** The model's estimates, then those of each group. */
  estimates: Estimate[];
  /** In the order of `estimates`. */
  covariance: number[][];
  /** Over all the estimates, if there is more than one. */
  simultaneous?: Band;
  /** The model's own joint tests, such as that of placebo periods, and Hansen's J. */
  tests: Test[];
  warnings: Warning[];
  dropped: Dropped[];
  tables: CountTable[];
  curves: BandedCurve[];
  groups?: Groups;
  projections?: Projection[];
  sensitivity?: Sensitivity;
  /** With repeats: each overall estimate's standard deviation and range across the splits. */
  spread?: { name: string; sd: number; least: number; most: number }[];
  settings: SavedSettings;
  estimand: { text: string; latex: Description; graph: GraphNode[] };
  regressions: RegressionReport[];
  /** The study that reproduces it, when it was run from one. */
  study?: Record<string, unknown>;
}

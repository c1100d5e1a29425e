import type {
  Account,
  CountTable,
  Description,
  Dropped,
  LearnerSpec,
  MissingPolicy,
  Warning,
} from '@riesz/core';
import type { RegressionReport } from '../diagnostics/format';
import type { Groups } from '../groups/format';
import type { Heterogeneity } from '../heterogeneity/format';
import type { Band, BandedCurve, Estimate, Interval, Test, WeakMoments } from '../infer/format';
import type { InstrumentReport } from '../instruments/format';
import type { Method } from '../options/settings';
import type { Outcome } from '../options/variants';
import type { Projection } from '../projection/format';
import type { Sensitivity } from '../sensitivity/format';
import type { ArmBalance } from '../table-one/format';
import type { Imputations } from './imputations';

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
  strata?: string;
  frequency?: string;
  bounds?: [number, number];
  trim?: number;
  population?: 'all' | 'sample';
  /** The condition that chose the rows. */
  where?: string;
}

/** Which outcome and which specification, as far as the study has several. */
export interface VariantName {
  outcome?: string;
  specification?: string;
}

/** A row of a scorecard: an estimate that answers the question for one outcome. */
export interface Score extends VariantName {
  outcome: string;
  /** Its name in the whole result, and in its variant's. */
  name: string;
  of: string;
  n: number;
  /** For a comparison of arms, the mean under control. */
  control?: number;
  /** The estimate as a share of that mean, if both arms' means are clearly above zero. */
  change?: Interval & { estimate: number };
  /** Romano and Wolf's, over the rows of its specification. A level has none. */
  adjustedP?: number;
}

/** The study for one outcome in one specification. */
export interface Variant<Own = SavedResult> extends VariantName {
  /** The outcome's column, or the two of its ratio. */
  columns?: Outcome;
  result: Own;
}

export interface Specifications {
  /** Each later specification against the first that has the estimate `of`. */
  differences: (Estimate & { of: string })[];
  /** For each estimate, under its name: that it is the same in every specification. */
  tests: Test[];
}

/**
 * A result as it is saved: plain JSON whose size does not grow
 * with the rows. Only an unbounded interval has infinite ends, which JSON writes as `null`.
 * A figure that does not exist is left out. Version 1 may gain optional keys.
 */
export interface SavedResult {
  version: 1;
  /** The package that made it. */
  software: { name: string; version: string };
  model: string;
  /** A built-in model's options, with patterns matched and formulas as text. */
  options?: Record<string, unknown>;
  /** Which of two arms is which, where their labels or their stored order decided it. */
  arms?: { treated: string; control: string };
  /** Whom the estimates are for, in words, if the data made that fewer than was asked. */
  population?: string;
  /** The rows, or for a reshaped panel the units, that the estimates use; with frequencies, their sum. */
  n: number;
  /** The number of clusters; with two columns, the smaller number. */
  clusters?: number;
  /** The number of a survey's strata. */
  strata?: number;
  level: number;
  /** The model's estimates, then those of each group, then the supplementary ones. */
  estimates: Estimate[];
  /** In the order of `estimates`. */
  covariance: number[][];
  /** Over all the estimates but the supplementary ones, if there is more than one. */
  simultaneous?: Band;
  /** The model's own joint tests, such as that of placebo periods, and Hansen's J. */
  tests: Test[];
  warnings: Warning[];
  dropped: Dropped[];
  /** The policy for missing values, and the covariates that it filled and flagged. */
  missing?: { policy: MissingPolicy; filled: { column: string; count: number }[] };
  tables: CountTable[];
  curves: BandedCurve[];
  /** For each instrumented regression. */
  instruments?: InstrumentReport[];
  /** What each Anderson–Rubin set is computed from, at any level. */
  weakMoments?: WeakMoments[];
  /** With one `by` column. */
  groups?: Groups;
  /** With several, the groups of each. */
  subgroups?: Groups[];
  /**
   * With `outcomes` or `specifications`, the whole result of each. This one then holds what they have
   * jointly or in common, with the size of the largest, and the model, options and settings of the first.
   */
  variants?: Variant[];
  scorecard?: Score[];
  specifications?: Specifications;
  /** Table 1, for each pair of arms that the model compares. */
  balance?: ArmBalance[];
  /** If it is pooled over completed data sets. Its diagnostics and counts are then those of the first. */
  imputations?: Imputations;
  projections?: Projection[];
  heterogeneity?: Heterogeneity;
  sensitivity?: Sensitivity;
  /** With repeats: each overall estimate's standard deviation and range across the splits. */
  spread?: { name: string; sd: number; least: number; most: number }[];
  settings: SavedSettings;
  estimand: { text: string; latex: Description; graph: GraphNode[] };
  regressions: RegressionReport[];
  /** What the model says of it, in words. */
  account?: Account;
  /** The study that reproduces it, when it was run from one. */
  study?: Record<string, unknown>;
}

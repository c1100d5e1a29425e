import type {
  CountTable,
  Curve,
  Description,
  Dropped,
  FitSummary,
  LearnerSpec,
  Warning,
} from '@riesz/core';
import type { Method } from '../options';

export interface Estimate {
  name: string;
  estimate: number;
  se: number;
  lower: number;
  upper: number;
  /** Two-sided, against zero. */
  p: number;
}

/** A joint test: its statistic is chi-squared with `degrees` degrees of freedom under the null. */
export interface Test {
  name: string;
  statistic: number;
  degrees: number;
  p: number;
}

/** A mean, moment or regression, and the regressions that its formula uses. */
export interface GraphNode {
  name: string;
  kind: 'mean' | 'moment' | 'regression';
  uses: string[];
  /** The rows in its subgroup. */
  n: number;
}

export interface RegressionReport {
  name: string;
  /** What the learner chose in each fold of the first repeat. */
  chosen: FitSummary[];
  representers: { estimate: string; chosen: FitSummary[] }[];
}

/** A result as it is saved: plain JSON. */
export interface SavedResult {
  version: 1;
  model: string;
  /** The rows, or for a reshaped panel the units, that the estimates use. */
  n: number;
  /** With clusters, intervals use Student's distribution on one fewer degrees of freedom. */
  clusters?: number;
  level: number;
  estimates: Estimate[];
  /** In the order of `estimates`. */
  covariance: number[][];
  tests: Test[];
  warnings: Warning[];
  dropped: Dropped[];
  tables: CountTable[];
  curves: Curve[];
  settings: {
    learner: { regression: LearnerSpec; riesz: LearnerSpec };
    method: Method;
    folds: number;
    repeats: number;
    seed: number;
    cluster?: string;
    weights?: string;
  };
  estimand: { text: string; latex: Description; graph: GraphNode[] };
  regressions: RegressionReport[];
}

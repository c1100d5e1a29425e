import type { Frame } from '../data/frame';
import type { Warning } from '../errors';
import type { Formula } from '../formula/builder';
import type { Scale } from '../formula/definition';
import type { Rule } from '../rules';
import type { Account, Subject } from './account';
import type { CarriedError } from './carried';
import type { Estimand } from './estimand';

/** What to do when a needed value is missing. */
export type MissingPolicy = 'error' | 'drop' | 'indicator';

/** Counts that belong beside the estimates, such as the units in each cell. */
export interface CountTable {
  title: string;
  columns: string[];
  rows: (string | number)[][];
}

/** Estimates that lie along an axis, for plots and simultaneous bands. */
export interface Curve {
  /** `risk` is drawn as survival; `incidence` and `competing` as they are; `difference` is of two risks. */
  kind:
    | 'event-study'
    | 'risk'
    | 'incidence'
    | 'competing'
    | 'difference'
    | 'dose-response'
    | 'quantile-effect';
  label: string;
  /** What its estimates are, where that is not the usual thing for its kind: an effect of some sort. */
  measure?: string;
  points: { at: number; estimate: string }[];
  /** Where an event study's base periods lie, which are zero by construction. None if it varies. */
  base?: number[];
}

/** Two values of a treatment, as formulas take them: labels, or numbers. */
export interface Contrast {
  readonly treated: string | number;
  readonly control: string | number;
  /** No option named the control, and the arms are not 0 and 1. A result then says which was which. */
  readonly isInferred?: boolean;
}

/** A treatment that was assigned at random, with each arm's known chance as a formula in columns. */
export interface Assignment {
  readonly treatment: string;
  readonly arms: readonly { readonly arm: string | number; readonly chance: Formula }[];
}

/** Two arms whose covariates Table 1 compares. */
export interface ArmPair {
  readonly treated: { readonly label: string; readonly among: Formula };
  readonly control: ArmPair['treated'];
  /** The mean whose weights balance them, if one mean has both. Otherwise each takes the first that rests on it. */
  readonly mean?: string;
}

/** Rows or units that were left out, and why. */
export interface Dropped {
  reason: string;
  count: number;
}

/** Data in the shape that an estimand needs, with what the model has to say about it. */
export interface Prepared {
  /** One row a unit. If it is reshaped, its provenance names the source column that identifies units. */
  readonly frame: Frame;
  readonly estimand: Estimand;
  /** The two arms that it compares, if there are just two. */
  readonly contrast?: Contrast;
  readonly assignment?: Assignment;
  readonly pairs?: readonly ArmPair[];
  /** Whom the estimates are for, in words, if the data have made that fewer than was asked. */
  readonly population?: string;
  /** Whether its options can keep the same question to the units of one arm, with `target`. */
  readonly canTarget?: boolean;
  /** The estimates of which less is better, such as the risks of its event and their differences. */
  readonly harms?: readonly string[];
  /** Rows of the model's table that belong to every group under `by`, whatever they hold there. */
  readonly shared?: Int32Array;
  /** The column to cluster by unless the user names one. */
  readonly cluster?: string;
  /** Treatments whose arms are alike enough for a regression within one to borrow from the others. */
  readonly treatments?: readonly string[];
  /**
   * Columns that formulas read, and that say nothing of any regression's target beyond what its inputs
   * do, by construction or by the model's assumptions. Weights that depend on them can still be balanced.
   */
  readonly exogenous?: readonly string[];
  /** Treatments that are regressed on the covariates, so that what those leave of them gives the estimate. */
  readonly partialled?: readonly string[];
  /**
   * The two regressions of Robinson's moment, which is then the graph's only one. Its last factor is the
   * treatment's residual.
   */
  readonly robinson?: { readonly outcome: string; readonly treatment: string };
  /**
   * A column of whole numbers that, with the treatments, stratifies the folds in place of the graph's
   * subgroups. The folds then stay the same whichever estimates are asked for.
   */
  readonly foldBy?: string;
  readonly warnings?: readonly Warning[];
  readonly dropped?: readonly Dropped[];
  readonly tables?: readonly CountTable[];
  readonly curves?: readonly Curve[];
  /** The estimates that have a scale of their own, by name. */
  readonly scales?: ReadonlyMap<string, Scale>;
  /** The effects that are one reported level less another, though no formula says so: the names of both. */
  readonly differences?: ReadonlyMap<string, readonly [treated: string, control: string]>;
  /**
   * Estimates that only accompany the others, as arms' means do an effect. They come last, outside the
   * simultaneous band. Those that have a scale get no diagnostics, bounds or projections.
   */
  readonly supplementary?: readonly string[];
  /** Runs of means that are risks by later and later times, and so are kept rising within 0 and 1. */
  readonly rising?: readonly (readonly string[])[];
  /**
   * Sets of means whose errors are uncorrelated with those of any other set, as the hazards of different
   * risk sets are. It is used where units are independent and have no weights.
   */
  readonly uncorrelated?: readonly (readonly string[])[];
  /** For a mean that rests on a window of the rows, their share. Overlap is judged within it. */
  readonly focus?: ReadonlyMap<string, number>;
  /** An estimate that is a mean over a first stage, which may be weak: the names of both. */
  readonly firstStage?: { readonly estimate: string; readonly denominator: string };
  /** The regression that can be saved as a surrogate index. */
  readonly index?: {
    readonly regression: string;
    readonly outcome: string;
    readonly surrogates: readonly string[];
  };
  /** A regression whose target was estimated from other data. Every estimate must compare arms in it. */
  readonly carried?: CarriedError & { readonly regression: string };
  /** Sets of estimates to test for being zero together, each with what its rejection would mean. */
  readonly hypotheses?: readonly { name: string; estimates: string[]; ifRejected?: Warning }[];
}

export interface ModelContext {
  /** Columns that the prepared frame must keep under their own names: weights, clusters, groups. */
  readonly keep: readonly string[];
  readonly missing: MissingPolicy;
  /** The one of those columns that holds the sampling weights. */
  readonly weights?: string;
  /** The one that counts the identical units that a row stands for. */
  readonly frequency?: string;
  /** The one that forms groups. */
  readonly by?: string;
  /** Whether the user has said how to cluster. */
  readonly isClustered?: boolean;
  /** The columns that the user clusters by. */
  readonly clusters?: readonly string[];
}

/** A family of models: what a study, the command line and a report need to know of it. */
export interface ModelKind<Options = never> {
  /** What it estimates, in a line of help. */
  readonly about: string;
  /** The flags of a typical run. */
  readonly example?: string;
  readonly rules: Readonly<Record<string, Rule>>;
  readonly build: (options: Options) => Model;
  /** Without this, a report tells only what the graph shows. */
  readonly describe?: (subject: Subject<Options>) => Account;
}

/** A model shapes data and builds a graph, and does nothing else. */
export interface Model {
  readonly name: string;
  /** How it was made. With this its lists of columns may hold patterns, and its results have words. */
  readonly definition?: Omit<ModelKind, 'about'> & { readonly options: object };
  prepare(frame: Frame, context: ModelContext): Prepared;
}

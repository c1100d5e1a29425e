import type { Column, Product, Step } from '@riesz/core';

/** How one input of a function follows from a column of the user's. */
export interface SavedInput {
  /** With its period, as in `x[2003]`, if the study read it in several. */
  readonly column: string;
  /** For a category, the label of each code; `null` for a level that the fit never saw. */
  readonly levels?: readonly (string | null)[];
  /** Other names of those codes, as a Stata file has. */
  readonly aliases?: readonly (readonly [name: string | number, code: number])[];
  readonly calendar?: Column['calendar'];
  /** With `missing: "indicator"`: the value that stands in for a gap, or that this flags the gaps. */
  readonly gaps?: { readonly fill: number } | 'flag';
}

/** A sum of products of simple functions of some inputs. */
export interface Expansion {
  readonly steps: readonly Step[];
  readonly products: readonly Product[];
}

/** A fitted function of named columns. */
export interface SavedFunction extends Expansion {
  readonly learner: string;
  /** The rows that it was fitted on. */
  readonly n: number;
  /** The formulas of the computed columns among its inputs. */
  readonly columns?: Readonly<Record<string, string>>;
  readonly inputs: readonly SavedInput[];
}

/** A conditional effect. */
export interface SavedEffects extends SavedFunction {
  readonly estimate: string;
  /** The range that it is kept to, as a difference of risks is to ±1. */
  readonly least?: number;
  readonly most?: number;
}

/** A surrogate index: the mean of an outcome, given surrogates and covariates. */
export interface SavedIndex extends SavedFunction {
  readonly outcome: string;
  readonly surrogates: readonly string[];
  readonly covariates: readonly string[];
  /** The first and last percentiles of each input, rounded outwards. */
  readonly spans: readonly (readonly [low: number, high: number])[];
  /** Its sampling error, up to a constant: a sum of `terms` with random coefficients. */
  readonly error: {
    readonly terms: readonly Product[];
    /** The rows of L, less their last zeros, where L Lᵀ is the coefficients' covariance. */
    readonly root: readonly (readonly number[])[];
    /** The small-sample factor on that covariance, and its degrees of freedom. */
    readonly inflation: number;
    readonly degrees: number;
  };
}

/** What predicts for new rows: plain JSON that holds no row of the data. Version 1 may gain optional keys. */
export interface SavedModel {
  readonly format: 'riesz-model';
  readonly version: 1;
  /** The package that made it. */
  readonly software: { readonly name: string; readonly version: string };
  /** The study's options for reading cells, such as its codes for missing values. */
  readonly read?: Readonly<Record<string, unknown>>;
  /** It has one of these two, or both. */
  readonly effects?: SavedEffects;
  readonly index?: SavedIndex;
}

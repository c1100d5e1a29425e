import type { Fit, Rule } from '@riesz/core';
import type { Root } from '@riesz/core/engine';
import type { Regressions, Sample } from '@riesz/regression';
import type { Study } from '../prepare/prepare';
import type { Learners } from './learners';

/** The rows that one task holds out. */
export interface Fold {
  readonly repeat: number;
  readonly sample: Sample;
  readonly whole: Sample;
  /** This fold's rows of a sample that was cut from the whole. */
  select(sample: Sample): Sample;
  /** Shared by the folds that run on one thread. */
  readonly cache: Map<unknown, unknown>;
}

/** What was fitted for one mean or moment, by the name of each regression. */
export interface RootFits {
  readonly root: Root;
  readonly regressions: Regressions;
  readonly representers: ReadonlyMap<string, Fit>;
  /** They were solved on the whole sample, which is then the one fold, and exist only at its observed rows. */
  readonly balanced: boolean;
  /** The parameters at which the representers were learned. */
  readonly parameters?: ReadonlyMap<string, number>;
}

export interface Hooks<Part = unknown> {
  /** Changes the fits before they are scored. */
  adjust?(fits: RootFits): RootFits;
  /** Takes plain data from the adjusted fits. The feature finds it with `observedBy`, and pools it. */
  observe?(fits: RootFits): Part;
}

/** A feature's work inside the folds, where the fits are. It may run on another thread or machine. */
export interface Extension<Request = unknown, Part = unknown> {
  readonly name: string;
  /** The plain data that it needs there, or nothing if the study does not call for it. */
  request(study: Study, learners: Learners): Request | undefined;
  /** Checks a request that came from elsewhere. */
  readonly rule: Rule;
  open(request: Request, fold: Fold): Hooks<Part>;
}

import type { Memo } from '../memo';
import type { Suggested } from '../suggested';
import type { LearnerName } from './names';
import type { Points } from './points';
import type { Loss, Problem, Role } from './problem';
import type { Product, Writer } from './steps';

/** A learner as data: its name in a study, and its options. */
export type LearnerSpec =
  | Suggested<LearnerName>
  | { readonly name: Suggested<LearnerName>; readonly [option: string]: unknown };

/** What a fit chose, for the result: `{ learner: 'lasso', penalty: 0.02 }`. */
export interface FitSummary {
  readonly learner: string;
  readonly [choice: string]: string | number | boolean;
}

/** What a fit or a set of weights declares to the steps after it. */
export interface Declared {
  /** For display alone. */
  readonly summary: FitSummary;
  /** It is least squares on its inputs' lines, so that each row's leverage is known. */
  readonly leastSquares?: boolean;
  /** Of a representer: the factor by which the residuals that it weighs understate their noise. */
  readonly inflation?: number;
}

/** A fitted function. */
export interface Fit extends Declared {
  /** A new array of its values: probabilities strictly inside (0, 1) under the logit loss. */
  predict(points: Points): Float64Array;
  /**
   * Its values at points of training units, each computed without that unit. A learner that
   * overfits supplies this, and later stages then train on these values.
   */
  outOfBag?(points: Points, units: Int32Array): Float64Array;
  /**
   * The same function as a sum of products, for a saved model. It must hold no training row. It is
   * asked only of a fit under the squared loss whose inputs have no treatment.
   */
  write?(add: Writer): Product[];
}

/** A representer solved on the whole sample: weights for the rows in hand, not a function. */
export interface Balanced extends Declared {
  /** Its value at each point of the problem that has `q > 0`; zero at the others. */
  readonly values: Float64Array;
}

export interface FitContext<Hyperparameters = unknown> {
  /** The source of all of this fit's randomness. */
  readonly seed: number;
  /**
   * Room for work that every fit on this frame can share, such as a column's bins. What is kept
   * must depend on its key alone, or results would depend on the order of the fits.
   */
  readonly cache: Map<unknown, unknown>;
  /** In a study of several outcomes, room for work that reads none of them. */
  readonly memo?: Memo;
  /**
   * What the regression's learner returned from `learn`, for this regression and its representers.
   * In a fold's own `learn`, what it returned on all rows. In a block's `balance`, what `select` returned.
   */
  readonly hyperparameters?: Hyperparameters;
  /** In `select` and `balance`: what `survey` returned for this problem, if that has been run. */
  readonly surveyed?: unknown;
  /** The share of the study's rows that the problem was drawn from, in a study that is cut into blocks. */
  readonly share?: number;
  /** In `learn`: what this learner returned for the regressions inside this one's target. */
  readonly inner?: readonly Hyperparameters[];
  /** In `learn`: the inputs that an outer regression averages over, such as surrogates and mediators. */
  readonly averaged?: readonly string[];
  /** In `balance`: the values are to be taken off an instrument, so they cost variance by their size, and not by their noise. */
  readonly subtracted?: boolean;
}

/**
 * A solver of the one problem. One `fit` serves both roles in every model. Its `Hyperparameters` are what
 * it learns once for all folds, such as a kernel: plain data, which a worker can be sent.
 */
export interface Learner<Hyperparameters = unknown> {
  readonly name: string;
  /** The losses that it can minimise. Another is refused before any fitting. */
  readonly losses: readonly Loss['kind'][];
  /** The roles that it can take; both by default. */
  readonly roles?: readonly Role[];
  /**
   * It fits the same terms whatever the data, with no penalty, tuning or randomness. A study whose
   * learners all do so is not split into folds, unless it sets `folds`.
   */
  readonly parametric?: boolean;
  /** A small study repeats its split by default, so that the seed hardly moves the estimate. */
  readonly repeated?: boolean;
  /**
   * About how many microseconds a fit takes for each row and input; 1 by default. It decides when
   * threads pay, and how many rows the diagnostics can afford.
   */
  readonly cost?: number;
  /** How a worker rebuilds it. A learner without one runs on the calling thread. */
  readonly spec?: LearnerSpec;
  /** Awaited before the first fit, for a backend that loads asynchronously. */
  ready?(): Promise<void>;
  fit(problem: Problem, context: FitContext<Hyperparameters>): Fit;
  /** Called for each regression on all its rows, before the folds. Without it, `fit` has no hyperparameters. */
  learn?(problem: Problem, context: FitContext<Hyperparameters>): Hyperparameters;
  /**
   * Whether what `learn` returned owes so much to each row's target that the row could not be held out
   * from it. If so, each fold's regression learns its own, from its training rows.
   */
  overfits?(hyperparameters: Hyperparameters): boolean;
  /**
   * Solves a representer's problem once, on the whole sample, in place of a `fit` in each fold.
   * The regression's target reaches it only through the hyperparameters, and no unit is held out.
   */
  balance?(problem: Problem, context: FitContext<Hyperparameters>): Balanced;
  /**
   * Does the searching of `balance`, so that other rows of the same problem can be balanced without it.
   * A large study whose learners have this is cut into blocks of rows, and each is fitted alone.
   */
  select?(problem: Problem, context: FitContext<Hyperparameters>): Hyperparameters;
  /**
   * The part of that searching which needs no hyperparameters, as plain data. With threads or a queue it runs
   * beside `learn`. Otherwise it is not called, so the weights must be the same without it.
   */
  survey?(problem: Problem, context: FitContext<Hyperparameters>): unknown;
}

/** One learner for both roles, or one for each. */
export type LearnerChoice =
  | Learner
  | LearnerSpec
  | { readonly regression?: Learner | LearnerSpec; readonly riesz?: Learner | LearnerSpec };

const ALL_ROWS = 40_000;

/**
 * How many of some rows hyperparameters are learned from. The bias that they leave falls as one over
 * this, so it grows faster than the square root by which the standard error falls.
 */
export const rowsToLearn = (rows: number): number =>
  Math.min(rows, ALL_ROWS * (rows / ALL_ROWS) ** 0.6);

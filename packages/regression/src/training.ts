import {
  deriveSeed,
  type Fit,
  type FitContext,
  type Learner,
  type Problem,
  RieszError,
  type Role,
} from '@riesz/core';
import { type Stage, termTitle } from '@riesz/core/engine';
import type { Sample } from './sample/sample';

export type Learned = Readonly<Partial<Record<Role, unknown>>>;

/** One training set, with all that its fits need. */
export interface Training {
  readonly sample: Sample;
  learnerOf(stage: Stage, role: Role): Learner;
  /** What each role's learner takes as learned, by the name of the regression. */
  readonly hyperparameters?: ReadonlyMap<string, Learned>;
  readonly seed: number;
  /** The share of the study's rows that the sample was drawn from. */
  readonly share?: number;
  /** Shared by every training set drawn from one frame. */
  readonly cache: Map<unknown, unknown>;
}

export const describeFit = (stage: Stage, role: Role): string =>
  role === 'regression' ? termTitle(stage) : `the representer of ${termTitle(stage)}`;

export const hyperparametersFor = (training: Training, stage: Stage, role: Role): unknown =>
  training.hyperparameters?.get(stage.like ?? stage.name)?.[role];

/** Calls the stage's learner in one role. A fault that it reports gains the stage's name. */
export function withLearner<Output>(
  training: Training,
  stage: Stage,
  role: Role,
  call: (learner: Learner, context: FitContext) => Output,
): Output {
  // No name enters the seed, so two spellings of one estimand give the same bits.
  const seed = deriveSeed(training.seed, role, stage.given.length);
  const hyperparameters = hyperparametersFor(training, stage, role);
  const { cache, share, sample } = training;
  const context = { seed, cache, share, hyperparameters, memo: sample.memo };
  try {
    return call(training.learnerOf(stage, role), context);
  } catch (error) {
    if (!(error instanceof RieszError)) throw error;
    const message = `Cannot fit ${describeFit(stage, role)}. ${error.message}`;
    throw new RieszError(error.code, message, { cause: error });
  }
}

/** Hands a problem to the stage's learner. */
export const solve = (training: Training, stage: Stage, problem: Problem): Fit =>
  withLearner(training, stage, problem.role, (learner, context) => learner.fit(problem, context));

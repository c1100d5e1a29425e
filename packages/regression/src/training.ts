import {
  deriveSeed,
  type Fit,
  type Learner,
  type Points,
  type Problem,
  RieszError,
  type Role,
} from '@riesz/core';
import { type Stage, titleOf } from '@riesz/core/engine';
import type { Sample } from './sample/sample';

/** One training set, with all that its fits need. */
export interface Training {
  readonly sample: Sample;
  learnerOf(stage: Stage, role: Role): Learner;
  readonly seed: number;
  /** Shared by every training set drawn from one frame. */
  readonly cache: Map<unknown, unknown>;
}

export const describeFit = (stage: Stage, role: Role): string =>
  role === 'regression' ? titleOf(stage) : `the representer of ${titleOf(stage)}`;

/** Hands a problem to the stage's learner. `unknown` makes it an instrumented problem. */
export function solve(training: Training, stage: Stage, problem: Problem, unknown?: Points): Fit {
  const learner = training.learnerOf(stage, problem.role);
  // No name enters the seed, so two spellings of one estimand give the same bits.
  const seed = deriveSeed(training.seed, problem.role, stage.given.length);
  const context = { seed, cache: training.cache };
  try {
    return unknown && learner.fitInstrumented
      ? learner.fitInstrumented({ ...problem, unknown }, context)
      : learner.fit(problem, context);
  } catch (error) {
    if (!(error instanceof RieszError)) throw error;
    throw new RieszError(
      error.code,
      `Cannot fit ${describeFit(stage, problem.role)}. ${error.message}`,
      { cause: error },
    );
  }
}

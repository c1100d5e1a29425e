import {
  type Fit,
  type FitContext,
  type Learner,
  type Loss,
  type Problem,
  RieszError,
  type Role,
} from '@riesz/core';

/** One rule of the learner contract. `run` throws the reason when the learner breaks it. */
export interface Check {
  readonly name: string;
  applies(learner: Learner): boolean;
  run(learner: Learner): void;
}

export const takes =
  (role: Role, loss: Loss['kind'] = 'squared') =>
  (learner: Learner): boolean =>
    learner.losses.includes(loss) && (learner.roles?.includes(role) ?? true);

export const freshContext = (): FitContext => ({ seed: 1, cache: new Map() });

export function demand(holds: boolean, reason: string): void {
  if (!holds) throw new Error(reason);
}

/** Where a learner may decline a problem, it must say so with a `RieszError`. */
export function fitUnlessRefused(learner: Learner, problem: Problem): Fit | undefined {
  try {
    return learner.fit(problem, freshContext());
  } catch (error) {
    if (error instanceof RieszError) return undefined;
    throw error;
  }
}

/** Demands a root mean square difference of at most `limit`. */
export function demandNear(
  actual: Float64Array,
  expected: Float64Array,
  limit: number,
  what = 'the truth',
): void {
  demand(
    actual.length === expected.length,
    `It gave ${actual.length} values for ${expected.length} points.`,
  );
  const squares = actual.reduce((total, value, j) => total + (value - expected[j]) ** 2, 0);
  const error = Math.sqrt(squares / Math.max(1, actual.length));
  demand(
    error <= limit,
    `Its values differ from ${what} by ${error.toPrecision(2)} (root mean square); the limit is ${limit}.`,
  );
}

import { type Learner, RieszError } from '@riesz/core';
import { isLearner } from '../combine/parts';
import { learning } from './learning';
import { mechanics } from './mechanics';
import { regressions } from './regressions';
import { representers } from './representers';

export interface CheckResult {
  readonly name: string;
  readonly passed: boolean;
  /** Why it failed; absent when it passed. */
  readonly reason?: string;
}

/**
 * Runs a learner on small problems with known answers, in the roles and under the losses that it
 * declares. A learner that throws fails that check, and the others still run.
 */
export async function checkLearner(learner: Learner): Promise<CheckResult[]> {
  if (!isLearner(learner) || learner.losses.length === 0 || learner.roles?.length === 0) {
    throw new RieszError(
      'invalid-learner',
      'checkLearner takes a learner, such as lasso(): an object with a name, a fit function, ' +
        'at least one loss and, if it lists roles, at least one role.',
    );
  }
  await learner.ready?.();
  return [...regressions(), ...representers(), ...learning(), ...mechanics()]
    .filter((check) => check.applies(learner))
    .map(({ name, run }) => {
      try {
        run(learner);
        return { name, passed: true };
      } catch (error) {
        return {
          name,
          passed: false,
          reason: error instanceof Error ? error.message : String(error),
        };
      }
    });
}

import { criticalValue, twoSidedP } from '../score/distributions';
import type { Joint } from '../score/joint';
import type { Estimate, SavedResult } from './format';

export const degreesOf = ({ clusters }: Pick<SavedResult, 'clusters'>): number | undefined =>
  clusters && clusters - 1;

export function estimatesOf(
  { names, estimates, covariance }: Joint,
  result: Pick<SavedResult, 'level' | 'clusters'>,
): Estimate[] {
  const degrees = degreesOf(result);
  const critical = criticalValue(result.level, degrees);
  return names.map((name, j) => {
    // A contrast that is zero by construction can round to a variance just below zero.
    const [estimate, se] = [estimates[j], Math.sqrt(Math.max(0, covariance[j][j]))];
    const p = se > 0 ? twoSidedP(estimate / se, degrees) : Number(estimate === 0);
    return {
      name,
      estimate,
      se,
      lower: estimate - critical * se,
      upper: estimate + critical * se,
      p,
    };
  });
}

/** The reported estimates as a joint. */
export const reported = ({
  estimates,
  covariance,
}: Pick<SavedResult, 'estimates' | 'covariance'>): Joint => ({
  names: estimates.map(({ name }) => name),
  estimates: estimates.map(({ estimate }) => estimate),
  covariance,
});

import { entryOf } from '@riesz/core/engine';
import { criticalValue, twoSidedP } from '@riesz/core/probability';
import type { Estimate } from './format';
import type { Joint } from './joint';

export function tabulate(
  { names, estimates, covariance, degrees: each }: Joint,
  level: number,
): Estimate[] {
  const criticals = new Map(
    [...new Set(each ?? [undefined])].map((degrees) => [degrees, criticalValue(level, degrees)]),
  );
  return names.map((name, j) => {
    // A contrast that is zero by construction can round to a variance just below zero.
    const [estimate, se] = [estimates[j], Math.sqrt(Math.max(0, covariance[j][j]))];
    const degrees = each?.[j];
    const reach = se * entryOf(criticals, degrees);
    const p = se > 0 ? twoSidedP(estimate / se, degrees) : Number(estimate === 0);
    return {
      name,
      estimate,
      se,
      lower: estimate - reach,
      upper: estimate + reach,
      p,
      ...(degrees && { degrees }),
    };
  });
}

/** The reported estimates as a joint. */
export const reported = ({
  estimates,
  covariance,
}: {
  estimates: readonly Estimate[];
  covariance: Joint['covariance'];
}): Joint => ({
  names: estimates.map(({ name }) => name),
  estimates: estimates.map(({ estimate }) => estimate),
  covariance,
  degrees: estimates.some(({ degrees }) => degrees)
    ? estimates.map(({ degrees = 1 }) => degrees)
    : undefined,
});

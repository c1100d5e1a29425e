import { criticalValue, twoSidedP } from '@riesz/core/probability';
import type { Estimate } from './format';
import type { Inversion, Joint } from './joint';

/** Each estimate with its interval and p-value. */
export function tabulate(joint: Joint, level: number): Estimate[] {
  return joint.names.map((name, j) => {
    // A contrast that is zero by construction can round to a variance just below zero.
    const [estimate, se] = [joint.estimates[j], Math.sqrt(Math.max(0, joint.covariance[j][j]))];
    const [adjustedSe, degrees] = [joint.adjustedSe?.[j] ?? se, joint.degrees?.[j]];
    const [critical, inversion] = [criticalValue(level, degrees), joint.inversions?.[j]];
    const reach = adjustedSe * critical;
    return {
      name,
      estimate,
      se,
      lower: estimate - reach,
      upper: estimate + reach,
      p: adjustedSe > 0 ? twoSidedP(estimate / adjustedSe, degrees) : Number(estimate === 0),
      ...(degrees && { degrees, adjustedSe }),
      ...(!inversion && Number.isFinite(reach / se) && { critical: reach / se }),
      ...(inversion && {
        ...inversion.interval(critical),
        p: twoSidedP(inversion.statistic, degrees),
        inverted: true,
      }),
    };
  });
}

/** A saved inversion, without its rows. At another critical value, each side grows in proportion. */
function stretch({ estimate, lower, upper, p, degrees }: Estimate, level: number): Inversion {
  const own = criticalValue(level, degrees);
  return {
    statistic: criticalValue(1 - Math.max(p, Number.EPSILON), degrees),
    interval: (critical) => ({
      lower: estimate + (lower - estimate) * (critical / own),
      upper: estimate + (upper - estimate) * (critical / own),
    }),
  };
}

/** The reported estimates as a joint. */
export const reported = ({
  estimates,
  covariance,
  level,
}: {
  level: number;
  estimates: readonly Estimate[];
  covariance: Joint['covariance'];
}): Joint => ({
  names: estimates.map(({ name }) => name),
  estimates: estimates.map(({ estimate }) => estimate),
  covariance,
  adjustedSe: estimates.map(({ se, adjustedSe = se }) => adjustedSe),
  degrees: estimates.some(({ degrees }) => degrees)
    ? estimates.map(({ degrees = 1 }) => degrees)
    : undefined,
  inversions: estimates.map((own) => (own.inverted ? stretch(own, level) : undefined)),
});

import type { Estimate } from './format';

/** The least risk ratio that a confounder needs with both treatment and outcome, to explain away this one. */
function eValue(ratio: number): number {
  const above = Math.max(ratio, 1 / ratio);
  return Math.min(above + Math.sqrt(above * (above - 1)), Number.MAX_VALUE);
}

/** VanderWeele and Ding's E-values. That of an interval that holds the null is 1. */
export const findEValues = ({
  estimate,
  lower,
  upper,
  null: tested = 1,
}: Estimate): Estimate['eValue'] => ({
  estimate: eValue(estimate / tested),
  interval: eValue(Math.min(upper, Math.max(lower, tested)) / tested),
});

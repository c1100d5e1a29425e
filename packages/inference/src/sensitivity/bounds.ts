import { criticalValue } from '@riesz/core/probability';
import type { Estimate } from '../result/format';
import type { Bounds, EstimateSensitivity, Strength } from '../result/format-sensitivity';

/** A sum of norms over the stages, with its sampling error. */
export type Scale = Pick<EstimateSensitivity, 'scale' | 'variance' | 'covariance'>;

type Centre = Pick<Estimate, 'estimate' | 'se' | 'degrees'>;

/** ρ · c_y · c_a. */
export const multipleOf = ({ outcome, representer, correlation }: Strength): number =>
  correlation * Math.sqrt((outcome * representer) / (1 - representer));

/** The estimate ± a multiple of its scale. With a multiple of zero the interval is the estimate's own. */
export function boundsOf(
  { estimate, se, degrees }: Centre,
  { scale, variance, covariance }: Scale,
  multiple: number,
  level: number,
): Bounds {
  const [bias, critical] = [multiple * scale, criticalValue(level, degrees)];
  const end = (side: number): number =>
    estimate +
    side *
      (bias +
        critical *
          Math.sqrt(
            Math.max(0, se ** 2 + 2 * side * multiple * covariance + multiple ** 2 * variance),
          ));
  return {
    bias,
    lower: estimate - bias,
    upper: estimate + bias,
    interval: { lower: end(-1), upper: end(1) },
  };
}

/** The least r at which a confounder of strength (r, r) makes a test of its bounds pass; 1 if none does. */
export function robustnessOf(reaches: (multiple: number) => boolean, correlation: number): number {
  if (reaches(0)) return 0;
  let [below, above] = [0, 1];
  for (let step = 0; step < 50; step++) {
    const r = (below + above) / 2;
    if (reaches(multipleOf({ outcome: r, representer: r, correlation }))) above = r;
    else below = r;
  }
  return above;
}

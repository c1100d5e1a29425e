import { checkOptions, RieszError } from '@riesz/core';
import { criticalValue } from '@riesz/core/probability';
import type { Estimate } from '../infer/format';
import { fillStrength, type Strength, strengthRules } from '../options/sensitivity';
import type { Bounds, EstimateSensitivity, Sensitivity } from './format';

/** A sum of norms over the stages, with its sampling error. */
export type Scale = Pick<EstimateSensitivity, 'scale' | 'variance' | 'covariance'>;

type Centre = Pick<Estimate, 'estimate' | 'se' | 'adjustedSe' | 'degrees'>;

/** ρ · c_y · c_a. */
export const biasFactor = ({ outcome, representer, correlation }: Strength): number =>
  correlation * Math.sqrt((outcome * representer) / (1 - representer));

/** The estimate ± a multiple of its scale. With a multiple of zero the interval is the estimate's own. */
export function biasBounds(
  { estimate, se, adjustedSe = se, degrees }: Centre,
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
            Math.max(
              0,
              adjustedSe ** 2 + 2 * side * multiple * covariance + multiple ** 2 * variance,
            ),
          ));
  return {
    bias,
    lower: estimate - bias,
    upper: estimate + bias,
    interval: { lower: end(-1), upper: end(1) },
  };
}

/** The least r at which a confounder of strength (r, r) makes a test of its bounds pass; 1 if none does. */
export function robustnessValue(
  reaches: (multiple: number) => boolean,
  correlation: number,
): number {
  if (reaches(0)) return 0;
  let [below, above] = [0, 1];
  for (let step = 0; step < 50; step++) {
    const r = (below + above) / 2;
    if (reaches(biasFactor({ outcome: r, representer: r, correlation }))) above = r;
    else below = r;
  }
  return above;
}

/** An estimate's bounds under a confounder of another strength, from a saved result. */
export function savedBounds(
  estimate: Estimate,
  { sensitivity, level }: { sensitivity?: Sensitivity; level: number },
  strength: Partial<Strength>,
): Bounds {
  checkOptions('A strength', strength, strengthRules);
  const scale = sensitivity?.estimates.find(({ name }) => name === estimate.name);
  if (sensitivity && scale)
    return biasBounds(
      estimate,
      scale,
      biasFactor(fillStrength(strength, sensitivity.strength)),
      level,
    );
  throw new RieszError(
    'no-sensitivity',
    sensitivity
      ? `"${estimate.name}" has no sensitivity analysis: it uses no regression, or belongs to a group. Run a group with "where" to get one.`
      : 'This result has no sensitivity analysis. Run the study again with "sensitivity": true.',
  );
}

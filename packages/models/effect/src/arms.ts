import {
  col,
  constant,
  type Formula,
  type Frame,
  type Mean,
  mean,
  param,
  type Regression,
  type Scale,
} from '@riesz/core';
import { type Arm, type Contrast, formulaValues } from '@riesz/core/model';

export interface ArmEstimates {
  readonly means: Record<string, Mean>;
  readonly derived: Record<string, Formula>;
  /** In the order in which they are reported. */
  readonly scales: Map<string, Scale>;
  /** For each effect, the names of its arms' means. */
  readonly differences: Map<string, [treated: string, control: string]>;
}

export const isBinary = (frame: Frame, outcome: string): boolean =>
  formulaValues(col(outcome), frame, 'the outcome').every(
    (value) => value === 0 || value === 1 || Number.isNaN(value),
  );

const odds = (risk: Formula): Formula => risk.over(constant(1).minus(risk));

/** The names of the means of a contrast's two arms, among everyone or among its treated. */
export function nameArms(
  contrasts: ReadonlyMap<string, Contrast>,
  { treated, control }: Contrast,
  isAll: boolean,
): [treated: string, control: string] {
  if (contrasts.size === 1) return ['treated', 'control'];
  return [`arm=${treated}`, `arm=${control}${isAll ? '' : `,among=${treated}`}`];
}

/**
 * The arms' means, and for a 0/1 outcome their ratios. One mean is estimated, and the other is that
 * moved by the effect, so that the three agree. Without `fit` they are means among the treated.
 */
export function describeArms(
  frame: Frame,
  { outcome, treatment }: { outcome: string; treatment: string },
  contrasts: ReadonlyMap<string, Contrast>,
  fit?: Regression,
): ArmEstimates {
  const described: ArmEstimates = {
    means: {},
    derived: {},
    scales: new Map(),
    differences: new Map(),
  };
  const { means, derived, scales, differences } = described;
  const values = formulaValues(col(outcome), frame, 'the outcome');
  const isRisk = isBinary(frame, outcome);
  const varies = (arm: Arm): boolean => {
    const member = formulaValues(col(treatment).eq(arm), frame, 'the treatment');
    return [0, 1].every((own) => values.some((value, row) => value === own && member[row] === 1));
  };
  const isPair = contrasts.size === 1;
  for (const [effect, contrast] of contrasts) {
    const { treated, control } = contrast;
    const [first, second] = nameArms(contrasts, contrast, fit !== undefined);
    differences.set(effect, [first, second]);
    if (fit) {
      means[second] = mean(fit.at({ [treatment]: control }));
      derived[first] = param(second).plus(param(effect));
    } else {
      means[first] = mean(col(outcome), { among: col(treatment).eq(treated) });
      derived[second] = param(first).minus(param(effect));
    }
    for (const name of isPair ? [first, second] : [second, first])
      scales.set(name, isRisk ? 'probability' : 'level');
    if (!isRisk || !varies(treated) || !varies(control)) continue;
    const pair = isPair ? '' : ` ${treated} / ${control}`;
    derived[`ratio${pair}`] = param(first).over(param(second));
    derived[`odds ratio${pair}`] = odds(param(first)).over(odds(param(second)));
    scales.set(`ratio${pair}`, 'ratio').set(`odds ratio${pair}`, 'ratio');
  }
  return described;
}

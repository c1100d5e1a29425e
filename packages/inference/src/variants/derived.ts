import { formula } from '@riesz/core';
import { compileDerived, type Expr, mentioned, spellDerived } from '@riesz/core/engine';
import type { Estimate } from '../infer/format';
import { deltaMethod, deriveFunctionals, type Joint } from '../infer/joint';
import { declareReadings, type Readings, recogniseRatios } from '../infer/readings';
import { tabulateOnScales } from '../infer/scales';
import type { EstimateOptions } from '../options/settings';
import { namesVariant } from './names';

export type Formulas = NonNullable<EstimateOptions['derived']>;

/** The formulas that each variant computes for itself, and those that name the estimates of variants. */
export function splitDerived(formulas: Formulas = {}): { within?: Formulas; across: Formulas } {
  const [within, across] = [new Map(Object.entries(formulas)), new Map()];
  const reaches = (name: string): boolean => {
    const expr = formula(spellDerived(name, formulas[name]).of).expr as Expr;
    const used = [...mentioned(expr, 'column'), ...mentioned(expr, 'parameter')];
    return used.some((own) => namesVariant(own) || across.has(own));
  };
  for (let name; (name = [...within.keys()].find(reaches)) !== undefined; within.delete(name))
    across.set(name, formulas[name]);
  return {
    within: within.size > 0 ? Object.fromEntries(within) : undefined,
    across: Object.fromEntries(across) as Formulas,
  };
}

/** Some estimates and their covariance, with formulas in them added at the end. */
export function deriveAcross(
  estimates: readonly Estimate[],
  joint: Joint,
  readings: Readings,
  formulas: Formulas,
  level: number,
): { estimates: Estimate[]; covariance: Joint['covariance'] } {
  const names = Object.keys(formulas);
  if (names.length === 0) return { estimates: [...estimates], covariance: joint.covariance };
  const derived = compileDerived(formulas, joint.names);
  const functionals = deriveFunctionals(joint, derived);
  const declared = new Map([...readings, ...declareReadings(formulas)]);
  const added = tabulateOnScales(
    deltaMethod(joint, functionals, names),
    level,
    recogniseRatios(declared, derived, functionals),
  );
  const { covariance } = deltaMethod(joint, functionals, [...joint.names, ...names]);
  return { estimates: [...estimates, ...added], covariance };
}

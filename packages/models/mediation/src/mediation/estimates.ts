import { custom, type Formula, type Mean, param, type Prepared, type Scale } from '@riesz/core';
import type { Effects } from './effects';

/** The effects on one outcome. */
export interface Outcome extends Effects {
  /** What ends the name of each of its estimates. */
  readonly tag: string;
  /** It is 0 or 1, and is sometimes 1 in both worlds. */
  readonly isRisk: boolean;
}

/** Each effect as a difference, and for a risk as a ratio too. */
export function buildEstimand(
  outcomes: readonly Outcome[],
): Pick<Prepared, 'estimand' | 'scales' | 'supplementary'> {
  const [means, derived]: [Record<string, Mean>, Record<string, Formula>] = [{}, {}];
  const scales = new Map<string, Scale>();
  const main = outcomes.flatMap(({ tag, isRisk, effects, means: own }) => {
    const tagged = (name: string): Formula => param(name + tag);
    for (const [name, value] of Object.entries(own)) means[name + tag] = value;
    for (const [name, [a, b]] of Object.entries(effects)) {
      derived[name + tag] = tagged(a).minus(tagged(b));
      if (!isRisk) continue;
      derived[`${name} ratio${tag}`] = tagged(a).over(tagged(b));
      scales.set(`${name} ratio${tag}`, 'ratio');
    }
    if (isRisk) scales.set(`treated${tag}`, 'probability').set(`untreated${tag}`, 'probability');
    derived[`share${tag}`] = tagged('indirect').over(
      tagged('overall' in effects ? 'overall' : 'total'),
    );
    const names = new Set(['indirect', 'direct', 'total', 'share', ...Object.keys(effects)]);
    return [...names].map((name) => name + tag);
  });
  const supplementary = [...scales.keys()];
  const estimand = custom({ means, derived, estimates: [...main, ...supplementary] });
  return { estimand, scales, supplementary };
}

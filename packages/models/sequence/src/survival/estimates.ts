import {
  type Curve,
  custom,
  type Formula,
  type Mean,
  param,
  type Prepared,
  type Scale,
} from '@riesz/core';
import type { Comparison } from './arms';
import { standardiseHazards } from './delayed';
import { type Follow, nameAt, restricted } from './follow';
import { multiplyHazards } from './hazards';
import { adjustIncidence } from './regressions';

/** Risks with their differences and ratios at each time; then the same for the competing event, and the restricted means. */
export function buildEstimand(
  follow: Follow,
  comparisons: readonly Comparison[],
): Pick<Prepared, 'estimand' | 'curves' | 'scales' | 'rising' | 'harms' | 'uncorrelated'> {
  const { causes, covariates, isDelayed, times, resolution } = follow;
  const arms = [...follow.arms.keys()];
  const adjust = isDelayed ? standardiseHazards : adjustIncidence;
  const incidence = (covariates.length > 0 ? adjust : multiplyHazards)(follow);
  const { means, derived, moments = new Map<string, Mean>(), riskSets } = incidence;
  const hasEvents = (arm: string, time: number): boolean =>
    (follow.arms.get(arm)?.events[0][0] ?? Infinity) <= time + resolution;

  const estimates: string[] = [];
  const scales = new Map<string, Scale>();
  const report = (name: string, scale?: Scale, value?: Formula): void => {
    estimates.push(name);
    if (scale) scales.set(name, scale);
    if (value) derived.set(name, value);
  };
  for (const prefix of [...causes.map((cause) => cause.prefix), restricted]) {
    for (const time of times) {
      const at = (name: string): string => nameAt(prefix + name, time);
      for (const arm of arms) report(at(arm), prefix === restricted ? 'level' : 'probability');
      for (const { treated, control, effect, ratio } of comparisons) {
        const [a, b] = [param(at(treated)), param(at(control))];
        report(at(effect), undefined, a.minus(b));
        if (prefix === '' && hasEvents(treated, time) && hasEvents(control, time))
          report(at(ratio), 'ratio', a.over(b));
      }
    }
  }

  const trace = (kind: Curve['kind'], name: string, ...sides: string[]): Curve => ({
    kind,
    label: `${follow.treatment} = ${sides.map((arm) => follow.arms.get(arm)?.value).join(' against ')}`,
    points: times.map((at) => ({ at, estimate: nameAt(name, at) })),
  });
  return {
    estimand: custom({
      means: Object.fromEntries(means),
      parameters: Object.fromEntries([...moments.keys()].map((name) => [name, 0])),
      moments: [...moments.values()],
      derived: Object.fromEntries(derived),
      estimates,
    }),
    scales,
    rising: causes.flatMap(({ prefix }) =>
      arms.map((arm) =>
        times.map((time) => nameAt(prefix + arm, time)).filter((name) => !derived.has(name)),
      ),
    ),
    // That gives Greenwood's variance. Without late entrants the influence values give it anyway.
    uncorrelated: isDelayed && causes.length === 1 ? riskSets : undefined,
    harms: estimates.filter((name) => !name.startsWith(restricted)),
    curves: causes.flatMap(({ prefix }) => [
      ...arms.map((arm) => trace(prefix ? 'competing' : 'incidence', prefix + arm, arm)),
      ...(prefix
        ? []
        : comparisons.map((pair) => trace('difference', pair.effect, pair.treated, pair.control))),
    ]),
  };
}

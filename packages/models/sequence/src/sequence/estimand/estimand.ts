import {
  type Curve,
  custom,
  type Formula,
  type Mean,
  mean,
  param,
  type Prepared,
  RieszError,
} from '@riesz/core';
import { fewHorizons, RegressionPool } from '../../pool';
import type { SequenceOptions } from '../options';
import { type Plan, reachOf } from '../plan/followers';
import { hasEvents, type Timeline } from '../timeline/timeline';
import { createGFormula } from './g-formula';
import { projectOnTerms } from './terms';

/** Each policy's mean and its difference from the first; with events, also at each earlier period. */
export function buildEstimand(
  timeline: Timeline,
  plans: readonly Plan[],
  { slope = false, terms }: SequenceOptions,
): Pick<Prepared, 'estimand' | 'curves' | 'scales' | 'rising' | 'harms'> {
  const { periods } = timeline;
  const final = periods.length - 1;
  const earlier = periods.flatMap(({ event }, t) => (event && t < final && !slope ? [t] : []));
  const nameAt = (name: string, t: number): string =>
    t === final ? name : `${name},period=${periods[t].label}`;
  const reaching = (t: number): Plan[] => plans.filter((plan) => t < reachOf(timeline, plan));
  const horizons = (plan: Plan): number[] =>
    [...earlier, final].filter((t) => t < reachOf(timeline, plan));
  const means = new Map<string, Mean>();
  const derived = new Map<string, Formula>();

  const pool = new RegressionPool(earlier.length >= fewHorizons);
  const owners = new Map<string, string>();
  // The longest horizon comes first, and names the mean that the same formula elsewhere refers to.
  const runs = plans.map((plan) => {
    const gFormula = createGFormula(timeline, plan, pool, slope);
    const define = (t: number): string => {
      const name = nameAt(plan.name, t);
      const value = gFormula(t, name);
      const key = pool.identify(value);
      const owner = owners.get(key) ?? name;
      owners.set(key, owner);
      if (owner === name) means.set(name, mean(value));
      else derived.set(name, param(owner));
      return owner;
    };
    return [...new Set(horizons(plan).reverse().map(define))].reverse();
  });

  const estimates: string[] = [];
  const derive = (name: string, value: Formula): void => {
    derived.set(name, value);
    estimates.push(name);
  };
  for (const t of [final, ...earlier]) {
    const [first, ...others] = reaching(t).map(({ name }) => name);
    estimates.push(...reaching(t).map(({ name }) => nameAt(name, t)));
    for (const name of first === plans[0].name ? others : [])
      derive(
        nameAt(`${name} - ${first}`, t),
        param(nameAt(name, t)).minus(param(nameAt(first, t))),
      );
  }
  if (terms) for (const entry of projectOnTerms(timeline, plans, terms)) derive(...entry);
  const clash = estimates.find((name, i) => estimates.indexOf(name) < i);
  if (clash !== undefined)
    throw new RieszError(
      'duplicate-name',
      `Two estimates are named "${clash}". Rename that policy.`,
    );

  const estimand = custom({
    means: Object.fromEntries(means),
    derived: Object.fromEntries(derived),
    estimates,
  });
  const harms = hasEvents(timeline) ? estimates : [];
  if (slope) return { estimand, harms };
  if (!hasEvents(timeline))
    return { estimand, scales: new Map(plans.map(({ name }) => [name, 'level'])) };

  const curves = plans.map((plan): Curve => ({
    // Beside a competing event, one minus the risk is nobody's survival.
    kind: periods.some(({ competing }) => competing) ? 'incidence' : 'risk',
    label: plan.name,
    points: horizons(plan).map((t) => ({ at: periods[t].at, estimate: nameAt(plan.name, t) })),
  }));
  const risks = curves.flatMap(({ points }) => points.map(({ estimate }) => estimate));
  const scales = new Map(risks.map((name) => [name, 'probability'] as const));
  return { estimand, curves, scales, rising: runs, harms };
}

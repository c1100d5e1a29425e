import {
  type Curve,
  custom,
  type Formula,
  type Mean,
  mean,
  param,
  type Prepared,
  RieszError,
  type Scale,
} from '@riesz/core';
import { holding } from '../../conditions';
import { fewHorizons, RegressionPool } from '../../pool';
import type { SequenceOptions } from '../options';
import { type Plan, reachOf } from '../plan/followers';
import { flagged, hasEvents, type Timeline } from '../timeline/timeline';
import { createGFormula } from './g-formula';
import { chooseHorizons } from './horizons';
import { projectOnTerms } from './terms';

const hasBinaryOutcome = ({ frame, outcome }: Timeline): boolean =>
  outcome !== undefined && !holding(frame, outcome.ne(0).and(outcome.ne(1))).includes(1);

/** Each policy's mean, its difference from the first and, for risks, its ratio; with events, also at earlier periods. */
export function buildEstimand(
  timeline: Timeline,
  plans: readonly Plan[],
  options: SequenceOptions,
): Pick<Prepared, 'estimand' | 'curves' | 'scales' | 'rising' | 'harms' | 'supplementary'> {
  const { periods } = timeline;
  const { slope = false, terms } = options;
  const final = periods.length - 1;
  const earlier = chooseHorizons(timeline, plans, options);
  const nameAt = (name: string, t: number): string =>
    t === final ? name : `${name},period=${periods[t].label}`;
  const horizons = (plan: Plan): number[] =>
    [...earlier, final].filter((t) => t < reachOf(timeline, plan));
  const means = new Map<string, Mean>();
  const derived = new Map<string, Formula>();

  const among = flagged(timeline.population);
  const curve = slope ? [] : periods.slice(0, final).filter(({ event }) => event);
  // Trials have many rows, and twice the policies.
  const pool = new RegressionPool(curve.length >= fewHorizons || options.eligible !== undefined);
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
      if (owner === name) means.set(name, mean(value, { among }));
      else derived.set(name, param(owner));
      return owner;
    };
    return [...new Set(horizons(plan).reverse().map(define))].reverse();
  });

  const [estimates, ratios]: string[][] = [[], []];
  const isRisk = !slope && (hasEvents(timeline) || hasBinaryOutcome(timeline));
  const derive = (list: string[], name: string, value: Formula): void => {
    derived.set(name, value);
    list.push(name);
  };
  const compare = (rivals: readonly Plan[], t: number): void => {
    const reaching = rivals.filter((plan) => t < reachOf(timeline, plan));
    estimates.push(...reaching.map(({ name }) => nameAt(name, t)));
    const [first, ...others] = reaching;
    for (const plan of first === rivals[0] ? others : []) {
      const [own, base] = [plan, first].map(({ name }) => param(nameAt(name, t)));
      derive(estimates, nameAt(`${plan.name} - ${first.name}`, t), own.minus(base));
      if (isRisk && Math.max(plan.firstEvent, first.firstEvent) <= t)
        derive(ratios, nameAt(`${plan.name} / ${first.name}`, t), own.over(base));
    }
  };
  const [written, intentions] = [false, true].map((wanted) =>
    plans.filter(({ isIntention = false }) => isIntention === wanted),
  );
  for (const rivals of [written, intentions])
    for (const t of [final, ...earlier]) compare(rivals, t);
  for (const entry of terms ? projectOnTerms(timeline, written, terms) : [])
    derive(estimates, ...entry);
  estimates.push(...ratios);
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
  const scales = new Map<string, Scale>(ratios.map((name) => [name, 'ratio']));
  const supplementary = ratios.length > 0 ? ratios : undefined;
  if (slope) return { estimand, harms };
  if (!hasEvents(timeline)) {
    for (const { name } of plans) scales.set(name, isRisk ? 'probability' : 'level');
    return { estimand, scales, supplementary };
  }

  const curves = plans.map((plan): Curve => ({
    // Beside a competing event, one minus the risk is nobody's survival.
    kind: periods.some(({ competing }) => competing) ? 'incidence' : 'risk',
    label: plan.name,
    points: horizons(plan).map((t) => ({ at: periods[t].at, estimate: nameAt(plan.name, t) })),
  }));
  for (const { estimate } of curves.flatMap(({ points }) => points))
    scales.set(estimate, 'probability');
  return { estimand, curves, scales, supplementary, rising: runs, harms };
}

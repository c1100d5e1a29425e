import {
  constant,
  type Curve,
  custom,
  type Estimand,
  type Formula,
  type Mean,
  mean,
  param,
  regression,
  RieszError,
  when,
} from '@riesz/core';
import { allOf } from '../conditions';
import type { Stage } from './plan';
import { hasEvents, outcomeOf, type Timeline } from './timeline';

/** The g-formula for the outcome at the end of period `last`, from that period back to the first. */
function gFormula(
  timeline: Timeline,
  stages: readonly Stage[],
  name: string,
  last: number,
  slope: boolean,
): Formula {
  const { periods } = timeline;
  const isFinal = last === periods.length - 1;
  let future = (isFinal && outcomeOf(timeline)) || constant(0);
  for (let t = last; t >= 0; t--) {
    const { label, treatment, observed, event, continues } = periods[t];
    const { given, set } = stages[t];
    let among = allOf([stages[t].among, observed]);
    if (continues && t < last) {
      // Rows that end with no event are censored after it, so those units still count towards its risk.
      if (!event) among = allOf([among, continues]);
      else
        future = regression(future, {
          given,
          among: allOf([among, event.not(), continues]),
          name: `${name}: after ${label}`,
        });
    }
    // An event before the last dose does not move with it.
    const ended = slope && t < last ? 0 : 1;
    const fit = regression(event ? when(event, ended, future) : future, {
      given,
      among,
      name: `${name}: period ${label}`,
    }).at(set);
    future = slope && t === last ? fit.slope(treatment) : fit;
  }
  return future;
}

/** Each policy's mean and its difference from the first; with events, also at each earlier period. */
export function estimandOf(
  timeline: Timeline,
  plans: ReadonlyMap<string, readonly Stage[]>,
  slope: boolean,
): { estimand: Estimand; curves: Curve[] } {
  const { periods } = timeline;
  const final = periods.length - 1;
  const earlier = periods.flatMap(({ event }, t) => (event && t < final && !slope ? [t] : []));
  const nameAt = (name: string, t: number): string =>
    t === final ? name : `${name},period=${periods[t].label}`;
  const [first, ...others] = plans.keys();
  const means = new Map<string, Mean>();
  const derived = new Map<string, Formula>();
  const estimates: string[] = [];
  for (const t of [final, ...earlier]) {
    for (const [name, stages] of plans) {
      means.set(nameAt(name, t), mean(gFormula(timeline, stages, nameAt(name, t), t, slope)));
      estimates.push(nameAt(name, t));
    }
    for (const name of others) {
      derived.set(
        nameAt(`${name} - ${first}`, t),
        param(nameAt(name, t)).minus(param(nameAt(first, t))),
      );
      estimates.push(nameAt(`${name} - ${first}`, t));
    }
  }
  const clash = estimates.find((name, i) => estimates.indexOf(name) < i);
  if (clash !== undefined)
    throw new RieszError(
      'duplicate-name',
      `Two estimates are named "${clash}". Rename that policy.`,
    );
  const curveOf = (label: string): Curve => ({
    kind: 'risk',
    label,
    points: [...earlier, final].map((t) => ({ at: periods[t].at, estimate: nameAt(label, t) })),
  });
  return {
    estimand: custom({
      means: Object.fromEntries(means),
      derived: Object.fromEntries(derived),
      estimates,
    }),
    curves: hasEvents(timeline) && !slope ? [...plans.keys()].map(curveOf) : [],
  };
}

import {
  col,
  constant,
  type Formula,
  type Mean,
  mean,
  param,
  type Regression,
  when,
} from '@riesz/core';
import { RegressionPool } from '../pool';
import {
  after,
  anyCause,
  type Follow,
  type Incidence,
  latestBy,
  listSites,
  nameAt,
  restricted,
} from './follow';

/** Where hardly any last until their entry, those few cannot say what the rest were like. */
const leastChance = 0.1;

/** The inputs that a regression is read at: an arm, or none for each unit's own. */
type Setting = Record<string, string | number>;

/** Regressions among the units at risk in interval `k`, of what happens there up to some time. */
function createHazards(follow: Follow): {
  hazard: (cause: number, k: number, time: number, at: Setting) => Formula;
  timeFree: (k: number, time: number, at: Setting) => Formula;
} {
  const { cuts, causes, origin, end, resolution } = follow;
  const [exit, pool] = [col(follow.exit), new RegressionPool(false)];
  const sites = causes.map((cause) => listSites(follow, cause));
  const regress = (of: Formula, cause: number, k: number, name: string): Regression =>
    pool.fit(of.times(col(follow.counts)), sites[cause][k - 1], name + after(follow, k - 1));
  const latest = (cause: number, k: number, time: number): number =>
    latestBy(causes[cause].events, Math.min(time + resolution, cuts[k], end));
  return {
    hazard(cause, k, time, at) {
      const [{ prefix, happened }, horizon] = [causes[cause], latest(cause, k, time)];
      // A first hazard of zero is still an estimate, whose interval allows for events that did not occur.
      if (horizon <= cuts[k - 1] && k > 1) return constant(0);
      const by = Math.max(0, horizon);
      return regress(happened.and(exit.le(by)), cause, k, `${prefix}hazard to ${by}`).at(at);
    },
    timeFree(k, time, at) {
      const [from, to] = [Math.max(origin, cuts[k - 1]), Math.min(time, cuts[k])];
      if (to <= from) return constant(0);
      const lost = anyCause(follow).times(
        constant(to)
          .minus(exit)
          .over(to - from)
          .max(0),
      );
      return constant(1)
        .minus(regress(lost, 0, k, `share lost by ${to}`).at(at))
        .times(to - from);
    },
  };
}

/**
 * With delayed entry no unit need be followed from the start, so each kind of unit's curve is a product
 * of hazards, each from those at risk at the time. The curves are averaged over the population at time 0,
 * of which a late entrant stands for one over its chance of lasting until it entered.
 */
export function standardiseHazards(follow: Follow): Incidence {
  const { cuts, causes, treatment, times, origin, resolution } = follow;
  const { hazard, timeFree } = createHazards(follow);
  const intervals = [...cuts.keys()].slice(1);
  const passing = (k: number, at: Setting): Formula =>
    causes.reduce((rest, _, j) => rest.minus(hazard(j, k, Infinity, at)), constant(1));
  const lasting = intervals
    .filter((k) => k < follow.latestFirst)
    .map((k) => when(col(follow.first).gt(k), passing(k, {}).max(0), 1))
    .reduce((all, chance) => all.times(chance), constant(1))
    .max(leastChance);

  const moments = new Map<string, Mean>();
  for (const [arm, { value, among }] of follow.arms) {
    const at = { [treatment]: value };
    for (const time of times) {
      const [final, ...earlier] = intervals
        .filter((k) => cuts[k - 1] < time - resolution)
        .reverse();
      /** The sum of what each interval adds, for those who last until it. */
      const accumulate = (prefix: string, part: (k: number) => Formula, start = 0): void => {
        const total = earlier.reduce(
          (later, k) => part(k).plus(passing(k, at).times(later)),
          part(final),
        );
        const name = nameAt(prefix + arm, time);
        moments.set(name, mean(total.plus(start).minus(param(name)).over(lasting), { among }));
      };
      causes.forEach(({ prefix }, j) => accumulate(prefix, (k) => hazard(j, k, time, at)));
      accumulate(restricted, (k) => timeFree(k, time, at), origin);
    }
  }
  return { means: new Map(), derived: new Map(), moments };
}

import {
  col,
  constant,
  type Formula,
  mean,
  param,
  type Regression,
  regression,
  when,
} from '@riesz/core';
import {
  after,
  anyCause,
  type Cause,
  type Follow,
  type Incidence,
  latestBy,
  listSites,
  nameAt,
  restricted,
} from './follow';

/** A value for the units censored after an interval. */
type StandIn = readonly [interval: number, value: Formula];

/** Picks each unit's own by halving, so that the formula stays shallow. */
function pick(last: Formula, standIns: readonly StandIn[]): Formula {
  if (standIns.length === 1) return standIns[0][1];
  const half = standIns.length >> 1;
  const [early, late] = [standIns.slice(0, half), standIns.slice(half)];
  return when(last.lt(late[0][0]), pick(last, early), pick(last, late));
}

/**
 * Regresses any outcome of a cause that is settled by `horizon`, on the covariates and the arm. A
 * unit's outcome stands where it is known; where the unit is censored first, the prediction from like
 * units that go on stands in. So the regressions for censoring touch only the censored.
 */
function createRegressor(
  follow: Follow,
  cause: Cause,
): (name: string, outcome: Formula, horizon: number) => Regression {
  const { cuts, arms } = follow;
  const last = col(follow.last);
  const losses = new Set([...arms.values()].flatMap((arm) => arm.changes));
  const stops = [...losses].sort((a, b) => b - a);
  const sites = listSites(follow, cause);
  return (name, outcome, horizon) => {
    const standIns: StandIn[] = [];
    const regressAfter = (k: number): Regression => {
      const unknown = standIns.length > 0 ? pick(last, [...standIns, outlasting]) : constant(0);
      const target = when(anyCause(follow), outcome.times(col(follow.counts)), unknown);
      return regression(target, { ...sites[k], name: name + after(follow, k) });
    };
    const before = stops.filter((k) => cuts[k] < horizon);
    const outlasting: StandIn = [before[0] + 1, constant(0)];
    for (const k of before) standIns.unshift([k, regressAfter(k)]);
    return regressAfter(0);
  };
}

/** Adjusted for covariates, by regressions. A risk stays where the latest event left it. */
export function adjustIncidence(follow: Follow): Incidence {
  const { treatment, arms, causes, times, resolution } = follow;
  const { means, derived }: Incidence = { means: new Map(), derived: new Map() };
  const exit = col(follow.exit);
  const average = (start: string, time: number, fit: Regression): void => {
    for (const [name, { value, among }] of arms)
      means.set(nameAt(start + name, time), mean(fit.at({ [treatment]: value }), { among }));
  };
  causes.forEach((cause) => {
    const { prefix, happened, events } = cause;
    const regress = createRegressor(follow, cause);
    const horizons = times.map((time) => Math.max(0, latestBy(events, time + resolution)));
    times.forEach((time, t) => {
      const [horizon, first] = [horizons[t], times[horizons.indexOf(horizons[t])]];
      const risk = happened.and(exit.le(horizon));
      if (first === time) average(prefix, time, regress(`${prefix}risk by ${time}`, risk, horizon));
      for (const name of first === time ? [] : arms.keys())
        derived.set(nameAt(prefix + name, time), param(nameAt(prefix + name, first)));
      const lost = happened.times(constant(1).minus(exit.over(time)).max(0));
      average(
        `${prefix}share lost `,
        time,
        regress(`${prefix}share of ${time} lost`, lost, horizon),
      );
    });
  });
  for (const name of arms.keys()) {
    for (const time of times) {
      const lost = causes.map(({ prefix }) => param(nameAt(`${prefix}share lost ${name}`, time)));
      const kept = lost.reduce((rest, share) => rest.minus(share), constant(1));
      derived.set(nameAt(restricted + name, time), kept.times(time));
    }
  }
  return { means, derived };
}

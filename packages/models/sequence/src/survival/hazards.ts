import { col, constant, type Formula, mean, param } from '@riesz/core';
import { allOf } from '../conditions';
import {
  anyCause,
  atRisk,
  type Follow,
  type FollowedArm,
  type Incidence,
  latestBy,
  nameAt,
  restricted,
} from './follow';

/** An arm's risk of each cause, and its mean time free of all, up to some time. */
interface State {
  readonly time: number;
  readonly risks: readonly Formula[];
  readonly area: Formula;
}

/** Carries an arm's state on to `time`, by plain means among the units of `interval`. None comes or goes on the way. */
function createStep(
  follow: Follow,
  [name, arm]: readonly [string, FollowedArm],
  { means, derived }: Incidence,
  riskSets: Map<string, string[]>,
): (from: State, interval: number, time: number) => State {
  const exit = col(follow.exit);
  const define = (own: string, value: Formula): Formula => (derived.set(own, value), param(own));
  return (from, interval, time) => {
    const among = allOf([col(follow.treatment).eq(arm.value), atRisk(follow, interval)]);
    const share = (own: string, value: Formula): Formula => {
      const key = `${interval} ${arm.value}`;
      riskSets.set(key, [...(riskSets.get(key) ?? []), own]);
      means.set(own, mean(value.times(col(follow.counts)), { among }));
      return param(own);
    };
    const free = from.risks.reduce((rest, risk) => rest.minus(risk), constant(1));
    const horizons = arm.events.map((own) => latestBy(own, time + follow.resolution));
    const moves = horizons.map((horizon) => horizon > follow.cuts[interval - 1]);
    const risks = follow.causes.map(({ prefix, happened }, j) => {
      // A first hazard of zero is still an estimate, whose interval allows for events that did not occur.
      if (!moves[j] && interval > arm.start)
        return define(nameAt(prefix + name, time), from.risks[j]);
      const horizon = moves[j] ? horizons[j] : follow.origin;
      const hazard = share(
        `${prefix}hazard ${name}, from ${from.time} to ${horizon}`,
        happened.and(exit.le(horizon)),
      );
      return define(nameAt(prefix + name, time), from.risks[j].plus(free.times(hazard)));
    });
    const length = time - from.time;
    const lost =
      length > 0 && (moves.includes(true) || interval === arm.start)
        ? share(
            nameAt(`share lost ${name}`, time),
            anyCause(follow).times(constant(time).minus(exit).over(length).max(0)),
          )
        : 0;
    const area = from.area.plus(free.times(constant(1).minus(lost)).times(length));
    return { time, risks, area: define(nameAt(restricted + name, time), area) };
  };
}

/** With no covariates nothing needs learning: this is Aalen and Johansen's product of hazards. */
export function multiplyHazards(follow: Follow): Incidence {
  const { cuts, causes, times, origin, resolution } = follow;
  const incidence: Incidence = { means: new Map(), derived: new Map() };
  const riskSets = new Map<string, string[]>();
  for (const [name, arm] of follow.arms) {
    const step = createStep(follow, [name, arm], incidence, riskSets);
    let state: State = {
      time: origin,
      risks: causes.map(() => constant(0)),
      area: constant(origin),
    };
    let interval = arm.start;
    for (const time of times) {
      for (const k of arm.changes.filter((own) => own >= interval && cuts[own] < time - resolution))
        [state, interval] = [step(state, interval, cuts[k]), k + 1];
      step(state, interval, time);
    }
  }
  return { ...incidence, riskSets: [...riskSets.values()] };
}

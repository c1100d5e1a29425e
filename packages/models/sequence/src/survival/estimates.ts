import {
  constant,
  type Curve,
  custom,
  type Formula,
  param,
  type Prepared,
  type Scale,
} from '@riesz/core';
import { adjustIncidence, type Follow, multiplyHazards, nameAt } from './incidence';

/** Two arms by their names in the estimates, and the names of their difference and ratio. */
export interface Comparison {
  readonly treated: string;
  readonly control: string;
  readonly effect: string;
  readonly ratio: string;
}

const restricted = 'restricted mean ';

/**
 * An arm's mean time free of every event, up to each cut: the area under its curve. `moments` has,
 * for each interval, the mean time of the arm's events in it.
 */
function restrictMeans(
  { cuts, causes }: Follow,
  arm: string,
  moments: readonly number[],
): [string, Formula][] {
  const free = (k: number): Formula =>
    causes.reduce(
      (share, { prefix }) => (k > 0 ? share.minus(param(nameAt(prefix + arm, cuts[k]))) : share),
      constant(1),
    );
  return cuts.slice(1).map((end, j) => {
    const earlier = j > 0 ? param(nameAt(restricted + arm, cuts[j])) : constant(0);
    const area = earlier.plus(free(j).times(moments[j] - cuts[j]));
    const rest = end - moments[j];
    return [nameAt(restricted + arm, end), rest > 0 ? area.plus(free(j + 1).times(rest)) : area];
  });
}

/** Risks with their differences and ratios at each time; then the same for the competing event, and the restricted means. */
export function buildEstimand(
  follow: Follow,
  comparisons: readonly Comparison[],
  times: readonly number[],
  moments: (arm: string) => number[],
): Pick<Prepared, 'estimand' | 'curves' | 'scales' | 'rising'> {
  const { cuts, causes, covariates } = follow;
  const arms = [...follow.arms.keys()];
  const { means, derived, rising } = (covariates.length > 0 ? adjustIncidence : multiplyHazards)(
    follow,
  );
  derived.push(...arms.flatMap((arm) => restrictMeans(follow, arm, moments(arm))));
  const hasEvents = (arm: string, time: number): boolean =>
    [...(causes[0].intervals.get(arm) ?? [])].some((k) => cuts[k] <= time);

  const estimates: string[] = [];
  const scales = new Map<string, Scale>();
  const report = (name: string, scale?: Scale, value?: Formula): void => {
    estimates.push(name);
    if (scale) scales.set(name, scale);
    if (value) derived.push([name, value]);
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

  const trace = (kind: Curve['kind'], label: string): Curve => ({
    kind,
    label,
    points: times.map((at) => ({ at, estimate: nameAt(label, at) })),
  });
  return {
    estimand: custom({
      means: Object.fromEntries(means),
      derived: Object.fromEntries(derived),
      estimates,
    }),
    scales,
    rising,
    curves: causes.flatMap(({ prefix }) => [
      ...arms.map((arm) => trace(prefix ? 'competing' : 'incidence', prefix + arm)),
      ...(prefix ? [] : comparisons.map(({ effect }) => trace('difference', effect))),
    ]),
  };
}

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
import type { Arm } from '@riesz/core/model';
import { fewHorizons, RegressionPool } from '../pool';

/** The data on a grid, as formulas see it. */
export interface Follow {
  /** The column that holds the last interval in which each unit is at risk. */
  readonly last: string;
  readonly cuts: readonly number[];
  readonly treatment: string;
  readonly covariates: readonly string[];
  /** Each arm's value of the treatment, by its name in the estimates. */
  readonly arms: ReadonlyMap<string, Arm>;
  readonly causes: readonly Cause[];
  /** The intervals after which some unit is censored. */
  readonly losses: readonly number[];
}

export interface Cause {
  /** What its estimates' names start with. */
  readonly prefix: string;
  readonly happened: Formula;
  /** For each arm, the intervals in which it happens. */
  readonly intervals: ReadonlyMap<string, ReadonlySet<number>>;
}

/** Means, and formulas in them, that define each arm's incidence of each cause at each cut. */
export interface Incidence {
  readonly means: [string, Mean][];
  readonly derived: [string, Formula][];
  /** Where the means are risks themselves: those of each arm and cause, in order of time. */
  readonly rising?: string[][];
}

export const nameAt = (name: string, time: number): string => `${name},time=${time}`;

const anyCause = ({ causes }: Follow): Formula =>
  causes.map(({ happened }) => happened).reduce((a, b) => a.or(b));

/**
 * The risk of a cause by the end of any interval, given the covariates and the arm. A unit's outcome
 * stands where it is known; where the unit is censored first, the risk of like units that go on stands
 * in. Each regression so predicts the outcome itself, and those for censoring touch only the censored.
 */
function createRisk(follow: Follow, { prefix, happened }: Cause): (horizon: number) => Regression {
  const { cuts, covariates, treatment, losses } = follow;
  const last = col(follow.last);
  const pool = new RegressionPool(cuts.length - 1 > fewHorizons);
  const sites = cuts.map((_, k) => ({
    given: [...covariates, treatment],
    among: k > 0 || losses.includes(0) ? last.gt(k) : undefined,
  }));
  return (horizon) => {
    let future = constant(0);
    const regressAfter = (k: number): Regression =>
      pool.fit(
        when(anyCause(follow), happened.and(last.le(horizon)), future),
        sites[k],
        `${prefix}risk by ${cuts[horizon]}${k > 0 ? `, after ${cuts[k]}` : ''}`,
      );
    for (const k of losses.filter((loss) => loss > 0 && loss < horizon).reverse())
      future = when(last.eq(k), regressAfter(k), future);
    return regressAfter(0);
  };
}

/** Adjusted for covariates, by regressions. The risk stays where the latest event left it. */
export function adjustIncidence(follow: Follow): Incidence {
  const { cuts, treatment, arms, causes } = follow;
  const incidence: Incidence = { means: [], derived: [] };
  for (const cause of causes) {
    const riskBy = createRisk(follow, cause);
    for (let k = cuts.length - 1; k > 0; k--) {
      const moves = k === 1 || [...cause.intervals.values()].some((own) => own.has(k));
      const risk = moves && riskBy(k);
      for (const [name, arm] of arms) {
        const [now, before] = [k, k - 1].map((j) => nameAt(cause.prefix + name, cuts[j]));
        if (risk) incidence.means.push([now, mean(risk.at({ [treatment]: arm }))]);
        else incidence.derived.unshift([now, param(before)]);
      }
    }
  }
  const defined = new Set(incidence.means.map(([name]) => name));
  const rising = causes.flatMap(({ prefix }) =>
    [...arms.keys()].map((arm) =>
      cuts
        .slice(1)
        .map((time) => nameAt(prefix + arm, time))
        .filter((name) => defined.has(name)),
    ),
  );
  return { ...incidence, rising };
}

/** With no covariates nothing needs learning: this is Aalen and Johansen's product of hazards. */
export function multiplyHazards(follow: Follow): Incidence {
  const { cuts, treatment, arms, causes } = follow;
  const last = col(follow.last);
  const incidence: Incidence = { means: [], derived: [] };
  for (const [name, arm] of arms) {
    for (let k = 1; k < cuts.length; k++) {
      const before = ({ prefix }: Cause): Formula =>
        k > 1 ? param(nameAt(prefix + name, cuts[k - 1])) : constant(0);
      const free = causes.reduce((share, cause) => share.minus(before(cause)), constant(1));
      for (const cause of causes) {
        const [now, hazard] = [name, `hazard ${name}`].map((own) =>
          nameAt(cause.prefix + own, cuts[k]),
        );
        const moves = k === 1 || cause.intervals.get(name)?.has(k);
        const among = col(treatment).eq(arm).and(last.ge(k));
        if (moves) incidence.means.push([hazard, mean(cause.happened.and(last.eq(k)), { among })]);
        incidence.derived.push([
          now,
          moves ? before(cause).plus(free.times(param(hazard))) : before(cause),
        ]);
      }
    }
  }
  return incidence;
}

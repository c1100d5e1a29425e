import { col, constant, type Formula, Regression, when } from '@riesz/core';
import { allOf, holding, surely } from '../../conditions';
import type { Plan } from '../plan/followers';
import type { Stage } from '../plan/plan';
import { eventFree, type Timeline } from '../timeline/timeline';
import type { RegressionPool } from './pool';

/** A period's regression, averaged over the treatment that the policy gives. */
function underPolicy(fit: Regression, stage: Stage, pool: RegressionPool, label: string): Formula {
  const { step, given, entering } = stage;
  if (!step) return fit;
  const { treatment, values, written, lottery } = step;
  const [first, treated] = values.map((value) => fit.at({ [treatment]: value }));
  if (!lottery) return first;
  let chance = written;
  if (lottery === 'odds') {
    const usual = pool.fit(col(treatment).eq(values[1]), {
      given: given.filter((column) => column !== treatment),
      among: entering,
      link: 'logit',
      name: `chance of treatment: period ${label}`,
    });
    chance = written.times(usual).over(written.minus(1).times(usual).plus(1));
  }
  return chance.times(treated).plus(constant(1).minus(chance).times(first));
}

/** The g-formula under one policy, to any horizon. */
export function createGFormula(
  timeline: Timeline,
  { stages, steps }: Plan,
  pool: RegressionPool,
  slope: boolean,
): (horizon: number, name: string) => Formula {
  const { frame, periods } = timeline;
  const dose = slope ? steps.map(Boolean).lastIndexOf(true) : -1;
  // An event that none of a period's units has adds nothing to the formula.
  const ends = stages.map(({ among }, t) => {
    const seen = holding(frame, allOf([among, periods[t].observed]));
    const occurring = (end?: Formula): Formula | undefined =>
      end && holding(frame, surely(end.not()).not(), seen).includes(1) ? end : undefined;
    return { competing: occurring(periods[t].competing), event: occurring(periods[t].event) };
  });

  return (horizon, name) => {
    const outcome = horizon === periods.length - 1 ? timeline.outcome : undefined;
    // The risk stays where the latest event left it.
    const latest = ends.map(({ event }, t) => Boolean(event) && t <= horizon).lastIndexOf(true);
    const last = outcome || slope || latest < 0 ? horizon : latest;
    let future = outcome ?? constant(0);
    let bare: Regression | undefined;
    const regress = (t: number, among: Formula | undefined, part: string): Regression => {
      const { given } = stages[t];
      // A function of the same inputs is its own regression, in any subgroup.
      if (future === bare && bare.definition.given?.join('\n') === given.join('\n')) return bare;
      return (bare = pool.fit(future, {
        given,
        among,
        name: `${name}: ${part} ${periods[t].label}`,
      }));
    };

    for (let t = last; t >= 0; t--) {
      const { label, observed, continues, completed } = periods[t];
      const { competing, event } = t === last && latest < 0 ? periods[t] : ends[t];
      // What is settled before the last dose does not move with it.
      const settled = (value: Formula): Formula => (t < dose ? constant(0) : value);
      let among = allOf([stages[t].among, observed]);
      if (continues && t < last) {
        if (completed) future = when(continues, future, settled(outcome ? completed : constant(0)));
        else if (!event && !competing) among = allOf([among, continues]);
        // Rows that end with no event are censored after it, so those units still count towards its risk.
        else future = regress(t, allOf([among, eventFree(periods[t]), continues]), 'after');
      }
      if (event) future = when(event, settled(constant(1)), future);
      if (competing) future = when(competing, 0, future);
      future = underPolicy(regress(t, among, 'period'), stages[t], pool, label);
      if (t === dose && future instanceof Regression)
        future = future.slope(steps[t]?.treatment ?? '');
    }
    return future;
  };
}

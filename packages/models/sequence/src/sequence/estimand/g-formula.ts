import { col, constant, type Formula, Regression, when } from '@riesz/core';
import { allOf, holding, surely } from '../../conditions';
import type { RegressionPool, Site } from '../../pool';
import type { Plan } from '../plan/followers';
import type { Stage } from '../plan/plan';
import { type Ends, eventFree, type Period, type Timeline } from '../timeline/timeline';

/** A period's regression, averaged over the treatment that the policy gives. */
function underPolicy(fit: Regression, stage: Stage, pool: RegressionPool, label: string): Formula {
  const { step, given, entering } = stage;
  if (!step) return fit;
  const { treatment, values, written, lottery } = step;
  const [first, treated] = values.map((value) => fit.at({ [treatment]: value }));
  if (!lottery) return first;
  let chance = written;
  if (lottery === 'odds') {
    const site = {
      given: given.filter((column) => column !== treatment),
      among: entering,
      link: 'logit',
    } as const;
    const usual = pool.fit(
      col(treatment).eq(values[1]),
      site,
      `chance of treatment: period ${label}`,
    );
    chance = written.times(usual).over(written.minus(1).times(usual).plus(1));
  }
  return chance.times(treated).plus(constant(1).minus(chance).times(first));
}

/** What all horizons share of a period: its units, those of them that go on, and the events that they have. */
interface Layout extends Pick<Ends, 'competing' | 'event'> {
  readonly seen: Site;
  readonly goingOn: Site;
}

function layOut({ frame }: Timeline, period: Period, { given, among, members }: Stage): Layout {
  const seen = allOf([among, period.observed]);
  const marks = holding(frame, period.observed, members);
  // An event that none of a period's units has adds nothing to the formula.
  const occurring = (end?: Formula): Formula | undefined =>
    end && holding(frame, surely(end.not()).not(), marks).includes(1) ? end : undefined;
  return {
    seen: { given, among: seen },
    goingOn: { given, among: allOf([seen, eventFree(period), period.continues]) },
    competing: occurring(period.competing),
    event: occurring(period.event),
  };
}

/** The g-formula under one policy, to any horizon. */
export function createGFormula(
  timeline: Timeline,
  { stages, steps, ending }: Plan,
  pool: RegressionPool,
  slope: boolean,
): (horizon: number, name: string) => Formula {
  const { periods } = timeline;
  const dose = slope ? steps.map(Boolean).lastIndexOf(true) : -1;
  const layouts = stages.map((stage, t) => layOut(timeline, periods[t], stage));

  return (horizon, name) => {
    const outcome = horizon === periods.length - 1 ? timeline.outcome : undefined;
    // The risk stays where the latest event left it.
    const latest = layouts.map(({ event }, t) => Boolean(event) && t <= horizon).lastIndexOf(true);
    const isOver = ending !== undefined && ending.eventAt <= horizon;
    const through = Math.min(horizon, stages.length - 1);
    const last = outcome || slope || isOver || latest < 0 ? through : latest;
    let future = outcome ?? constant(isOver);
    let bare: Regression | undefined;
    // A function of the same inputs is its own regression, in any subgroup.
    const regress = (site: Site, part: string): Regression =>
      future === bare && bare.definition.given?.join('\n') === site.given?.join('\n')
        ? bare
        : (bare = pool.fit(future, site, `${name}: ${part}`));

    for (let t = last; t >= 0; t--) {
      const [{ label, continues, completed }, { seen, goingOn }] = [periods[t], layouts[t]];
      const { competing, event } = t === last && latest < 0 ? periods[t] : layouts[t];
      // What is settled before the last dose does not move with it.
      const settled = (value: Formula): Formula => (t < dose ? constant(0) : value);
      // Rows that end with no event are censored after it, so those units still count towards its risk.
      if (continues && (t < last || outcome)) {
        future = completed
          ? when(continues, future, settled(outcome ? completed : constant(0)))
          : regress(goingOn, `${event || competing ? 'after' : 'period'} ${label}`);
      }
      if (event) future = when(event, settled(constant(1)), future);
      if (competing) future = when(competing, 0, future);
      future = underPolicy(regress(seen, `period ${label}`), stages[t], pool, label);
      if (t === dose && future instanceof Regression)
        future = future.slope(steps[t]?.treatment ?? '');
    }
    return future;
  };
}

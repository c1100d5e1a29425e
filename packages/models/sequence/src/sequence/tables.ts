import type { CountTable, Formula } from '@riesz/core';
import { countOf, holding } from '../conditions';
import type { SequenceOptions } from './options';
import type { Policy } from './policies/policy';
import { riskSets, type Timeline } from './timeline/timeline';

const closesPeriod = ({ periods }: Timeline, t: number): boolean =>
  periods.at(t + 1)?.number !== periods[t].number;

/** For each policy and period, the units at risk that have followed it through that period's treatments. */
export function countFollowers(timeline: Timeline, policies: readonly Policy[]): CountTable {
  const { frame, periods, recent } = timeline;
  const atRisk = riskSets(timeline);
  const rows = policies.flatMap(({ name, steps }) => {
    let following = atRisk[0];
    return periods.flatMap(({ label }, t) => {
      const staying = following.map((mark, row) => mark & atRisk[t][row]);
      following = holding(frame, steps[t]?.follows, staying);
      const row = [name, label, countOf(atRisk[t]), countOf(following)];
      return closesPeriod(timeline, t) ? [row] : [];
    });
  });
  const history = recent
    ? `. Regressions condition on the first period, the latest ${recent}, and means over the others`
    : '';
  return {
    title: `Units following each policy${history}`,
    columns: ['policy', 'period', 'at risk', 'followers'],
    rows,
  };
}

/** With a competing event, the counts of both. The title says which risk is reported. */
export function countEvents(timeline: Timeline, { competingEvent }: SequenceOptions): CountTable[] {
  const { frame, periods } = timeline;
  if (periods.every(({ competing }) => !competing)) return [];
  const atRisk = riskSets(timeline);
  const rows = periods.flatMap(({ label, observed, competing, event }, t) => {
    const seen = holding(frame, observed, atRisk[t]);
    const count = (end?: Formula): number => (end ? countOf(holding(frame, end, seen)) : 0);
    return closesPeriod(timeline, t)
      ? [[label, countOf(seen), count(event), count(competing)]]
      : [];
  });
  const risk =
    competingEvent === 'prevented'
      ? 'had the competing event been prevented'
      : 'with the competing event as it occurs';
  const columns = ['period', 'seen', 'events', 'competing'];
  return [{ title: `Events in each period. Risks are ${risk}`, columns, rows }];
}

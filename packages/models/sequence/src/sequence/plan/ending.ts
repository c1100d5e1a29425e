import { countOf, holding } from '../../conditions';
import { standsForFew } from '../../spent';
import { eventFree, type Timeline } from '../timeline/timeline';

/** What became of a policy's last follower, after the last period that has enough to learn from. */
export interface Ending {
  /** The period in which it had the event; Infinity if it had the competing one, or there was no such follower. */
  readonly eventAt: number;
}

/** The ending of a policy whose followers, `seen` in each period, are too few from `end` on because all had an event. */
export function findEnding(
  { frame, periods, outcome }: Timeline,
  seen: readonly Uint8Array[],
  end: number,
): Ending | undefined {
  if (outcome) return undefined;
  const counts = seen.map(countOf);
  const free = seen.map((marks, t) => countOf(holding(frame, eventFree(periods[t]), marks)));
  const last = free.indexOf(0);
  if (last < end - 1 || free[end - 1] > 1 || counts.slice(end, last + 1).some((own) => own !== 1))
    return undefined;
  // Those who leave without an event are stood for by those who stay.
  const units = counts.slice(1, end).reduce((all, count, t) => (all * free[t]) / count, 1);
  if (!standsForFew(units, counts[0])) return undefined;
  const { event } = periods[last];
  const hadEvent = last >= end && event && holding(frame, event, seen[last]).includes(1);
  return { eventAt: hadEvent ? last : Infinity };
}

import { RieszError } from '@riesz/core';
import { listed } from '@riesz/core/messages';
import type { SequenceOptions } from '../options';
import { type Plan, reachOf } from '../plan/followers';
import type { Timeline } from '../timeline/timeline';

/** A trial's curve has every period up to the first of these, and then about as many as the second, evenly spaced. */
const [allReported, usualTimes] = [12, 8];

/**
 * The periods before the last at which risks are reported. Each costs a regression for every period
 * up to it. Where a policy's curve stops short, that period is one of them.
 */
export function chooseHorizons(
  timeline: Timeline,
  plans: readonly Plan[],
  { times, eligible, slope }: SequenceOptions,
): number[] {
  const { periods } = timeline;
  const all = periods.flatMap(({ event }, t) => (event && !slope ? [t] : []));
  const known = all.map((t) => periods[t].at);
  const stray = times?.find((time) => !known.includes(time));
  if (stray !== undefined) {
    throw new RieszError(
      'invalid-option',
      `"times" asks for the risk by period ${stray}, but ${known.length > 0 ? `there are risks only by ${listed(known, 12)}. Choose among those` : 'this study has no risk curve. Leave it out'}.`,
    );
  }
  const chosen = plans.flatMap((plan) => {
    const reach = reachOf(timeline, plan);
    const own = all.filter((t) => t < reach);
    const isThinned = eligible !== undefined && own.length > allReported;
    const step = isThinned ? Math.ceil(own.length / usualTimes) : 1;
    const wanted = own.filter((_, k) => times?.includes(known[k]) ?? (k + 1) % step === 0);
    return reach < periods.length ? [...wanted, ...own.slice(-1)] : wanted;
  });
  return all.filter((t) => t < periods.length - 1 && chosen.includes(t));
}

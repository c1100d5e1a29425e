import { RieszError } from '@riesz/core';
import { listed } from '@riesz/core/messages';
import type { SequenceOptions } from '../options';
import { type Plan, reachOf } from '../plan/followers';
import type { Timeline } from '../timeline/timeline';

/** Trials report every period up to the first of these, and then about as many as the second, evenly spaced. */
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
  const step =
    eligible !== undefined && all.length > allReported ? Math.ceil(all.length / usualTimes) : 1;
  const stops = plans
    .map((plan) => reachOf(timeline, plan))
    .filter((reach) => reach < periods.length)
    .map((reach) => all.filter((t) => t < reach).at(-1));
  return all.filter(
    (t, k) =>
      t < periods.length - 1 &&
      (stops.includes(t) || (times?.includes(known[k]) ?? (k + 1) % step === 0)),
  );
}

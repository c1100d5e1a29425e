import { col, type Formula, type Frame } from '@riesz/core';
import { readCondition } from '@riesz/core/model';
import { allOf, holding, surely } from '../../conditions';
import { listPeriods, type PeriodOptions, type SequenceOptions } from '../options';
import type { Ends, Period, Timeline } from './timeline';

export function readEnds(frame: Frame, period: PeriodOptions): Ends {
  const read = (key: 'observed' | 'competing' | 'event'): Formula | undefined =>
    period[key] === undefined ? undefined : readCondition(frame, period[key], key);
  return { observed: read('observed'), competing: read('competing'), event: read('event') };
}

/** Beside events, the outcome is the last of them, so it too must be 0 or 1. */
export function readOutcome(frame: Frame, options: SequenceOptions): Formula | undefined {
  const { outcome, competingEvent = 'occurs' } = options;
  if (outcome === undefined) return undefined;
  const isRisk = listPeriods(options).some(
    ({ event, competing }) =>
      event !== undefined || (competing !== undefined && competingEvent === 'occurs'),
  );
  return isRisk ? readCondition(frame, outcome, 'outcome') : col(outcome);
}

/** A unit that has had the event need not say whether it had the competing one. */
export function withBlanksExcused(timeline: Timeline): Timeline {
  const excuse = (period: Period): Period => {
    const { competing, event } = period;
    if (!competing || !event) return period;
    const blank = holding(timeline.frame, competing.isMissing().and(event));
    return blank.includes(1)
      ? { ...period, competing: competing.and(surely(event).not()) }
      : period;
  };
  return { ...timeline, periods: timeline.periods.map(excuse) };
}

/** Had the competing event been prevented, those who have it are as good as censored. */
export const withCompetingPrevented = (timeline: Timeline): Timeline => ({
  ...timeline,
  periods: timeline.periods.map(({ competing, ...period }) => ({
    ...period,
    observed: allOf([period.observed, competing?.not()]),
  })),
});

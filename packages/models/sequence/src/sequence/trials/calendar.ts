import { col, type Column } from '@riesz/core';
import { countUpTo } from '@riesz/core/columns';
import { allOf, holding } from '../../conditions';
import { riskSets, survives, type Timeline } from '../timeline/timeline';

/**
 * When each trial began, for the regressions of a period that only trials up to `latest` outlast.
 * No unit of the later trials is left to stand for them, so they count as one with the latest of those
 * that go on: with as many as they are, or a third of those at most.
 */
export function poolStarts(starts: Float64Array, latest: number): Column {
  const ascending = starts.slice().sort();
  const running = countUpTo(ascending, latest);
  const standIns = Math.min(starts.length - running, Math.ceil(running / 3));
  const cap = ascending[running - standIns] ?? Infinity;
  return { values: starts.map((start) => Math.min(start, cap)) };
}

/**
 * Leaves each trial out of the period in which the data end. Its start alone decides that, and the
 * period then needs no second regression for those who go on, unless others' rows end there too.
 */
export function skipLastPeriods(timeline: Timeline): Timeline {
  const { frame, limit } = timeline;
  if (limit === undefined) return timeline;
  const atRisk = riskSets(timeline);
  const periods = timeline.periods.map((period, t) => {
    const { continues, ...rest } = period;
    if (!continues) return period;
    const skipping = { ...rest, observed: allOf([col(limit).gt(period.number), period.observed]) };
    const leaving = holding(frame, allOf([survives(skipping), continues.not()]), atRisk[t]);
    return leaving.includes(1) ? period : skipping;
  });
  return { ...timeline, periods };
}

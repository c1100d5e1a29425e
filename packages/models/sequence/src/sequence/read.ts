import type { Frame, ModelContext } from '@riesz/core';
import { placedRows } from '@riesz/core/model';
import type { SequenceOptions } from './options';
import { completeUnits } from './timeline/complete';
import { checkContradictions } from './timeline/contradictions';
import { withBlanksExcused } from './timeline/ends';
import { censorAtGaps } from './timeline/gaps';
import { longTimeline } from './timeline/long';
import { readPanel } from './timeline/panel';
import { summarise } from './timeline/summaries';
import type { Timeline } from './timeline/timeline';
import { wideTimeline } from './timeline/wide';
import { skipLastPeriods } from './trials/calendar';
import { stackTrials } from './trials/timeline';

/** A summarised history, which any trial has, keeps so many periods one by one. */
const usualRecent = 2;

function readRows(table: Frame, options: SequenceOptions, context: ModelContext): Timeline {
  const { unit, time, eligible } = options;
  if (unit === undefined || time === undefined) return wideTimeline(table, options);
  const long = { ...options, unit, time };
  const { source, dropped, warnings } = placedRows(table, long, context.missing);
  const timeline =
    eligible === undefined
      ? longTimeline(readPanel(source, long), long, context)
      : stackTrials(source, { ...long, eligible }, context);
  return {
    ...timeline,
    dropped: [...dropped, ...timeline.dropped],
    warnings: [...warnings, ...timeline.warnings],
  };
}

/** The user's table as one checked row a unit, or one for each trial that a unit enters. */
export function readTimeline(
  table: Frame,
  options: SequenceOptions,
  context: ModelContext,
): Timeline {
  const { history, eligible } = options;
  const written = readRows(table, options, context);
  const warnings = [...written.warnings, ...checkContradictions(written)];
  const excused = withBlanksExcused({ ...written, warnings });
  const timeline = context.missing === 'drop' ? completeUnits(censorAtGaps(excused)) : excused;
  return eligible !== undefined || options.summarise
    ? summarise(skipLastPeriods(timeline), history ?? usualRecent)
    : timeline;
}

import type { Frame, ModelContext } from '@riesz/core';
import { placedRows } from '@riesz/core/model';
import type { SequenceOptions } from './options';
import { completeUnits } from './timeline/complete';
import { checkContradictions } from './timeline/contradictions';
import { withBlanksExcused } from './timeline/ends';
import { censorAtGaps } from './timeline/gaps';
import { longTimeline } from './timeline/long';
import { readPanel } from './timeline/panel';
import type { Timeline } from './timeline/timeline';
import { wideTimeline } from './timeline/wide';
import { stackTrials } from './trials/timeline';

function check(written: Timeline, { missing }: ModelContext): Timeline {
  const warnings = [...written.warnings, ...checkContradictions(written)];
  const timeline = withBlanksExcused({ ...written, warnings });
  return missing === 'drop' ? completeUnits(censorAtGaps(timeline)) : timeline;
}

/** The user's table as one checked row a unit, or one for each trial that a unit enters. */
export function readTimeline(
  table: Frame,
  options: SequenceOptions,
  context: ModelContext,
): Timeline {
  const { unit, time, eligible } = options;
  if (unit === undefined || time === undefined) return check(wideTimeline(table, options), context);
  const long = { ...options, unit, time };
  const { source, dropped, warnings } = placedRows(table, long, context.missing);
  const timeline =
    eligible === undefined
      ? longTimeline(readPanel(source, long), long, context)
      : stackTrials(source, { ...long, eligible }, context);
  return check(
    {
      ...timeline,
      dropped: [...dropped, ...timeline.dropped],
      warnings: [...warnings, ...timeline.warnings],
    },
    context,
  );
}

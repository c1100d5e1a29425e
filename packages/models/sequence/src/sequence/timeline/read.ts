import type { Frame, ModelContext } from '@riesz/core';
import type { SequenceOptions } from '../options';
import { completeUnits } from './complete';
import { checkContradictions } from './contradictions';
import { withBlanksExcused } from './ends';
import { censorAtGaps } from './gaps';
import { longTimeline } from './long';
import type { Timeline } from './timeline';
import { wideTimeline } from './wide';

/** The user's table as one checked row a unit. */
export function readTimeline(
  source: Frame,
  options: SequenceOptions,
  context: ModelContext,
): Timeline {
  const { unit, time } = options;
  const written =
    unit === undefined || time === undefined
      ? wideTimeline(source, options)
      : longTimeline(source, { ...options, unit, time }, context);
  const warnings = [...written.warnings, ...checkContradictions(written)];
  const timeline = withBlanksExcused({ ...written, warnings });
  return context.missing === 'drop' ? completeUnits(censorAtGaps(timeline)) : timeline;
}

import { col, constant, type Formula, formula, type Frame, RieszError } from '@riesz/core';
import { formulaValues, mergeNearTies, readCondition } from '@riesz/core/model';
import type { MediationOptions } from './options';

/** When and how each unit's follow-up ended. The arrays have NaN where a value is missing. */
export interface FollowUp {
  readonly time: Formula;
  readonly event: Formula;
  readonly competing: Formula;
  readonly exits: Float64Array;
  /** How far apart two times must be to differ. */
  readonly resolution: number;
  /** 1 after either event, and 0 after censoring. */
  readonly failed: Float64Array;
}

export function readFollowUp(frame: Frame, options: MediationOptions): FollowUp {
  const { time: written = '' } = options;
  const isName = typeof written === 'string' && frame.has(written);
  const time = isName ? col(written) : formula(written);
  const { calendar, levels } = isName ? frame.column(written) : {};
  if (calendar ?? levels) {
    throw new RieszError(
      'invalid-time',
      `"time" must be a duration, but it holds ${calendar ? 'dates' : 'labels'}. Give numbers, or a difference of dates such as "exit - entry".`,
    );
  }
  const [event, competing] = (['event', 'competing'] as const).map((key) =>
    options[key] === undefined ? constant(0) : readCondition(frame, options[key], key),
  );
  const durations = formulaValues(time, frame, '"time"');
  const failed = formulaValues(event.plus(competing), frame);
  const wrong = durations.findIndex((value) => value < 0 || value === Infinity);
  if (wrong >= 0) {
    throw new RieszError(
      'invalid-time',
      `"time" must be the time since the mediators were measured, but it is ${durations[wrong]} at ${frame.describeRow(wrong)}. Correct it, or leave the row out with "where".`,
    );
  }
  if (failed.includes(2)) {
    throw new RieszError(
      'contradictory-columns',
      `Both "event" and "competing" are true at ${frame.describeRow(failed.indexOf(2))}. Write them so that only the first to happen is.`,
    );
  }
  const { values: exits, resolution } = mergeNearTies(durations);
  return { time, event, competing, exits, resolution, failed };
}

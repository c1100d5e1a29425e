import type { Frame } from '@riesz/core';
import { listPeriods, listTreatments, type SequenceOptions } from '../options';
import { readEnds, readOutcome } from './ends';
import { splitPeriods, type Timeline } from './timeline';

export function wideTimeline(frame: Frame, options: SequenceOptions): Timeline {
  const written = listPeriods(options).map((period, t) => ({
    label: String(t + 1),
    at: t + 1,
    covariates: period.covariates ?? [],
    treatments: listTreatments(options, period).map((name) => ({ name, column: name })),
    ends: readEnds(frame, period),
  }));
  return {
    frame,
    baseline: options.covariates ?? [],
    periods: splitPeriods(written),
    outcome: readOutcome(frame, options),
    warnings: [],
    dropped: [],
    columnAt: (name) => name,
    stemOf: (column) => column.replace(/\d+/g, ''),
  };
}

import { type Frame, type LazyColumn, type ModelContext } from '@riesz/core';
import { isDiscrete } from '@riesz/core/model';
import { freshName } from '../../conditions';
import { listPeriods, listTreatments, usualFollowUp } from '../options';
import { longTimeline } from '../timeline/long';
import { type Histories, inPeriod, type Panel, readHistories } from '../timeline/panel';
import type { Timeline } from '../timeline/timeline';
import { poolStarts } from './calendar';
import { sampleTrials } from './sample';
import { listTrials, type Trial, type TrialOptions } from './starts';

/** More than this are not periods that the units share. */
const mostStarts = 2000;

/** The trials as units of their own, whose periods count from their starts. */
function alignTrials(
  source: Frame,
  { times, periods }: Histories,
  trials: readonly Trial[],
): Panel {
  const rows: Int32Array[] = [];
  trials.forEach(({ start, rows: own }, trial) => {
    for (const row of own) {
      while (rows.length <= periods[row] - start) rows.push(new Int32Array(trials.length).fill(-1));
      rows[periods[row] - start][trial] = row;
    }
  });
  return {
    source,
    times: rows.map((_, t) => ({ label: String(t + 1), at: t + 1 })),
    rows,
    firstRows: rows[0],
    limits: Int32Array.from(trials, ({ start }) => times.length - 1 - start),
  };
}

/** A long table as one row for each trial that a unit enters. Its baseline is the row at which it starts. */
export function stackTrials(source: Frame, options: TrialOptions, context: ModelContext): Timeline {
  const { covariates = [], followUp = usualFollowUp, sampleTrials: samples = true } = options;
  const histories = readHistories(source, options, mostStarts);
  const { trials: all, dropped } = listTrials(source, histories, {
    ...options,
    ...context,
    followUp,
  });
  const [treatment] = listTreatments(options, listPeriods(options)[0]);
  const arms = isDiscrete(source, treatment) ? source.column(treatment) : undefined;
  const { isFollowed, isTypical, table } = sampleTrials(all, samples, arms);
  // A group draws a sample of its own, whose trials the whole study must hold.
  const trials = context.by === undefined ? all.filter(isFollowed) : all;
  const panel = alignTrials(source, histories, trials);
  const timeline = longTimeline(panel, { ...options, covariates: [] }, context);

  const added: [string, LazyColumn][] = covariates.map((name) => [
    name,
    () => inPeriod(panel, name, 0),
  ]);
  const add = (wanted: string, column: LazyColumn): string => {
    added.push([freshName(source, wanted), column]);
    return freshName(source, wanted);
  };
  const mark = (name: string, holds: (trial: Trial) => boolean): string | undefined =>
    trials.every(holds)
      ? undefined
      : add(name, { values: Float64Array.from(trials, (own) => +holds(own)) });
  const [followed, population] = [mark('followed', isFollowed), mark('typical', isTypical)];
  const starts = Float64Array.from(trials, ({ start }) => start);
  const calendar = panel.times.map(({ label }, t) => {
    const outlasting = histories.times.length - 1 - Math.min(t + 1, panel.times.length - 1);
    return add(`trial@${label}`, () => poolStarts(starts, outlasting));
  });
  const limit = all.every(isTypical)
    ? undefined
    : add('last period', { values: Float64Array.from(panel.limits ?? []) });
  const unsampled = all.length - trials.length;
  return {
    ...timeline,
    frame: timeline.frame.with(added),
    baseline: covariates,
    periods: timeline.periods.map((period) => ({
      ...period,
      summaries: [calendar[period.number]],
    })),
    followed,
    population,
    limit,
    tables: [table],
    dropped:
      unsampled > 0
        ? [...dropped, { reason: 'overlapping trials are sampled', count: unsampled }]
        : dropped,
  };
}

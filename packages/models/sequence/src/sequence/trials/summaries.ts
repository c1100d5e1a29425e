import type { Column, LazyColumn } from '@riesz/core';
import { countUpTo } from '@riesz/core/columns';
import { historyOf, listPeriods, listTreatments, type SequenceOptions } from '../options';
import { inPeriod, type Panel } from '../timeline/panel';

/**
 * When each trial began, for the regressions of a period that only trials up to `latest` outlast.
 * No unit of the later trials is left to stand for them, so they count as one with the latest of those
 * that go on: with as many as they are, or a third of those at most.
 */
function poolStarts(starts: Float64Array, ascending: Float64Array, latest: number): Column {
  const running = countUpTo(ascending, latest);
  const standIns = Math.min(starts.length - running, Math.ceil(running / 3));
  const cap = ascending[running - standIns] ?? Infinity;
  return { values: starts.map((start) => Math.min(start, cap)) };
}

/** Each trial's mean of a column from period `from` to each later one, over the values that are there. */
function runningMeans(panel: Panel, name: string, from: number): Column[] {
  const [totals, counts] = [0, 1].map(() => new Float64Array(panel.firstRows.length));
  return panel.times.slice(from).map((_, k) => {
    inPeriod(panel, name, from + k).values.forEach((value, own) => {
      if (Number.isNaN(value)) return;
      totals[own] += value;
      counts[own]++;
    });
    return { values: totals.map((total, own) => total / counts[own]) };
  });
}

/**
 * For each period of follow-up, the trial's start, and the means of the covariates and treatments
 * that have left the history. The first period's covariates never do.
 */
export function summarise(
  panel: Panel,
  starts: Float64Array,
  lastStart: (period: number) => number,
  options: SequenceOptions,
): [name: string, column: LazyColumn][][] {
  const { source, times } = panel;
  const [period] = listPeriods(options);
  const means = [period.covariates ?? [], listTreatments(options, period)].flatMap((names, j) =>
    names
      .filter((name) => (source.column(name).levels?.length ?? 0) <= 2)
      .map((name) => ({ name, from: 1 - j, columns: runningMeans(panel, name, 1 - j) })),
  );
  const ascending = starts.slice().sort();
  return times.map(({ label }, t) => [
    [
      `trial@${label}`,
      () => poolStarts(starts, ascending, lastStart(Math.min(t + 1, times.length - 1))),
    ],
    ...means.flatMap(({ name, from, columns }): [string, Column][] => {
      const until = t - historyOf(options);
      return until < from ? [] : [[`mean ${name} to ${times[until].label}`, columns[until - from]]];
    }),
  ]);
}

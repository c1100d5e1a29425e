import type { Column, LazyColumn } from '@riesz/core';
import { freshName } from '../../conditions';
import type { Period, Timeline } from './timeline';

/** One measurement's columns, with the numbers of their periods. */
type Series = { readonly column: string; readonly number: number }[];

function listSeries(
  { periods, stemOf }: Timeline,
  columnsOf: (period: Period) => readonly string[],
): Series[] {
  const series = new Map<string, Series>();
  for (const period of periods) {
    const stems = columnsOf(period).map(stemOf);
    columnsOf(period).forEach((column, j) => {
      // Columns of one period that share a stem, as x3_1 and x3_2 do, go by their order.
      const key = `${stems[j]} ${stems.slice(0, j).filter((stem) => stem === stems[j]).length}`;
      series.set(key, [...(series.get(key) ?? []), { column, number: period.number }]);
    });
  }
  return [...series.values()];
}

/** Each unit's mean of the columns up to each one, over the values that are there. */
function runningMeans(columns: readonly Column[]): Column[] {
  const [totals, counts] = [0, 1].map(() => new Float64Array(columns[0].values.length));
  return columns.map(({ values }) => {
    values.forEach((value, row) => {
      if (Number.isNaN(value)) return;
      totals[row] += value;
      counts[row]++;
    });
    return { values: totals.map((total, row) => total / counts[row]) };
  });
}

/**
 * Bounds the history to the first period's covariates, the `recent` periods, and each measurement's mean
 * over the others. Followers last through many periods only if each selects little among them, so what
 * confounds there is what adds up. Labels that have no mean stay as they are.
 */
export function summarise(timeline: Timeline, recent: number): Timeline {
  const { frame, baseline, periods } = timeline;
  const added: [string, LazyColumn][] = [];
  const summaries = [
    ...listSeries(timeline, ({ number, covariates }) => (number > 0 ? covariates : [])),
    ...listSeries(timeline, ({ treatment }) => (treatment ? [treatment.column] : [])),
  ].map((series) => {
    const columns = series.map(({ column }) => frame.column(column));
    const hasMean = columns.every(
      ({ levels = [] }) => levels.length <= 2 && levels.join() === (columns[0].levels ?? []).join(),
    );
    const names = series.map(({ column }) =>
      freshName(frame, hasMean ? `mean up to ${column}` : `${column} (old)`),
    );
    (hasMean ? runningMeans(columns) : columns).forEach((column, j) =>
      added.push([names[j], column]),
    );
    return (now: number): string[] => {
      const old = names.filter((_, j) => now - series[j].number >= recent);
      return hasMean ? old.slice(-1) : old;
    };
  });
  return {
    ...timeline,
    frame: frame.with(added),
    baseline: [...baseline, ...periods[0].covariates],
    recent,
    periods: periods.map((period) => ({
      ...period,
      summaries: [...(period.summaries ?? []), ...summaries.flatMap((at) => at(period.number))],
    })),
  };
}

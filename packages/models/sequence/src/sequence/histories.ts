import type { Frame } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { isDiscrete } from '@riesz/core/model';
import { holding } from '../conditions';
import { isFixed, type Policy } from './policy';
import { riskSets, type Timeline } from './timeline';

/** Up to this many treatment histories, or with this many units in each, all are worth fitting. */
const [fewHistories, amplySeen] = [8, 30];

/** Whether learners fit the levels of a treatment apart. */
export function makesCells(frame: Frame, treatment: string): boolean {
  const column = frame.column(treatment);
  return column.levels !== undefined || distinctValues(column, 2).length <= 2;
}

/**
 * Whether a policy is better fitted on its followers alone. That is so if the treatments that it
 * varies split the units into many cells, some of them thin; or if it leads to a cell that never
 * occurs, such as stopping a treatment that nobody stops, but only from units that have left it.
 */
export function hasSparseHistories(timeline: Timeline, { steps }: Policy): boolean {
  const { frame, periods } = timeline;
  const atRisk = riskSets(timeline);
  const historyOf = new Float64Array(frame.length);
  let [kept, following] = [atRisk[0], atRisk[0]];
  return periods.some(({ treatment }, t) => {
    const { follows } = steps[t];
    const followed = following;
    following = holding(frame, follows, following);
    if (isFixed(steps[t])) kept = holding(frame, follows, kept);
    if (isFixed(steps[t]) || !isDiscrete(frame, treatment)) return false;

    const column = frame.column(treatment);
    const rows = [...kept.keys()].filter(
      (row) => kept[row] && atRisk[t][row] && !Number.isNaN(column.values[row]),
    );
    const cellOf = (row: number, level = column.values[row]): string =>
      `${historyOf[row]} ${level}`;
    const cells = new Map<string, { id: number; size: number }>();
    for (const row of rows) {
      const cell = cells.get(cellOf(row)) ?? { id: cells.size, size: 0 };
      cells.set(cellOf(row), cell);
      cell.size++;
    }
    const stranded = distinctValues(column).flatMap((level) => {
      if (!follows) return [];
      const values = new Float64Array(frame.length).fill(level);
      const sent = holding(frame.with([[treatment, { ...column, values }]]), follows);
      return rows.filter((row) => sent[row] && !cells.has(cellOf(row, level)));
    });
    for (const row of rows) historyOf[row] = cells.get(cellOf(row))?.id ?? 0;
    const isThin =
      cells.size > fewHistories && [...cells.values()].some(({ size }) => size < amplySeen);
    return isThin || (stranded.length > 0 && stranded.every((row) => !followed[row]));
  });
}

import { col, type Formula, type Frame, when } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { isDiscrete } from '@riesz/core/model';
import { freshName, holding } from '../../conditions';
import { splitBranches } from '../policies/labels';
import type { Policy } from '../policies/policy';
import { isFixed, type Step } from '../policies/step';
import { makesCells, riskSets, type Timeline } from '../timeline/timeline';

/** Up to this many treatment histories, or with this many units in each, all are worth fitting. */
const [fewHistories, amplySeen] = [8, 30];

/** With fewer rows, a regression has none to learn from when one is held out. */
export const leastRows = 2;

/** Whether so few of the units are that they are oddities, and no fault of the policy. */
export const areOdd = (count: number, units: number): boolean => count <= Math.max(5, units / 50);

/** For each level of a step's treatment, the units among `within` that it may send there. */
export function sendUnits(frame: Frame, step: Step, within: Uint8Array): Map<number, Uint8Array> {
  const column = frame.column(step.treatment);
  // The level gets a column of its own, since the step may read the natural treatment.
  const name = freshName(frame, 'level');
  const gives = (value: Formula): Formula => {
    const branches = splitBranches(value);
    return branches
      ? when(branches[0], gives(branches[1]), gives(branches[2]))
      : col(name).eq(value);
  };
  const sent = step.values.map(gives).reduce((a, b) => a.or(b));
  return new Map(
    distinctValues(column).map((level) => {
      const values = new Float64Array(frame.length).fill(level);
      return [level, holding(frame.with([[name, { ...column, values }]]), sent, within)];
    }),
  );
}

/**
 * Whether a policy is better fitted on its followers alone. That is so if the treatments that it
 * varies split the units into many cells, some of them thin; or if it leads to a cell that hardly
 * occurs, such as stopping a treatment that nobody stops, from units that have left it or odd ones.
 */
export function hasSparseHistories(timeline: Timeline, { steps }: Policy): boolean {
  const { frame, periods } = timeline;
  const atRisk = riskSets(timeline);
  const histories = new Float64Array(frame.length);
  let [kept, following] = [atRisk[0], atRisk[0]];
  return steps.some((step, t) => {
    if (!step) return false;
    const { treatment, follows, lottery } = step;
    const followed = following;
    following = holding(frame, follows, following);
    if (isFixed(step)) kept = holding(frame, follows, kept);
    if (isFixed(step) || !isDiscrete(frame, treatment)) return false;

    const { values } = frame.column(treatment);
    const entering = kept.map((mark, row) => mark & atRisk[t][row] & +!Number.isNaN(values[row]));
    const rows = [...entering.keys()].filter((row) => entering[row]);
    const seen = holding(frame, periods[t].observed);
    const cellAt = (row: number, level = values[row]): string => `${histories[row]} ${level}`;
    const cells = new Map<string, { id: number; size: number }>();
    for (const row of rows) {
      const cell = cells.get(cellAt(row)) ?? { id: cells.size, size: 0 };
      cells.set(cellAt(row), cell);
      cell.size += seen[row];
    }
    const sent = follows || makesCells(frame, treatment) ? sendUnits(frame, step, entering) : [];
    const stranded = [...sent].flatMap(([level, marks]) =>
      rows.filter((row) => marks[row] && (cells.get(cellAt(row, level))?.size ?? 0) < leastRows),
    );
    for (const row of rows) histories[row] = cells.get(cellAt(row))?.id ?? 0;
    const isThin =
      cells.size > fewHistories && [...cells.values()].some(({ size }) => size < amplySeen);
    // Multiplied odds send a unit only where it had some chance of going.
    const needy = lottery === 'odds' ? [] : stranded.filter((row) => followed[row]);
    return isThin || (stranded.length > 0 && areOdd(needy.length, rows.length));
  });
}

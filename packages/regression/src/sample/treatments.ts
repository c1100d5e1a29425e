import { type Frame, gather, RieszError } from '@riesz/core';
import { distinctValues, valueLabel } from '@riesz/core/columns';
import {
  type Call,
  evaluate,
  exogenousInputs,
  isEstimated,
  type Stage,
  termTitle,
} from '@riesz/core/engine';
import { rowsOf, type Sample } from './sample';
import { visitUses } from './uses';

type Unmarked = Omit<Sample, 'treatments'>;

function visitCalls(
  sample: Unmarked,
  visit: (call: Call, rows: Int32Array, owner: string) => void,
): void {
  for (const term of [...sample.graph.roots, ...sample.graph.stages]) {
    visitUses(term.of, rowsOf(sample, term), sample.frame, {
      call: (call, rows) => visit(call, rows, termTitle(term)),
    });
  }
}

/**
 * The binary or categorical columns that formulas set to their levels. Shifts and slopes mark
 * nothing. A constant outside the levels marks the column too, so that its empty cell is reported.
 */
export function findTreatments(sample: Unmarked): Set<string> {
  const { frame } = sample;
  const [marked, moved] = [new Set<string>(), new Set<string>()];
  const levels = new Map<string, number[]>();
  visitCalls(sample, ({ set }, rows) => {
    for (const { column, value } of set) {
      if (frame.column(column).levels) marked.add(column);
      const own = levels.get(column) ?? distinctValues(frame.column(column), 2);
      levels.set(column, own);
      if (own.length > 2 || frame.column(column).levels) continue;
      const keepsToLevels =
        value.kind === 'number' ||
        (!isEstimated(value) &&
          evaluate(value, rows, { frame }).every((level) => own.includes(level)));
      (keepsToLevels ? marked : moved).add(column);
    }
  });
  return new Set([...marked].filter((column) => !moved.has(column)));
}

/** The treatments that a regression is interacted with: never an endogenous one. */
export const treatmentsOf = ({ treatments }: Pick<Sample, 'treatments'>, stage: Stage): string[] =>
  stage.pooled ? [] : exogenousInputs(stage).filter((name) => treatments.has(name));

/** The joint cells of some columns as a tree, one level a column. */
type CellTree = Map<number, CellTree>;

function buildCellTree(columns: Float64Array[]): CellTree {
  const cells: CellTree = new Map();
  for (let i = 0; i < columns[0].length; i++) {
    let branch = cells;
    for (const values of columns) {
      let next = branch.get(values[i]);
      if (!next) branch.set(values[i], (next = new Map()));
      branch = next;
    }
  }
  return cells;
}

function firstUnseen(wanted: CellTree, seen: CellTree): number[] | undefined {
  for (const [level, inner] of wanted) {
    const own = seen.get(level);
    const rest = own ? firstUnseen(inner, own) : [];
    if (rest) return [level, ...rest];
  }
  return undefined;
}

function emptyCell(
  frame: Frame,
  names: string[],
  cell: number[],
  stage: Stage,
  owner: string,
): RieszError {
  const label = (level: number, i: number): string =>
    level < 0 && frame.column(names[i]).levels
      ? 'a label that it never has'
      : valueLabel(frame.column(names[i]), level);
  return new RieszError(
    'empty-cell',
    `The cell ${cell.map((level, i) => `${names[i]} = ${label(level, i)}`).join(', ')} has no observed rows in ${termTitle(stage)}, but ${owner} needs it. ` +
      'The data say nothing about that treatment: ask about values that occur, or widen the subgroup.',
  );
}

/** Refuses a counterfactual cell with no observed rows, where the Riesz loss has no minimum. */
export function checkCells(sample: Sample): void {
  const { frame, graph, treatments } = sample;
  const stages = new Map(graph.stages.map((stage) => [stage.name, stage]));
  const observed = (name: string, rows: Int32Array): Float64Array =>
    gather(frame.column(name).values, rows);
  const seen = new Map<Stage, CellTree>();
  visitCalls(sample, ({ regression, set }, rows, owner) => {
    const stage = stages.get(regression);
    const names = stage?.given.filter((name) => treatments.has(name)) ?? [];
    if (!stage || names.length === 0) return;
    const own =
      seen.get(stage) ?? buildCellTree(names.map((name) => observed(name, rowsOf(sample, stage))));
    seen.set(stage, own);
    const wanted = names.map((name) => {
      const setting = set.find(({ column }) => column === name);
      return setting ? evaluate(setting.value, rows, { frame }) : observed(name, rows);
    });
    const cell = firstUnseen(buildCellTree(wanted), own);
    if (cell) throw emptyCell(frame, names, cell, stage, owner);
  });
}

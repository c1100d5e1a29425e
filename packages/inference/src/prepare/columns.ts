import {
  type Column,
  formula,
  type FormulaLike,
  type Frame,
  positionsWhere,
  RieszError,
} from '@riesz/core';
import { type Expr, type Graph, termTitle } from '@riesz/core/engine';
import { formulaColumns } from '@riesz/core/model';
import { termsOf } from '@riesz/regression';
import { computeColumn } from './compute';
import { setBy, standsFor } from './inputs';

/** A column that the study's key `columns` adds to the data. */
export interface Computed {
  readonly name: string;
  /** The columns that its formula reads. */
  readonly inputs: readonly string[];
  /** The columns behind it, at any remove. */
  readonly sources: ReadonlySet<string>;
  /** Whether its formula has no value on a row of the table, though nothing there is missing. */
  isUndefined(row: number): boolean;
}

function blaming<Value>(name: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RieszError)) throw error;
    throw new RieszError(error.code, `In the computed column "${name}": ${error.message}`);
  }
}

/**
 * The table with its computed columns. They are taken in order, so that one may replace a column of
 * the data for those after it; but one that needs a later one waits for it.
 */
export function addComputed(
  table: Frame,
  formulas: Readonly<Record<string, FormulaLike>> = {},
): { frame: Frame; computed: Computed[] } {
  const done = new Map<string, Computed>();
  let frame = table;
  const add = (name: string, path: readonly string[]): void => {
    if (done.has(name)) return;
    if (path.includes(name)) {
      throw new RieszError(
        'cycle',
        `Computed column "${name}" depends on itself, in a cycle: ${[...path, name].join(' → ')}. Write it in terms of the data's columns.`,
      );
    }
    const used = formulaColumns(formulas[name], `the computed column "${name}"`);
    const later = used.filter((own) => !frame.has(own) && Object.hasOwn(formulas, own));
    for (const own of later) add(own, [...path, name]);
    const column = blaming(name, () => computeColumn(formula(formulas[name]).expr as Expr, frame));
    const inputs = used.map((own) => ({ ...frame.column(own), computed: done.get(own) }));
    frame = frame.with([[name, column]]);
    const undefinedRows = new Set(
      positionsWhere(
        frame.length,
        (row) =>
          !Number.isFinite(column.values[row]) &&
          inputs.every(
            ({ values, computed }) => Number.isFinite(values[row]) || computed?.isUndefined(row),
          ),
      ),
    );
    done.set(name, {
      name,
      inputs: used,
      sources: new Set([
        ...used,
        ...inputs.flatMap(({ computed }) => [...(computed?.sources ?? [])]),
      ]),
      isUndefined: (row) => undefinedRows.has(row),
    });
  };
  for (const name of Object.keys(formulas)) add(name, []);
  return { frame, computed: [...done.values()] };
}

/**
 * Some rows of the table. A computed column that is used must be defined on those: the logarithm of
 * zero is no missing value, to be dropped or filled.
 */
export function takeChecked(frame: Frame, computed: readonly Computed[], rows?: Int32Array): Frame {
  const kept = rows ? frame.take(rows) : frame;
  const checked = ({ name, isUndefined }: Computed): Column => {
    const column = kept.column(name);
    const at = column.values.findIndex((_, row) => isUndefined(rows?.[row] ?? row));
    if (at < 0) return column;
    throw new RieszError(
      'not-finite',
      `The computed column "${name}" has no value at ${kept.describeRow(at)}. Look for a division by zero, or a logarithm of zero or less; leave such rows out with "where", or give them a value with if().`,
    );
  };
  return kept.with(computed.map((own) => [own.name, () => checked(own)]));
}

/** Setting the treatment does not recompute its square, which would be held fixed in silence. */
export function checkHeldFixed(graph: Graph, computed: readonly Computed[]): void {
  if (computed.length === 0) return;
  const terms = termsOf(graph);
  for (const stage of graph.stages) {
    const set = setBy(terms, stage.name);
    const fixed = stage.given.filter((input) => !set.has(input));
    for (const { name, sources } of computed) {
      if (!fixed.some((input) => standsFor(input, name))) continue;
      const moved = [...sources].find(
        (source) => source !== name && [...set].some((input) => standsFor(input, source)),
      );
      if (moved === undefined) continue;
      throw new RieszError(
        'computed-from-treatment',
        `Column "${name}" is computed from "${moved}", but ${termTitle(stage)} would hold it fixed while "${moved}" changes. Leave it out, and let the learner find curves and interactions.`,
      );
    }
  }
}

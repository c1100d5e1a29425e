import { allRows, type Frame, positionsWhere, RieszError } from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import {
  evaluate,
  type Expr,
  type Graph,
  mentioned,
  type Term,
  termTitle,
  toText,
} from '@riesz/core/engine';
import { counted } from '@riesz/core/messages';
import { firstNotFinite } from '../finite';
import { rowsOf } from './sample';
import { visitUses } from './uses';

/** Rows on which a column is needed and missing. */
export interface Gap {
  readonly column: string;
  /** What needs it, for messages. */
  readonly owner: string;
  readonly rows: Int32Array;
  /** How many rows need it. */
  readonly needed: number;
  /** Whether it is needed only as an input of a regression. */
  readonly input: boolean;
}

const isComplete = (values: Float64Array): boolean => firstNotFinite(values) < 0;

/** The operators that give 0 or 1 whenever their arguments are finite. */
const CONDITIONS = new Set(['==', '!=', '<', '<=', '>', '>=', 'and', 'or', 'not']);

/** Collects gaps. A value that is there but infinite, or a formula outside its domain, is an error. */
export class GapFinder {
  readonly gaps: Gap[] = [];
  readonly #complete = new Map<string, boolean>();

  constructor(private readonly frame: Frame) {}

  column(name: string, rows: Int32Array, owner: string, input = false): void {
    if (!this.#isComplete(name)) this.#inspect({ kind: 'column', name }, rows, owner, input);
  }

  /** A bound formula in columns alone. */
  formula(expr: Expr, rows: Int32Array, owner: string): void {
    if (expr.kind === 'column') this.column(expr.name, rows, owner);
    else if (!this.#isSurelyFinite(expr)) this.#inspect(expr, rows, owner, false);
  }

  #isComplete(name: string): boolean {
    const complete = this.#complete.get(name) ?? isComplete(this.frame.column(name).values);
    this.#complete.set(name, complete);
    return complete;
  }

  #isSurelyFinite(expr: Expr): boolean {
    if (expr.kind === 'column') return !expr.recode && this.#isComplete(expr.name);
    if (expr.kind !== 'apply') return expr.kind === 'number';
    return CONDITIONS.has(expr.operator) && expr.args.every((arg) => this.#isSurelyFinite(arg));
  }

  #inspect(expr: Expr, rows: Int32Array, owner: string, input: boolean): void {
    const { frame } = this;
    const values = evaluate(expr, rows, { frame });
    if (isComplete(values)) return;
    let faulty = gatherRows(
      rows,
      positionsWhere(rows.length, (i) => !Number.isFinite(values[i])),
    );
    for (const column of mentioned(expr, 'column')) {
      const cells = frame.column(column).values;
      const missing = faulty.filter((row) => Number.isNaN(cells[row]));
      if (missing.length > 0)
        this.gaps.push({ column, owner, rows: missing, needed: rows.length, input });
      faulty = faulty.filter((row) => !Number.isNaN(cells[row]));
    }
    if (faulty.length === 0) return;
    const what =
      expr.kind === 'column'
        ? `Column "${expr.name}" is infinite`
        : `The formula ${toText(expr)} has no finite value`;
    throw new RieszError(
      'not-finite',
      `${what} on ${counted(faulty.length, 'row')} where ${owner} needs it (first: ${frame.describeRow(faulty[0])}). ` +
        'Look for a division by zero or a logarithm of zero or less, and correct those rows or leave them out with "where".',
    );
  }
}

/** Every missing value that a bound graph needs. A value is needed only on rows that use it. */
export function findGaps(
  graph: Graph,
  frame: Frame,
  subgroups: ReadonlyMap<Term, Int32Array>,
): Gap[] {
  const finder = new GapFinder(frame);
  const stages = new Map(graph.stages.map((stage) => [stage.name, stage]));
  const [everyone, checked] = [allRows(frame.length), new Set<Int32Array>()];
  for (const term of [...graph.stages, ...graph.roots]) {
    const [owner, rows] = [termTitle(term), rowsOf({ subgroups }, term)];
    if (term.among && !checked.has(rows))
      finder.formula(term.among, everyone, `the subgroup of ${owner}`);
    checked.add(rows);
    visitUses(term.of, rows, frame, {
      data: (part, own) => finder.formula(part, own, owner),
      call({ regression, set }, own) {
        for (const name of stages.get(regression)?.given ?? []) {
          if (!set.some(({ column }) => column === name)) finder.column(name, own, owner, true);
        }
      },
    });
    if (term.kind !== 'regression') continue;
    for (const name of new Set([...term.given, ...(term.instruments ?? [])]))
      finder.column(name, rows, owner, true);
  }
  return finder.gaps;
}

import { RieszError, type Warning } from '@riesz/core';
import {
  type Call,
  type Expr,
  type Root,
  type Stage,
  type Term,
  termTitle,
  visitParts,
} from '@riesz/core/engine';
import { counted } from '@riesz/core/messages';
import { rowsOf, type Sample, subgroupsOf } from '@riesz/regression';
import type { Category } from './categories';

/** With less of its rows left, a mean would be about another population. */
const LEAST_KEPT = 0.2;

/** The first reason found for leaving rows out. */
interface Cause {
  readonly stage: Stage;
  readonly category: Category;
}

/** Visits each use of a regression in a formula, with the rows that need it. */
function visitCalls(
  { frame }: Sample,
  expr: Expr,
  rows: Int32Array,
  visit: (call: Call, rows: Int32Array) => void,
): void {
  const descend = (part: Expr, own: Int32Array): void => {
    if (part.kind !== 'call') return;
    visit(part, own);
    for (const { value } of part.set) visitParts(value, own, { frame }, isCall, descend);
  };
  visitParts(expr, rows, { frame }, isCall, descend);
}

const isCall = ({ kind }: Expr): boolean => kind === 'call';

/**
 * What is left of each subgroup, once it loses the levels in which it needs a regression that has no
 * rows there. Terms over one subgroup lose the same levels, so that their contrasts keep a meaning.
 */
function narrowSubgroups(
  sample: Sample,
  absorbed: ReadonlyMap<string, readonly Category[]>,
): { narrowed: Map<Int32Array, Int32Array>; cause?: Cause } {
  const { stages, roots } = sample.graph;
  const byName = new Map(stages.map((stage) => [stage.name, stage]));
  const narrowed = new Map<Int32Array, Int32Array>();
  const rowsLeft = (term: Term): Int32Array =>
    narrowed.get(rowsOf(sample, term)) ?? rowsOf(sample, term);
  let cause: Cause | undefined;
  for (let changed = true; changed;) {
    changed = false;
    for (const term of [...stages, ...roots]) {
      visitCalls(sample, term.of, rowsLeft(term), ({ regression }, rows) => {
        const stage = byName.get(regression);
        for (const category of absorbed.get(regression) ?? []) {
          const { ids, count } = category;
          const lacking = new Uint8Array(count);
          const own = stage ? rowsLeft(stage) : rows;
          for (let i = 0; i < rows.length; i++) lacking[ids[rows[i]]] = 1;
          for (let i = 0; i < own.length; i++) lacking[ids[own[i]]] = 0;
          if (!stage || !lacking.includes(1)) continue;
          const kept = rowsLeft(term).filter((row) => !lacking[ids[row]]);
          narrowed.set(rowsOf(sample, term), kept);
          [changed, cause] = [true, cause ?? { stage, category }];
        }
      });
    }
  }
  return { narrowed, cause };
}

/**
 * Keeps each mean to the levels whose effects can be estimated, as an effect on the treated can only
 * be where there are controls. The subgroups gain a flag, so that workers find the same rows.
 */
export function keepSupportedLevels(
  sample: Sample,
  absorbed: ReadonlyMap<string, readonly Category[]>,
): { sample: Sample; warnings: Warning[] } {
  const { narrowed, cause } = narrowSubgroups(sample, absorbed);
  if (!cause) return { sample, warnings: [] };
  const { stages, roots } = sample.graph;
  const [worst, ...others] = [...roots, ...stages]
    .map((term) => {
      const rows = rowsOf(sample, term);
      return { term, all: rows.length, kept: (narrowed.get(rows) ?? rows).length };
    })
    .filter(({ all, kept }) => kept < all)
    .sort((a, b) => a.kept / a.all - b.kept / b.all);
  const { title } = cause.category;
  const fault = `${counted(worst.all - worst.kept, 'row')} of the ${worst.all} in ${termTitle(worst.term)} lie in levels of ${title} where ${termTitle(cause.stage)} has none, so their fixed effects are unknown.`;
  if (worst.kept < LEAST_KEPT * worst.all) {
    throw new RieszError(
      'fixed-effects',
      `${fault} Too few are left to compare within levels. If treatment is assigned to whole levels, leave ${title} out of the covariates and cluster by it; otherwise use a coarser category.`,
    );
  }

  let { frame } = sample;
  const flags = new Map<Int32Array, Expr>();
  for (const [rows, kept] of narrowed) {
    const values = new Float64Array(frame.length);
    for (const row of kept) values[row] = 1;
    let name = `supported ${flags.size}`;
    while (frame.has(name)) name += '_';
    frame = frame.with([[name, { values }]]);
    flags.set(rows, { kind: 'column', name });
  }
  const narrow = <Own extends Stage | Root>(term: Own): Own => ({
    ...term,
    among: flags.get(rowsOf(sample, term)) ?? term.among,
  });
  const graph = { ...sample.graph, stages: stages.map(narrow), roots: roots.map(narrow) };
  const means = others.filter(({ term }) => term.kind !== 'regression').length;
  const more = means > 0 ? `, as are those of ${counted(means, 'other mean')}` : '';
  return {
    sample: { ...sample, frame, graph, subgroups: subgroupsOf(graph, frame) },
    warnings: [
      {
        code: 'weak-overlap',
        message: `Overlap is absent: ${fault} They are left out${more}, and the estimates describe the other levels.`,
      },
    ],
  };
}

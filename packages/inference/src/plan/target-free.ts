import { type Frame, positionsWhere } from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import {
  evaluate,
  type Expr,
  type Graph,
  isEstimated,
  lookUp,
  mentioned,
  type Root,
  type Stage,
  stagesBelow,
} from '@riesz/core/engine';
import { rowsOf } from '@riesz/regression';
import { factorsOf, furtherConditions } from '../prepare/factors';
import type { Study } from '../prepare/prepare';
import { listUses } from './coefficients';
import { column, type Follows, followsFrom, knownFrom } from './follows';

/** Whether a product of factors, and what is read where it is not zero, follow from the inputs. */
function isFree(
  frame: Frame,
  follows: Follows,
  factors: readonly Expr[],
  read: readonly Expr[],
  rows: Int32Array,
): boolean {
  const whereNonzero = (among: Int32Array, factor: Expr): Int32Array => {
    if (isEstimated(factor)) return among;
    const values = evaluate(factor, among, { frame });
    const kept = positionsWhere(among.length, (i) => Math.abs(values[i]) > 0);
    return gatherRows(among, kept);
  };
  const open = factors.filter((factor) => !follows(factor, rows));
  if (open.length === 0 && read.every((expr) => follows(expr, rows))) return true;
  if (open.length === factors.length) return open.reduce(whereNonzero, rows).length === 0;
  // A factor that follows from the inputs leaves the rest to matter only where it is not zero.
  const settled = factors.filter((factor) => !open.includes(factor));
  return isFree(frame, follows, open, read, settled.reduce(whereNonzero, rows));
}

/** For each regression, its inputs and those of every regression above it. */
function inputsFromAbove({ stages }: Graph): Map<string, Set<string>> {
  const inputs = new Map(stages.map(({ name, given }) => [name, new Set(given)]));
  for (const { name, of } of [...stages].reverse()) {
    for (const inner of mentioned(of, 'call'))
      for (const input of lookUp(inputs, name)) lookUp(inputs, inner).add(input);
  }
  return inputs;
}

/** Those of some columns that have a source in common with a regression's target, beyond its inputs. */
function sharedWithTarget(study: Study, stage: Stage, names: Iterable<string>): string[] {
  const known = knownFrom(study, stage);
  const behind = (name: string): string[] =>
    known.has(name)
      ? []
      : [name, ...(study.computed.find((own) => own.name === name)?.sources ?? [])].filter(
          (source) => !known.has(source),
        );
  const called = mentioned(stage.of, 'call');
  const inputs = study.sample.graph.stages.flatMap(({ name, given }) =>
    called.includes(name) ? given : [],
  );
  const target = new Set([...mentioned(stage.of, 'column'), ...inputs].flatMap(behind));
  return [...names].filter((name) => behind(name).some((source) => target.has(source)));
}

/**
 * Tests whether a regression's Riesz loss, in one mean or moment, is free of its target.
 *
 * Balanced weights follow each row's own terms in the loss, and then multiply that row's residual.
 * A residual has mean zero given the regression's inputs, and given nothing else for certain: any
 * other column may be its target under another name. So on the regression's own rows, the subgroup,
 * conditions, coefficients and set values of each formula that uses it must follow from its inputs.
 *
 * An outer regression also passes back its representer, a function of its own inputs. To leave one
 * of those out of the inner regression is to assume that it has no bearing there, as surrogacy and
 * a short memory do. That is taken as given, unless the inner target itself reads it.
 */
export function targetFreeTest(study: Study): (root: Root, stage: Stage) => boolean {
  const { sample } = study;
  const { graph, frame } = sample;
  const above = inputsFromAbove(graph);

  function isFreeIn(outer: Root | Stage, inner: Stage, representer?: Expr): boolean {
    const factors = [
      ...furtherConditions(outer, inner),
      ...(representer ? factorsOf(representer) : []),
    ];
    const isLearned = outer.kind === 'regression' && !representer;
    const inputs = isLearned ? sharedWithTarget(study, inner, lookUp(above, outer.name)) : [];
    // A quantile passes back its density, which is a kernel of its own residual.
    const density = outer.kind === 'regression' && outer.loss.kind === 'quantile' ? [outer.of] : [];
    const follows = followsFrom(study, inner);
    return listUses(outer.of, inner.name, factors).every((use) => {
      const read = [...inputs.map(column), ...density, ...use.call.set.map(({ value }) => value)];
      return isFree(frame, follows, use.factors, read, rowsOf(sample, inner));
    });
  }

  const consumers = new Map(graph.roots.map((root) => [root, consumersIn(study, root)]));
  const verdicts = new Map<string, boolean>();
  return (root, stage) =>
    lookUp(lookUp(consumers, root), stage.name).every((outer) => {
      const known = outer.kind === 'regression' ? outer.representers.get(root.name) : undefined;
      const key = JSON.stringify([outer.kind, outer.name, stage.name, known]);
      if (!verdicts.has(key)) verdicts.set(key, isFreeIn(outer, stage, known));
      return lookUp(verdicts, key);
    });
}

/** The formulas of a mean or moment that use each of its regressions. */
function consumersIn({ sample }: Study, root: Root): Map<string, (Root | Stage)[]> {
  const consumers = new Map<string, (Root | Stage)[]>();
  for (const term of [root, ...stagesBelow(sample.graph, root)]) {
    for (const name of mentioned(term.of, 'call'))
      consumers.set(name, [...(consumers.get(name) ?? []), term]);
  }
  return consumers;
}

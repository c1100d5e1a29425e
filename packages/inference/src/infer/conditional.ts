import { RieszError } from '@riesz/core';
import {
  contains,
  lookUp,
  type Graph,
  mentioned,
  type Root,
  type Stage,
  stagesBelow,
  termTitle,
} from '@riesz/core/engine';
import { rowsOf, type Sample, sharesOf } from '@riesz/regression';
import type { HeldOut } from '../crossfit/held-out';
import { setBy, standsFor } from '../prepare/inputs';
import { isLinear } from '../prepare/linear';
import { combine, correctionTerms, type Summand } from '../score/terms';
import type { Analysis } from './infer';

/** The means that an estimate is a fixed linear combination of, if it is one. */
export function underlyingMeans(graph: Graph, name: string): Root[] | undefined {
  const [names, means] = [new Set([name]), [] as Root[]];
  for (const own of names) {
    const expr = graph.derived.get(own);
    const root = graph.roots.find((other) => other.name === own);
    if (root && !contains(root.of, 'parameter')) means.push(root);
    else if (!expr || !isLinear(expr) || !contains(expr, 'parameter')) return undefined;
    else for (const inner of mentioned(expr, 'parameter')) names.add(inner);
  }
  return means;
}

/** Whether a regression holds a column fixed: as an input, an exogenous one, that no formula sets. */
function conditionsOn(
  sample: Sample,
  stage: Stage,
  column: string,
  set: ReadonlySet<string>,
): boolean {
  const { frame } = sample;
  const { values } = frame.column(column);
  const isCopy = (input: string): boolean => {
    const own = frame.column(input).values;
    return rowsOf(sample, stage).every((row) => own[row] === values[row]);
  };
  const inputs = stage.given.filter(
    (input) => input === column || (standsFor(input, column) && isCopy(input)),
  );
  return (
    inputs.length > 0 &&
    inputs.every((input) => !set.has(input) && (stage.instruments ?? inputs).includes(input))
  );
}

/**
 * Weighting a mean by a function of some columns multiplies each of its representers by that
 * function, provided that every regression holds the columns fixed. Then nothing needs refitting.
 */
export function obstacleTo(
  sample: Sample,
  name: string,
  columns: readonly string[],
): string | undefined {
  const roots = underlyingMeans(sample.graph, name);
  if (!roots || roots.some(({ quantile }) => quantile))
    return `"${name}" is not a mean or a fixed linear combination of means. Use "by" to compare groups.`;
  if (new Set(roots.map((root) => rowsOf(sample, root))).size > 1)
    return `"${name}" combines means over different subgroups. Use "by" to compare groups.`;
  const stages = roots.flatMap((root) => stagesBelow(sample.graph, root));
  const set = setBy([...roots, ...stages]);
  for (const column of columns) {
    if (set.has(column))
      return `"${name}" sets "${column}", so that is no baseline column. Leave it out.`;
    const unconditioned = stages.find((stage) => !conditionsOn(sample, stage, column, set));
    if (unconditioned)
      return `${termTitle(unconditioned)} does not condition on "${column}". Add it to the covariates.`;
  }
  return undefined;
}

/** The terms of an estimate's score: its plug-in part, and each representer times its residual. */
export function conditionalTerms(
  { sample, base, functionals }: Analysis,
  name: string,
  heldOut: HeldOut,
): { root: Root; plugIn: Summand; corrections: Summand[] } {
  const { estimate, gradient } = lookUp(functionals, name);
  const used = sample.graph.roots
    .map((root) => ({ root, slope: gradient[base.names.indexOf(root.name)] ?? 0 }))
    .filter(({ slope }) => slope !== 0);
  if (used.length === 0)
    throw new RieszError(
      'not-projectable',
      `"${name}" is a constant, so it varies with no column. Leave it out of the estimates.`,
    );
  const [{ root }] = used;
  const offset = gradient.reduce((rest, slope, k) => rest - slope * base.estimates[k], estimate);
  const values = combine(
    used.map(({ slope }) => slope),
    used.map((own) => lookUp(heldOut.roots, own.root.name).parts[0]),
  ).map((value) => value + offset);
  const corrections = used.flatMap((own) =>
    [...correctionTerms(sample, heldOut, own.root).values()].map((term) => ({
      ...term,
      values: combine([own.slope], [term.values]),
    })),
  );
  const plugIn = { rows: rowsOf(sample, root), shares: sharesOf(sample, root), values };
  return { root, plugIn, corrections };
}

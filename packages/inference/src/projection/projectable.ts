import { RieszError } from '@riesz/core';
import {
  contains,
  type Graph,
  mentioned,
  type Root,
  type Stage,
  stagesBelow,
  titleOf,
} from '@riesz/core/engine';
import { rowsOf, type Sample } from '@riesz/regression';
import { setBy, standsFor } from '../prepare/inputs';
import { isLinear } from '../prepare/linear';

/** The means that an estimate is a fixed linear combination of, if it is one. */
function underlyingMeans(graph: Graph, name: string): Root[] | undefined {
  const expr = graph.derived.get(name);
  if (!expr) {
    const root = graph.roots.find((own) => own.name === name);
    return root && !contains(root.of, 'parameter') ? [root] : undefined;
  }
  const inner = mentioned(expr, 'parameter').map((own) => underlyingMeans(graph, own));
  return isLinear(expr) && inner.length > 0 && inner.every((roots) => roots !== undefined)
    ? inner.flat()
    : undefined;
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
function obstacleTo(sample: Sample, name: string, columns: readonly string[]): string | undefined {
  const roots = underlyingMeans(sample.graph, name);
  if (!roots)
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
      return `${titleOf(unconditioned)} does not condition on "${column}". Add it to the covariates.`;
  }
  return undefined;
}

/** The estimates that can be projected on some columns. It is an error if none can. */
export function projectable(sample: Sample, columns: readonly string[]): string[] {
  const { estimates } = sample.graph;
  const obstacles = estimates.map((name) => obstacleTo(sample, name, columns));
  // A mean of the data alone would always pass, and hide why the effects did not.
  const isEffect = (name: string): boolean =>
    underlyingMeans(sample.graph, name)?.some(({ of }) => contains(of, 'call')) ?? true;
  const passed = estimates.filter((_, j) => obstacles[j] === undefined);
  const obstacle = obstacles.find((own) => own !== undefined);
  if (obstacle === undefined || passed.some(isEffect)) return passed;
  throw new RieszError('not-projectable', `There is no projection, because ${obstacle}`);
}

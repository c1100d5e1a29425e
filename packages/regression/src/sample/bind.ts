import { RieszError } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { bind, type Expr, type Graph, type Term } from '@riesz/core/engine';
import { type Observations, unitCount } from './sample';

/** More values than this are too close together for their spacing to matter. */
const mostGridValues = 200;

/**
 * A step in whole spaces of the grid that a column lies on, as years of schooling do. No row lies
 * between the grid's points, so nothing can be learned there.
 */
function onGrid(step: number, values: Float64Array): number {
  const points = distinctValues({ values }, mostGridValues).filter(Number.isFinite);
  if (points.length >= Math.min(mostGridValues, values.length / 2)) return step;
  const gaps = points.slice(1).map((point, i) => point - points[i]);
  const space = gaps.sort((a, b) => a - b)[(gaps.length - 1) >> 1];
  return space * Math.max(1, Math.round(step / space));
}

/** A column's spread times n^(−1/4): the bias of a central difference then shrinks like the error. */
function stepIn(name: string, observations: Observations): number {
  const { frame, weights } = observations;
  const { values } = frame.column(name);
  let [total, mean, squares] = [0, 0, 0];
  for (let row = 0; row < values.length; row++) {
    if (!Number.isFinite(values[row])) continue;
    const [weight, gap] = [weights?.[row] ?? 1, values[row] - mean];
    total += weight;
    mean += (weight / total) * gap;
    squares += weight * gap * (values[row] - mean);
  }
  if (squares > 0)
    return onGrid(Math.sqrt(squares / total) * unitCount(observations) ** -0.25, values);
  throw new RieszError(
    'constant-treatment',
    `Column "${name}" never varies, so nothing has a slope in it. Check that it is the column you mean.`,
  );
}

/** The graph with every formula bound to the data. An unknown column or level is an error. */
export function bindGraph(graph: Graph, observations: Observations): Graph {
  const { frame } = observations;
  const bound = (expr: Expr): Expr =>
    bind(expr, { frame, step: (column) => stepIn(column, observations) });
  const bindTerm = <Own extends Term>(term: Own): Own => ({
    ...term,
    of: bound(term.of),
    among: term.among && bound(term.among),
  });
  for (const name of graph.parameters.keys()) {
    if (!frame.has(name)) continue;
    throw new RieszError(
      'duplicate-name',
      `"${name}" is both a parameter and a column of the data, so formulas that use it are ambiguous. Rename the parameter.`,
    );
  }
  for (const { given, instruments = [] } of graph.stages)
    [...given, ...instruments].forEach((name) => frame.column(name));
  return {
    ...graph,
    stages: graph.stages.map((stage) => ({
      ...bindTerm(stage),
      known: stage.known && bound(stage.known),
      representers: new Map([...stage.representers].map(([root, expr]) => [root, bound(expr)])),
    })),
    roots: graph.roots.map((root) => ({
      ...bindTerm(root),
      quantile: root.quantile && { ...root.quantile, arm: bound(root.quantile.arm) },
    })),
  };
}

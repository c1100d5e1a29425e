import {
  contains,
  evaluate,
  type Expr,
  isEstimated,
  mentioned,
  type Graph,
  type Root,
  type Stage,
  stagesBelow,
} from '@riesz/core/engine';
import { rowsOf, type Sample } from '@riesz/regression';

const listColumns = (expr: Expr): string => JSON.stringify(mentioned(expr, 'column').sort());

function difference(expr: Expr): readonly Expr[] {
  if (expr.kind !== 'apply') return [];
  return expr.operator === 'negate'
    ? difference(expr.args[0])
    : expr.operator === '-'
      ? expr.args
      : [];
}

/** The regression that holds a mean's own formula, when its interval is for the units in hand. */
export const findAuxiliary = ({ stages }: Graph, { of }: Root): Stage | undefined =>
  of.kind === 'call'
    ? stages.find((own) => own.auxiliary && own.name === of.regression)
    : undefined;

/**
 * For an effect on the treated, `mean(y − f)` among some units: the regression of that same `y` on
 * other units, which `f` is or rests on.
 */
export function findComparison(graph: Graph, root: Root): Stage | undefined {
  const outcome = difference((findAuxiliary(graph, root) ?? root).of).find(
    (side) => !isEstimated(side),
  );
  if (!outcome || !root.among || !contains(outcome, 'column')) return undefined;
  return stagesBelow(graph, root).find(
    ({ of, among, loss }) =>
      loss.kind !== 'quantile' &&
      among &&
      JSON.stringify(among) !== JSON.stringify(root.among) &&
      !isEstimated(of) &&
      listColumns(of) === listColumns(outcome),
  );
}

/** That regression's target, on the rows of the root. */
export const observedValues = (sample: Sample, root: Root, comparison: Stage): Float64Array =>
  evaluate(comparison.of, rowsOf(sample, root), { frame: sample.frame });

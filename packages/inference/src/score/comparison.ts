import {
  contains,
  evaluate,
  type Expr,
  isEstimated,
  mentioned,
  parts,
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
 * other units, or on all with the treatment set, which `f` is or rests on.
 */
export function findComparison(graph: Graph, root: Root): Stage | undefined {
  const formula = (findAuxiliary(graph, root) ?? root).of;
  const outcome = difference(formula).find((side) => !isEstimated(side));
  if (!outcome || !root.among || !contains(outcome, 'column')) return undefined;
  const isSet = parts(formula).some((part) => part.kind === 'call' && part.set.length > 0);
  return stagesBelow(graph, root).find(
    ({ of, among, loss }) =>
      loss.kind !== 'quantile' &&
      (among ?? isSet) &&
      JSON.stringify(among) !== JSON.stringify(root.among) &&
      !isEstimated(of) &&
      listColumns(of) === listColumns(outcome),
  );
}

/** That regression's target, on the rows of the root. */
export const observedValues = (sample: Sample, root: Root, comparison: Stage): Float64Array =>
  evaluate(comparison.of, rowsOf(sample, root), { frame: sample.frame });

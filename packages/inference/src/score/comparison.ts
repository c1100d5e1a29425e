import { evaluate, type Graph, type Root, type Stage } from '@riesz/core/engine';
import { rowsOf, type Sample } from '@riesz/regression';

/** The regression that holds a mean's own formula, when its interval is for the units in hand. */
export const findAuxiliary = ({ stages }: Graph, { of }: Root): Stage | undefined =>
  of.kind === 'call'
    ? stages.find((own) => own.auxiliary && own.name === of.regression)
    : undefined;

/** For an effect on the treated, the regression of their outcome among controls. */
export const findComparison = ({ stages }: Graph, { comparison }: Root): Stage | undefined =>
  stages.find(({ name }) => name === comparison);

/** That regression's target, on the rows of the root. */
export const observedValues = (sample: Sample, root: Root, comparison: Stage): Float64Array =>
  evaluate(comparison.of, rowsOf(sample, root), { frame: sample.frame });

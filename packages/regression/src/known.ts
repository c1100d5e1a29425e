import { allRows, type Fit, Frame, readInput } from '@riesz/core';
import { evaluate, type Expr } from '@riesz/core/engine';

/** A formula in a function's inputs, standing in for a fit. */
export function knownFit(expr: Expr): Fit {
  return {
    summary: { learner: 'known' },
    predict(points) {
      const { length } = points.rows;
      const frame = new Frame(
        length,
        points.inputs.map(({ name }, i) => [name, () => ({ values: readInput(points, i) })]),
      );
      return evaluate(expr, allRows(length), { frame });
    },
  };
}

/** The representer of a regression that no formula needs. */
export const NO_WEIGHTS = /* @__PURE__ */ knownFit({ kind: 'number', value: 0 });

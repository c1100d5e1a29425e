import type { Fit, Loss, Points } from '@riesz/core';
import { eachBlock } from './block';
import { locate } from './cells';
import type { Design } from './design';

/** The linear function at each point. `coefficients` has a row for each group and one for none. */
export function evaluate(
  { basis, branches, groupOfCell }: Design,
  coefficients: Float64Array,
  points: Points,
  cellOfPoint: Int32Array = locate(branches, points),
): Float64Array {
  const { dense, size, factors } = basis;
  const result = new Float64Array(points.rows.length);
  eachBlock(basis, points, ({ values, dummies, stride }, start, length) => {
    for (let i = 0; i < length; i++) {
      const row = groupOfCell[cellOfPoint[start + i] + 1] * size;
      let value = coefficients[row];
      for (let k = 1; k < dense; k++) value += coefficients[row + k] * values[k * stride + i];
      for (let f = 0; f < factors.length; f++) {
        const feature = dummies[f * stride + i];
        if (feature >= 0) value += coefficients[row + feature];
      }
      result[start + i] = value;
    }
  });
  return result;
}

/** The closest that a predicted probability comes to 0 or 1. */
const MARGIN = 1e-12;

/** A fit's `predict`, which holds on to nothing that grows with the sample. */
export function predictor(
  { basis, branches, groups, groupOfCell }: Design,
  coefficients: Float64Array,
  loss: Loss['kind'] = 'squared',
): Fit['predict'] {
  return (points) => {
    const index = evaluate({ basis, branches, groups, groupOfCell }, coefficients, points);
    if (loss !== 'logit') return index;
    return index.map((odds) => Math.min(1 - MARGIN, Math.max(MARGIN, 1 / (1 + Math.exp(-odds)))));
  };
}

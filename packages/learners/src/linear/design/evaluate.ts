import type { Points } from '@riesz/core';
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

/** What a fit keeps of its layout: nothing that grows with the sample. */
export function designOf({ basis, branches, groups, groupOfCell }: Design): Design {
  return { basis, branches, groups, groupOfCell };
}

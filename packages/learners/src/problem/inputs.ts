import type { Points } from '@riesz/core';

/** The points with a further input. No column of the frame stands behind it, so it is replaced. */
export function withInput(points: Points, name: string, values: Float64Array): Points {
  return {
    inputs: [...points.inputs, { name, values, treatment: false }],
    rows: points.rows,
    replaced: [...points.replaced, values],
  };
}

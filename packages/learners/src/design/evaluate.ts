import { type Fit, type Loss, type Points, slicePoints } from '@riesz/core';
import type { Basis } from './basis';
import { type Block, createBlock, eachBlock } from './block';
import { locate } from '../problem/cells';
import type { Design } from './design';
import { arePlain, evaluateLines, evaluateSharedLines, type Lookup } from './lines';

/** Points at a time: their cells and values then stay in the cache from one line to the next. */
const STRETCH = 8192;

/** The linear function at each point. `coefficients` has a row for each group and one for none. */
export function evaluate(
  { basis, branches, groupOfCell }: Design,
  coefficients: Float64Array,
  points: Points,
  known?: Int32Array,
): Float64Array {
  const result = new Float64Array(points.rows.length);
  const rowOfCell = groupOfCell.map((group) => group * basis.size);
  const used = [...basis.lines.entries()].filter(([k]) =>
    rowOfCell.some((row) => coefficients[row + k + 1] !== 0),
  );
  const onlyLines = basis.size === 1 + basis.lines.length;
  if (onlyLines && branches.length === 0 && !known && arePlain(used, points)) {
    evaluateSharedLines(used, points, coefficients.subarray(rowOfCell[1]), result);
    return result;
  }
  const cells = new Int32Array(Math.min(STRETCH, result.length));
  const block = onlyLines ? undefined : createBlock(basis, Math.min(264, result.length));
  for (let start = 0; start < result.length; start += STRETCH) {
    const part = slicePoints(points, start, start + STRETCH);
    const into = result.subarray(start, start + STRETCH);
    const cellOfPoint =
      known?.subarray(start) ?? locate(branches, part, cells.fill(0).subarray(0, into.length));
    const lookup = { coefficients, rowOfCell, cellOfPoint };
    if (block) evaluateFeatures(basis, part, lookup, block, into);
    else evaluateLines(used, part, lookup, into);
  }
  return result;
}

function evaluateFeatures(
  basis: Basis,
  points: Points,
  { coefficients, rowOfCell, cellOfPoint }: Lookup,
  block: Block,
  result: Float64Array,
): void {
  const { dense, factors } = basis;
  eachBlock(
    basis,
    points,
    ({ values, dummies, stride }, start, length) => {
      for (let i = 0; i < length; i++) {
        const row = rowOfCell[cellOfPoint[start + i] + 1];
        let value = coefficients[row];
        for (let k = 1; k < dense; k++) value += coefficients[row + k] * values[k * stride + i];
        for (let f = 0; f < factors.length; f++) {
          const feature = dummies[f * stride + i];
          if (feature >= 0) value += coefficients[row + feature];
        }
        result[start + i] = value;
      }
    },
    block,
  );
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

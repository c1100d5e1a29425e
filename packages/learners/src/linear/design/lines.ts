import type { Points } from '@riesz/core';
import type { Line } from './basis';

/** Where each point's coefficients are. */
export interface Lookup {
  readonly coefficients: Float64Array;
  readonly rowOfCell: Int32Array;
  readonly cellOfPoint: Int32Array;
}

/** Evaluates lines straight from the frame. `used` holds those that some group has a slope on. */
export function evaluateLines(
  used: [number, Line][],
  points: Points,
  lookup: Lookup,
  result: Float64Array,
): void {
  const plain = ([, { input, level }]: [number, Line]): boolean =>
    level === undefined && !points.replaced[input];
  setIntercepts(lookup, result);
  for (let k = 0; k < used.length;) {
    const four = used.slice(k, k + 4);
    const together = four.length === 4 && four.every(plain);
    if (together) addFourLines(four, points, lookup, result);
    else addLine(used[k], points, lookup, result);
    k += together ? 4 : 1;
  }
}

function setIntercepts(
  { coefficients, rowOfCell, cellOfPoint }: Lookup,
  result: Float64Array,
): void {
  for (let i = 0; i < result.length; i++) result[i] = coefficients[rowOfCell[cellOfPoint[i] + 1]];
}

function addLine(
  [k, line]: [number, Line],
  points: Points,
  { coefficients, rowOfCell, cellOfPoint }: Lookup,
  result: Float64Array,
): void {
  const { rows } = points;
  const { input, level } = line;
  const [centre, scale] = [line.centre, line.scale];
  const { values } = points.inputs[input];
  const replaced = points.replaced[input];
  for (let i = 0; i < result.length; i++) {
    const value = replaced === undefined ? values[rows[i]] : replaced[i];
    const feature = ((level === undefined ? value : +(value === level)) - centre) * scale;
    result[i] += coefficients[rowOfCell[cellOfPoint[i] + 1] + k + 1] * feature;
  }
}

function addFourLines(
  [[ka, a], [kb, b], [kc, c], [kd, d]]: [number, Line][],
  { rows, inputs }: Points,
  { coefficients, rowOfCell, cellOfPoint }: Lookup,
  result: Float64Array,
): void {
  // prettier-ignore
  const xa = inputs[a.input].values, xb = inputs[b.input].values, xc = inputs[c.input].values, xd = inputs[d.input].values,
    ca = +a.centre, cb = +b.centre, cc = +c.centre, cd = +d.centre,
    sa = +a.scale, sb = +b.scale, sc = +c.scale, sd = +d.scale;
  for (let i = 0; i < result.length; i++) {
    const row = rows[i];
    const at = rowOfCell[cellOfPoint[i] + 1] + 1;
    result[i] =
      result[i] +
      coefficients[at + ka] * ((xa[row] - ca) * sa) +
      coefficients[at + kb] * ((xb[row] - cb) * sb) +
      coefficients[at + kc] * ((xc[row] - cc) * sc) +
      coefficients[at + kd] * ((xd[row] - cd) * sd);
  }
}

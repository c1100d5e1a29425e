import type { Points } from '@riesz/core';
import type { Line } from './basis';

/** Where each point's coefficients are. */
export interface Lookup {
  readonly coefficients: Float64Array;
  readonly rowOfCell: Int32Array;
  readonly cellOfPoint: Int32Array;
}

/** Whether some lines are all numeric and as observed. */
export const arePlain = (lines: [number, Line][], { replaced }: Points): boolean =>
  lines.every(([, { input, level }]) => level === undefined && !replaced[input]);

/** Evaluates lines straight from the frame. `used` holds those that some group has a slope on. */
export function evaluateLines(
  used: [number, Line][],
  points: Points,
  lookup: Lookup,
  result: Float64Array,
): void {
  setIntercepts(lookup, result);
  for (let k = 0; k < used.length;) {
    const four = used.slice(k, k + 4);
    const together = four.length === 4 && arePlain(four, points);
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

/** Evaluates plain lines at points that all have the same coefficients, with no look-ups. */
export function evaluateSharedLines(
  used: [number, Line][],
  points: Points,
  coefficients: Float64Array,
  result: Float64Array,
): void {
  result.fill(coefficients[0]);
  for (let k = 0; k < used.length; k += 4) {
    // Lines with no slope fill up the last four.
    const four = [0, 1, 2, 3].map((step): Slope => {
      const [feature, { input, centre, scale }] = used[k + step] ?? used[k];
      const slope = k + step < used.length ? coefficients[feature + 1] * scale : 0;
      return { values: points.inputs[input].values, centre, slope };
    });
    addFourSlopes(four, points.rows, result);
  }
}

interface Slope {
  readonly values: Float64Array;
  readonly centre: number;
  readonly slope: number;
}

function addFourSlopes([a, b, c, d]: Slope[], rows: Int32Array, result: Float64Array): void {
  // prettier-ignore
  const xa = a.values, xb = b.values, xc = c.values, xd = d.values,
    ca = +a.centre, cb = +b.centre, cc = +c.centre, cd = +d.centre,
    sa = +a.slope, sb = +b.slope, sc = +c.slope, sd = +d.slope;
  for (let i = 0; i < result.length; i++) {
    const row = rows[i];
    result[i] +=
      sa * (xa[row] - ca) + sb * (xb[row] - cb) + sc * (xc[row] - cc) + sd * (xd[row] - cd);
  }
}

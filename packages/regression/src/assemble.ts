import { gather, gatherRows, type Problem, type Site, type Stage } from '@riesz/core';
import { pointsOf } from './points';
import { rowsOf, type Sample } from './sample/sample';

/** One use of a regression: its points, each with its coefficient in the linear term. */
export interface Use extends Site {
  readonly l: Float64Array;
}

/** Flags the points of a use that differ from their observed rows. */
function counterfactualsOf({ frame }: Sample, { rows, set }: Use): Uint8Array {
  const differs = new Uint8Array(rows.length);
  for (const [name, values] of set) {
    const observed = frame.column(name).values;
    for (let i = 0; i < rows.length; i++) if (values[i] !== observed[rows[i]]) differs[i] = 1;
  }
  return differs;
}

/**
 * Where each row's points start. A row's observed point, if it has one, comes first and is shared
 * by every use; a point with no coefficient is left out.
 */
function layOut(
  length: number,
  own: Int32Array,
  uses: readonly Use[],
  counterfactuals: Uint8Array[],
): { starts: Int32Array; observed: Uint8Array } {
  const starts = new Int32Array(length + 1);
  const observed = new Uint8Array(length);
  for (let i = 0; i < own.length; i++) observed[own[i]] = 1;
  uses.forEach(({ rows, l }, use) => {
    const differs = counterfactuals[use];
    for (let i = 0; i < rows.length; i++) {
      if (l[i] === 0) continue;
      if (differs[i]) starts[rows[i] + 1]++;
      else observed[rows[i]] = 1;
    }
  });
  for (let row = 0; row < length; row++) starts[row + 1] += starts[row] + observed[row];
  return { starts, observed };
}

/** The Riesz loss of a regression: `weights` on its own rows, and its uses as the linear term. */
export function representerProblem(
  sample: Sample,
  stage: Stage,
  weights: Float64Array,
  uses: readonly Use[],
): Problem {
  const { frame } = sample;
  const own = rowsOf(sample, stage);
  const counterfactuals = uses.map((use) => counterfactualsOf(sample, use));
  const { starts, observed } = layOut(frame.length, own, uses, counterfactuals);
  const size = starts[frame.length];

  const rows = new Int32Array(size);
  for (let row = 0; row < frame.length; row++)
    for (let j = starts[row]; j < starts[row + 1]; j++) rows[j] = row;
  const [q, l] = [new Float64Array(size), new Float64Array(size)];
  for (let i = 0; i < own.length; i++) q[starts[own[i]]] = weights[i];

  const replaced = new Map<string, Float64Array>();
  const filled = new Int32Array(observed);
  uses.forEach((use, index) => {
    const differs = counterfactuals[index];
    const slots = new Int32Array(use.rows.length).fill(-1);
    for (let i = 0; i < slots.length; i++) {
      if (use.l[i] === 0) continue;
      const row = use.rows[i];
      slots[i] = differs[i] ? starts[row] + filled[row]++ : starts[row];
      l[slots[i]] += use.l[i];
    }
    for (const [name, values] of use.set) {
      const column = replaced.get(name) ?? gather(frame.column(name).values, rows);
      replaced.set(name, column);
      for (let i = 0; i < slots.length; i++) if (slots[i] >= 0) column[slots[i]] = values[i];
    }
  });

  const points = pointsOf(sample, stage, stage.given, rows, replaced);
  return {
    role: 'representer',
    loss: { kind: 'squared' },
    points,
    q,
    l,
    units: gatherRows(sample.units, rows),
  };
}

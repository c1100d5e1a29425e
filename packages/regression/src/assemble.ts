import { gather, type Problem } from '@riesz/core';
import { exogenousInputs, type Site, type Stage } from '@riesz/core/engine';
import { pointsOf } from './points';
import { rowsOf, type Sample, unitsAt } from './sample/sample';

/** One use of a regression: its points, each with its coefficient in the linear term. */
export interface Use extends Site {
  readonly l: Float64Array;
}

/** Flags the points of a use that differ from their observed rows. */
function flagCounterfactuals({ frame }: Sample, { rows, set }: Use): Uint8Array {
  const differs = new Uint8Array(rows.length);
  for (const [name, values] of set) {
    const observed = frame.column(name).values;
    for (let i = 0; i < rows.length; i++) differs[i] |= +(values[i] !== observed[rows[i]]);
  }
  return differs;
}

/** Row `r` has the points from `starts[r]` on, and the first `taken[r]` of them have an owner. */
interface Slots {
  readonly starts: Int32Array;
  readonly taken: Int32Array;
}

/**
 * A row's observed point, if it has one, comes first and is shared by every use; a point with no
 * coefficient is left out.
 */
function layOut(
  length: number,
  own: Int32Array,
  uses: readonly Use[],
  counterfactuals: Uint8Array[],
): Slots {
  const starts = new Int32Array(length + 1);
  const taken = new Int32Array(length);
  for (let i = 0; i < own.length; i++) taken[own[i]] = 1;
  for (const [use, { rows, l }] of uses.entries()) {
    const differs = counterfactuals[use];
    for (let i = 0; i < rows.length; i++) {
      if (l[i] === 0) continue;
      starts[rows[i] + 1] += differs[i];
      taken[rows[i]] |= 1 - differs[i];
    }
  }
  for (let row = 0, total = 0; row < length; row++) {
    starts[row + 1] = total += starts[row + 1] + taken[row];
  }
  return { starts, taken };
}

/** Adds a use to the problem's `rows` and `l`. Returns the point of each of its rows, or -1. */
function place(
  use: Use,
  differs: Uint8Array,
  { starts, taken }: Slots,
  rows: Int32Array,
  l: Float64Array,
): Int32Array {
  const points = new Int32Array(use.rows.length).fill(-1);
  for (let i = 0; i < points.length; i++) {
    if (use.l[i] === 0) continue;
    const row = use.rows[i];
    const point = (points[i] = starts[row] + differs[i] * taken[row]);
    taken[row] += differs[i];
    rows[point] = row;
    l[point] += use.l[i];
  }
  return points;
}

function placeObserved(
  own: Int32Array,
  weights: Float64Array,
  { starts }: Slots,
  rows: Int32Array,
): Float64Array {
  const q = new Float64Array(rows.length);
  for (let i = 0; i < own.length; i++) {
    rows[starts[own[i]]] = own[i];
    q[starts[own[i]]] = weights[i];
  }
  return q;
}

/** Each input that some use sets, at every point. */
function replacedInputs(
  { frame }: Sample,
  uses: readonly Use[],
  places: readonly Int32Array[],
  rows: Int32Array,
): Map<string, Float64Array> {
  const replaced = new Map<string, Float64Array>();
  for (const [use, points] of places.entries()) {
    for (const [name, values] of uses[use].set) {
      const column = replaced.get(name) ?? gather(frame.column(name).values, rows);
      replaced.set(name, column);
      for (let i = 0; i < points.length; i++) if (points[i] >= 0) column[points[i]] = values[i];
    }
  }
  return replaced;
}

type Terms = Pick<Problem, 'q' | 'l'> & {
  rows: Int32Array;
  replaced?: Map<string, Float64Array>;
};

function mergeUses(
  sample: Sample,
  own: Int32Array,
  weights: Float64Array,
  uses: readonly Use[],
): Terms {
  const { length } = sample.frame;
  const counterfactuals = uses.map((use) => flagCounterfactuals(sample, use));
  const slots = layOut(length, own, uses, counterfactuals);
  const rows = new Int32Array(slots.starts[length]);
  const q = placeObserved(own, weights, slots, rows);
  const l = new Float64Array(rows.length);
  const places = uses.map((use, k) => place(use, counterfactuals[k], slots, rows, l));
  return { rows, q, l, replaced: replacedInputs(sample, uses, places, rows) };
}

/**
 * The usual case in a chain needs no new points: one use, as observed, on rows that include the
 * regression's own. Nothing, if that is not so.
 */
function nested(own: Int32Array, weights: Float64Array, uses: readonly Use[]): Terms | undefined {
  if (uses.length !== 1 || uses[0].set.size > 0) return undefined;
  const [{ rows, l }] = uses;
  const q = new Float64Array(rows.length);
  let found = 0;
  for (let j = 0; j < rows.length && found < own.length; j++) {
    const isOwn = +(rows[j] === own[found]);
    q[j] = isOwn * weights[found];
    found += isOwn;
  }
  return found === own.length && !l.includes(0) ? { rows, q, l } : undefined;
}

/** The Riesz loss of a regression: `weights` on its own rows, and its uses as the linear term. */
export function representerProblem(
  sample: Sample,
  stage: Stage,
  weights: Float64Array,
  uses: readonly Use[],
): Problem {
  const own = rowsOf(sample, stage);
  const { rows, q, l, replaced } =
    nested(own, weights, uses) ?? mergeUses(sample, own, weights, uses);
  return {
    role: 'representer',
    loss: { kind: 'squared' },
    points: pointsOf(sample, stage, exogenousInputs(stage), rows, replaced),
    q,
    l,
    units: unitsAt(sample, rows),
  };
}

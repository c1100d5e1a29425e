import { dot, type Frame, RieszError } from '@riesz/core';
import { product } from '@riesz/core/columns';

/** A level for each of some rows, from 0 up to `count`; −1 where it is missing. */
export interface Levels {
  readonly ids: Int32Array;
  readonly count: number;
}

/** A category's levels at every row of a frame. It is one column, or a set of dummies. */
export function readLevels(frame: Frame, columns: readonly string[]): Levels {
  const ids = new Int32Array(frame.length);
  if (columns.length > 1) {
    columns.forEach((name, k) =>
      frame.column(name).values.forEach((value, row) => {
        if (value !== 0) ids[row] = value === 1 ? k + 1 : -1;
      }),
    );
    return { ids, count: columns.length + 1 };
  }
  const seen = new Map<number, number>();
  const { values } = frame.column(columns[0]);
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    let id = Number.isNaN(value) ? -1 : seen.get(value);
    if (id === undefined) seen.set(value, (id = seen.size));
    ids[row] = id;
  }
  return { ids, count: seen.size };
}

/** Adds each value to the total of its level, in each category. */
export function sumByLevel(
  categories: readonly Int32Array[],
  values: Float64Array,
  totals: Float64Array,
): Float64Array {
  for (const ids of categories) for (let i = 0; i < ids.length; i++) totals[ids[i]] += values[i];
  return totals;
}

/** Adds to each value the effects of its levels, times `sign`. */
export function addEffects(
  categories: readonly Int32Array[],
  effects: Float64Array,
  values: Float64Array,
  sign = 1,
): Float64Array {
  for (const ids of categories) {
    for (let i = 0; i < ids.length; i++) values[i] += sign * effects[ids[i]];
  }
  return values;
}

const TOLERANCE = 1e-11;
const MOST_STEPS = 5000;

/**
 * Solves for the additive effects whose weighted sum in each level is a given total. `categories`
 * number their levels in one series, up to `size`. The first is solved for exactly, and any others
 * by conjugate gradients, at one pass over the rows a step. Totals may cancel, so the precision is
 * relative to the `scale` of what was summed.
 */
export function effectSolver(
  categories: readonly Int32Array[],
  size: number,
  weights: Float64Array,
): (totals: Float64Array, scale: number) => Float64Array {
  const [first, others] = [categories.slice(0, 1), categories.slice(1)];
  const [inverseFirst, inverse] = [first, others].map((own) =>
    sumByLevel(own, weights, new Float64Array(size)).map((weight) => weight && 1 / weight),
  );
  const atRows = new Float64Array(weights.length);
  /** The totals, in the levels of some categories, of the effects of others. */
  const carry = (
    effects: Float64Array,
    from: typeof categories,
    to: typeof categories,
  ): Float64Array => {
    addEffects(from, effects, atRows.fill(0));
    for (let i = 0; i < atRows.length; i++) atRows[i] *= weights[i];
    return sumByLevel(to, atRows, new Float64Array(size));
  };
  /** Completes the others' effects with those that meet these totals of the first category. */
  const complete = (effects: Float64Array, totals?: Float64Array): Float64Array => {
    const all = carry(effects, others, first);
    for (let c = 0; c < size; c++) {
      all[c] = effects[c] + ((totals ? totals[c] : 0) - all[c]) * inverseFirst[c];
    }
    return all;
  };

  return (totals, scale) => {
    const effects = product(totals, inverseFirst);
    if (others.length === 0) return effects;
    const rest = carry(effects, first, others).map((met, c) => totals[c] - met);
    const direction = product(rest, inverse);
    const start = dot(rest, direction);
    effects.fill(0);
    for (let step = 0, left = start; !(left <= TOLERANCE ** 2 * (start + scale ** 2)); step++) {
      if (step === MOST_STEPS || !(left < 1e12 * start)) throw unconnected();
      const image = carry(complete(direction), categories, others);
      const [length, before] = [left / dot(image, direction), left];
      left = 0;
      for (let c = 0; c < size; c++) {
        effects[c] += length * direction[c];
        rest[c] -= length * image[c];
        left += rest[c] * rest[c] * inverse[c];
      }
      for (let c = 0; c < size; c++) {
        direction[c] = rest[c] * inverse[c] + (left / before) * direction[c];
      }
    }
    return complete(effects, totals);
  };
}

const unconnected = (): RieszError =>
  new RieszError(
    'fixed-effects',
    'Too few rows link the levels of one category to those of another, so their fixed effects cannot be told apart. Keep one of them, or keep to levels that are linked.',
  );

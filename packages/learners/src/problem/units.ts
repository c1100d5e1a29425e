import { createRandom, type Problem, unitDraw } from '@riesz/core';

/** Where each unit's points begin, and last of all the number of points. */
export function unitStarts(units: Int32Array): Int32Array {
  const starts = new Int32Array(units.length + 1);
  let count = 0;
  for (let j = 0; j < units.length; j++)
    if (j === 0 || units[j] !== units[j - 1]) starts[count++] = j;
  starts[count] = units.length;
  return starts.subarray(0, count + 1);
}

/** A cluster counts as one unit for every so many rows, or a few large ones could never be split. */
const ROWS_PER_UNIT = 5;

/** The sample size that leaves are measured against: the units that have some `q`. */
export function effectiveSize({ q, units }: Pick<Problem, 'q' | 'units'>): number {
  let count = 0;
  let rows = 0;
  for (let j = 0, last = NaN; j < q.length; j++) {
    if (q[j] === 0) continue;
    rows++;
    if (units[j] !== last) count++;
    last = units[j];
  }
  return Math.max(count, rows / ROWS_PER_UNIT);
}

/** The ascending positions of the points to train on, and of those held out. */
export interface Split {
  readonly training: Int32Array;
  readonly heldOut: Int32Array;
}

/**
 * Deals the units at random into `folds` folds (fewer if there are fewer units) and holds out each
 * of the first `used` in turn. Units with and without `q` are each spread evenly. A single unit
 * cannot be split, and gives an empty list.
 */
export function splitByUnit(
  { q, units }: Pick<Problem, 'q' | 'units'>,
  folds: number,
  seed: number,
  used = folds,
): Split[] {
  const starts = unitStarts(units);
  const weighted: number[] = [];
  const weightless: number[] = [];
  for (let unit = 0; unit + 1 < starts.length; unit++) {
    let totalWeight = 0;
    for (let j = starts[unit]; j < starts[unit + 1]; j++) totalWeight += q[j];
    (totalWeight > 0 ? weighted : weightless).push(unit);
  }
  const count = Math.min(folds, weighted.length);
  if (count < 2) return [];
  const random = createRandom(seed);
  const foldOf = new Int32Array(units.length);
  const sizes = new Int32Array(count);
  for (const group of [weighted, weightless]) {
    random.shuffle(group).forEach((unit, rank) => {
      for (let j = starts[unit]; j < starts[unit + 1]; j++) foldOf[j] = rank % count;
      sizes[rank % count] += starts[unit + 1] - starts[unit];
    });
  }
  return Array.from(sizes.subarray(0, used), (size, fold) => {
    const training = new Int32Array(units.length - size);
    const heldOut = new Int32Array(size);
    for (let j = 0, held = 0; j < units.length; j++) {
      if (foldOf[j] === fold) heldOut[held++] = j;
      else training[j - held] = j;
    }
    return { training, heldOut };
  });
}

/** The points of the units whose draw lies from `low` up to `high`, in `into`. */
export function drawn(
  units: Int32Array,
  seed: number,
  low: number,
  high: number,
  into: Int32Array,
): Int32Array {
  let count = 0;
  for (let j = 0; j < units.length; j++) {
    const draw = unitDraw(seed, units[j]);
    into[count] = j;
    count += Number(draw >= low) & Number(draw < high);
  }
  return into.subarray(0, count);
}
